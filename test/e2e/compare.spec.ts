import {
  choose,
  expect,
  expectAccessible,
  link,
  monthField,
  openSample,
  pickSupplier,
  planRows,
  show,
  slipField,
  tab,
  tabChart,
  test,
  trySample,
  verdict,
} from './support.ts';

// What needs a real layout, history or keyboard. The rest of the household's path is in test/ui.

const PHONE = { width: 360, height: 640 };
const SUPPLIERS = ['北海道ガス', '金沢エナジー', '宮崎ガス', '長野都市ガス', '津山ガス'];
// Miyazaki at April 2026's prices: 85,940 × 0.9099 + 81,040 × 0.0490 → 82,170; 414 steps × 0.0968 adds 40.07.
// The plan, all in band B: 12 × 3,080 + 116.02 × 714 m³, less 7.28 dropped in flooring = 119,791.
// General: 9 months at 1,469.60 + 243.72 and 3 at 2,891.90 + 226.14, each floored = 190,848.
const SAMPLE_SAVING = /エコeプラン.*71,057円\s*おトク/;

const headline = (page) => verdict(page).locator('../..');
const tile = (page, name) => page.getByRole('checkbox', { name });

async function expectFirstScreen(page) {
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
  await expect(headline(page)).toContainText('2026年10月');
  const rows = await planRows(page).all();
  expect(rows.length).toBeGreaterThan(1);
  for (const row of rows.slice(0, 3)) await expect(row).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('heading', { name: '次にすること' })).toBeInViewport({ ratio: 1 });
  await expect(tabChart(page)).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(2400);
}

/** Runs in the page: what is cut off by its own box or by the screen's edge, and any bar over a quarter of the screen. */
function clipped() {
  const { clientWidth: screen, scrollWidth } = document.documentElement;
  const faults = [...document.body.querySelectorAll(':not(svg *, option)')].filter((each) => {
    const { position, overflowX, overflowY } = getComputedStyle(each);
    const { width, height, left, right } = each.getBoundingClientRect();
    // What is meant only for a screen reader takes one pixel.
    if (width <= 1 || !each.checkVisibility()) return false;
    const hides = (overflow) => ['hidden', 'clip'].includes(overflow);
    return (
      left < -1 ||
      right > screen + 1 ||
      (hides(overflowX) && each.scrollWidth > each.clientWidth + 1) ||
      (hides(overflowY) && each.scrollHeight > each.clientHeight + 1) ||
      (['fixed', 'sticky'].includes(position) && height > innerHeight / 4)
    );
  });
  return [
    ...(scrollWidth > screen ? ['the page'] : []),
    ...faults.map((each) => each.outerHTML.slice(0, 150)),
  ];
}

test.describe('on a small phone', () => {
  test.use({ viewport: PHONE, hasTouch: true });

  for (const supplier of SUPPLIERS) {
    test(`${supplier}: ten taps from a slip to an answer that starts on the first screen`, async ({
      page,
    }) => {
      let taps = 0;
      const tap = (target) => target.tap().then(() => (taps += 1));
      await page.goto('./');
      await tap(page.getByRole('button', { name: supplier }));
      // Last month's slip: one tap opens the list, and one picks from it.
      await page.getByRole('combobox', { name: '何月分' }).selectOption('2026-11');
      taps += 2;
      await tap(slipField(page, 'ご使用量'));
      await page.keyboard.type('58');
      await tap(link(page, '次へ'));
      await tap(tile(page, '燃料電池'));
      for (const name of [/^700/, '住まいだけ', /^6号/]) {
        const answer = page.getByRole('radio', { name });
        if (await answer.isVisible()) await tap(answer);
      }
      await expect(page.locator('fieldset:has([type=radio]):not(:has(:checked))')).toHaveCount(0);
      await tap(link(page, '結果を見る'));

      expect(taps).toBeLessThanOrEqual(10);
      await expect(verdict(page)).toContainText(/年間\s*約[\d,]+円\s*おトク/);
      await expectFirstScreen(page);
      const next = page.getByRole('region', { name: '次にすること' });
      await expect(next.getByRole('figure')).toContainText(/「.+」/);
      await expect(link(next, supplier).first()).toHaveAttribute('href', /^(https|tel):/);
    });
  }

  test('so does the sample’s answer, and at every supplier one that has to name its assumptions', async ({
    page,
  }) => {
    await openSample(page);
    await expect(verdict(page)).toContainText(SAMPLE_SAVING);
    await expectFirstScreen(page);

    await link(page, '最初から').click();
    await page.getByRole('button', { name: '宮崎ガス' }).click();
    await slipField(page, 'ご使用量').fill('81');
    await link(page, '次へ').click();
    await tile(page, '燃料電池').check();
    for (const supplier of SUPPLIERS) {
      await pickSupplier(page, supplier);
      await expect(link(page.getByRole('region', { name: '次にすること' }), supplier).first()).toBeAttached();
      await test.step(supplier, () => expectFirstScreen(page));
    }
  });

  test('each step passes axe, and Back, Forward and a reload lose nothing', async ({ page }) => {
    await page.goto('./');
    await expect(page.getByRole('button', { name: '宮崎ガス' })).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: '宮崎ガス' }).click();
    await page.getByRole('combobox', { name: '何月分' }).selectOption('2026-04');
    await slipField(page, 'ご使用量').fill('67');
    // 1,469.60 + (243.72 − that month's subsidy of 6) × 67
    await slipField(page, 'ご請求額').fill('17396');
    await page.reload();
    await expect(page.getByText('1円まで一致')).toBeVisible();
    await expectAccessible(page);
    await link(page, '次へ').click();
    await tile(page, '燃料電池').check();
    await choose(page, '発電出力', 'その他');
    await page.getByRole('textbox', { name: '出力' }).fill('0.4kW');
    await page.reload();
    await expect(page.getByRole('textbox', { name: '出力' })).toHaveValue('0.4kW');
    await expectAccessible(page);
    await link(page, '結果を見る').click();
    await expect(tabChart(page)).toBeVisible();
    await expect(page.getByText('1円まで一致')).toBeVisible();
    await expectAccessible(page);
    const answer = await verdict(page).textContent();

    await page.goBack();
    await expect(tile(page, '燃料電池')).toBeChecked();
    await page.goBack();
    await expect(page.getByRole('combobox', { name: '何月分' })).toHaveValue('2026-04');
    await expect(slipField(page, 'ご使用量')).toHaveValue('67');
    await expect(slipField(page, 'ご請求額')).toHaveValue('17396');
    await page.goBack();
    await expect(page.getByRole('button', { name: '宮崎ガス', pressed: true })).toBeVisible();
    await page.evaluate(() => history.go(3));
    await expect(verdict(page)).toHaveText(answer);
    await page.reload();
    await expect(verdict(page)).toHaveText(answer);
  });

  test('with the browser’s text at 200%, nothing is clipped in either language', async ({
    page,
    context,
  }) => {
    const session = await context.newCDPSession(page);
    await session.send('Page.setFontSizes', { fontSizes: { standard: 32, fixed: 26 } });
    await openSample(page, '長野都市ガス');
    expect(await page.evaluate(() => getComputedStyle(document.body).fontSize)).toBe('32px');
    await show(page, '/slip');
    await slipField(page, 'ご使用量').fill('118');
    await slipField(page, 'ご請求額').fill('20,118');
    for (const other of ['English', '日本語']) {
      for (const [route, part] of [
        ['/', 'section [aria-pressed]'],
        ['/slip', '#slip-usage'],
        ['/slip/months', '#usage-12'],
        ['/slip/size', '[type=radio]'],
        ['/home', '[type=checkbox]'],
        ['/result', '[role=tabpanel] .recharts-surface'],
      ]) {
        await show(page, route);
        await expect(page.locator(`main ${part}`).first()).toBeVisible();
        expect.soft(await page.evaluate(clipped), route).toEqual([]);
      }
      await page.getByRole('button', { name: other }).click();
    }
  });
});

test.describe('on a tablet in Los Angeles', () => {
  test.use({ timezoneId: 'America/Los_Angeles', viewport: { width: 820, height: 1180 } });

  test('the answer follows the steps beside it, and the calendar is Japan’s', async ({ page }) => {
    // Already December in Japan, and still November here.
    await page.clock.setFixedTime(new Date('2026-11-30T16:00:00Z'));
    await openSample(page);
    await link(page, 'ご使用量 変える').click();
    await expect(verdict(page)).toContainText(SAMPLE_SAVING);
    await expect(planRows(page)).toContainText(['119,791円', '190,848円']);
    await monthField(page, 8).fill('30');
    // August was 1,469.60 + 243.72 × 29 = 8,537 against 3,080 + 116.02 × 29 = 6,444. It is now 8,781 against 6,560.
    await expect(verdict(page)).toContainText('71,185円');
    await expect(headline(page)).toBeInViewport({ ratio: 1 });
    await expect(monthField(page, 8)).toBeFocused();
    await expectAccessible(page);

    await link(page, '前提').click();
    await expect(page.getByRole('main')).toContainText('2027年1月〜2027年12月');
    await expect(page.getByRole('main')).toContainText('2026年10月検針分の値（2か月前）');
  });
});

test.describe('in an English browser', () => {
  test.use({ locale: 'en-GB', viewport: PHONE });

  test('the page opens in English, works by keyboard, and announces its answer', async ({ page }) => {
    const press = async (target, key) => {
      await expect(target).toBeVisible();
      const focused = () => target.evaluate((element) => element === document.activeElement);
      for (let presses = 0; presses < 20 && !(await focused()); presses += 1)
        await page.keyboard.press('Tab');
      await expect(target).toBeFocused();
      await page.keyboard.press(key);
    };
    const expectOnTitle = () => expect(page.getByRole('heading', { level: 2 }).first()).toBeFocused();

    await page.goto('./');
    await expect(page.locator('html')).toHaveAttribute('lang', 'en');
    await press(page.getByRole('button', { name: 'Miyazaki' }), 'Enter');
    await expectOnTitle();
    await press(link(page, 'year’s usage'), 'Enter');
    await expectOnTitle();
    await press(page.getByRole('textbox', { name: 'Jan' }), '9');
    await page.keyboard.type('6\n104\n88\n67\n49\n38\n33\n29\n31\n40\n58\n81');
    await press(link(page, 'Next'), 'Enter');
    await expectOnTitle();
    await press(tile(page, 'Fuel cell'), 'Space');
    for (const name of [/^700/, 'Home only']) await press(page.getByRole('radio', { name }), 'Space');
    await press(link(page, 'See the result'), 'Enter');

    await expect(verdict(page)).toBeFocused();
    const sentence = /Eco-e plan would save you\s+¥71,057 a year/;
    await expect(verdict(page)).toHaveText(sentence);
    await expect(page.getByRole('status').filter({ hasText: 'would save' })).toHaveText([sentence]);
    await expect(page.getByRole('figure').locator('[lang=ja]')).toContainText('エコeプラン');
    await expect(headline(page)).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('heading', { name: 'do next' })).toBeInViewport();

    await page.getByRole('button', { name: '日本語' }).press('Enter');
    await page.reload();
    await expect(verdict(page)).toContainText(SAMPLE_SAVING);
  });
});

test('the sample stays labelled through a reload, and gives back what it displaced', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: '津山ガス' }).click();
  await slipField(page, 'ご使用量').fill('55');
  await page.goBack();
  await page.getByRole('button', { name: '記入例で試す' }).click();
  await expect(page).toHaveURL(/#\/result$/);
  await page.reload();
  await page.getByRole('button', { name: '記入例を消す' }).click();
  await expect(verdict(page)).toContainText('燃料電池契約');
  await show(page, '/slip');
  await expect(slipField(page, 'ご使用量')).toHaveValue('55');
});

test('a browser that is too old is told so, and not to check its connection', async ({ page }) => {
  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('ブラウザは古い');
  await expect(page.locator('body')).not.toContainText('通信');
});

test('the first question works before the tariffs come, and what follows waits for them', async ({
  page,
}) => {
  const held = new Promise((resolve) => page.route('**/catalog.json', resolve));
  await page.goto('./');
  await page.getByRole('button', { name: '津山ガス' }).click();
  await expect(page).toHaveURL(/#\/slip$/);
  await (await held).continue();
  await slipField(page, 'ご使用量').fill('40');
  await show(page, '/result');
  await expect(verdict(page)).toContainText('燃料電池契約');
});

test('tariffs that fail to load give a retry, and a screen that fails blanks nothing else', async ({
  page,
}) => {
  await page.route('**/catalog.json', (route) => route.fulfill({ status: 503 }));
  await page.route('**/Sources-*.js', (route) => route.abort());
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('料金表を読み込めませんでした');
  await expectAccessible(page);
  await page.unroute('**/catalog.json');
  await page.getByRole('button', { name: 'もう一度試す' }).click();
  await trySample(page);
  await link(page, '計算の前提').click();
  await expect(page.getByText('この部分を表示できませんでした')).toBeVisible();
  await page.goBack();
  await expect(verdict(page)).toContainText(SAMPLE_SAVING);
  await tab(page, '表').click();
  await expect(page.getByRole('table')).toContainText('119,791');
});
