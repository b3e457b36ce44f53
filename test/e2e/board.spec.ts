import { enteredSupplier } from '../storage/link/entered.ts';
import { button, monthsOf, openAt, slips } from './details-support.ts';
import { HOME, receive } from './handover-support.ts';
import {
  expect,
  expectAccessible,
  link,
  monthField,
  planRows,
  SAMPLE_USAGE,
  show,
  tab,
  tabChart,
  test,
} from './support.ts';

// The charts, which need a real layout. The years' amounts are those of test/cases/comparisons.jsonl.

const NAGANO = { supplier: 'nagano-toshi-gas', roomHeating: 'yes', bathDryer: 'yes' };
const PHONE = { width: 360, height: 640 };

const year = (page) => page.getByRole('region', { name: /^(結果|Your result)$/ });
/** The drawn bills of a chart, or with 1, its gaps. */
const drawn = (scope, series = 0) =>
  scope.locator('.recharts-bar').nth(series).locator('.recharts-rectangle');
const boxesOf = (shapes) => shapes.evaluateAll((all) => all.map((shape) => shape.getBoundingClientRect()));
const fillOf = (shape) => shape.evaluate((each) => getComputedStyle(each).fill);
const readout = (page) => page.getByRole('tabpanel').getByRole('status');

async function expectWholeBoard(page, plans) {
  await expect(planRows(page)).toHaveCount(plans);
  await expect(year(page).locator('.recharts-label-list text')).toHaveCount(plans);
  for (const part of [
    year(page),
    tabChart(page),
    page.getByRole('heading', { name: /次にすること|do next/ }),
  ])
    await expect(part).toBeInViewport({ ratio: 1 });
}

test.describe('on a laptop', () => {
  test.use({ viewport: { width: 1280, height: 800 } });

  test('every sample’s whole board is on the first screen, beside its controls, in both languages', async ({
    page,
  }) => {
    await page.goto('./');
    await expect(button(page, '記入例で試す')).toBeInViewport();
    await button(page, '記入例で試す').click();
    const samples = Object.entries({
      長野都市ガス: 3,
      北海道ガス: 4,
      金沢エナジー: 2,
      宮崎ガス: 2,
      津山ガス: 2,
      大阪ガス: 2,
      西部ガス: 2,
      東京ガス: 5,
    });
    for (const [supplier, plans] of samples) {
      await button(page, supplier).click();
      await expectWholeBoard(page, plans);
      await expect(page.getByRole('region', { name: 'ご入力の内容' })).toBeInViewport({ ratio: 1 });
      // Without the fuel cell a plan moves to the closed ones, and with one a notice may come. Both need room.
      await page.getByRole('checkbox', { name: 'エネファーム' }).click();
      await expect(year(page)).toContainText(/設備があれば選べるプラン|発電設備向けのプラン/);
      await expectWholeBoard(page, plans);
    }
    await button(page, 'English').click();
    for (const [, plans] of samples) {
      await button(page, 'Next sample').click();
      await expectWholeBoard(page, plans);
    }
  });

  test('so is a board of ten entered plans with long names, each in a colour of its own', async ({
    page,
  }) => {
    await page.goto('./');
    await receive(page, { ...HOME, supplier: 'mine' }, enteredSupplier(10));
    await expectWholeBoard(page, 11);
    const fills = await drawn(year(page)).evaluateAll((all) =>
      all.map((each) => getComputedStyle(each).fill),
    );
    expect(new Set(fills).size).toBe(11);
    await expectAccessible(page);
  });

  test('bars start at zero, end short of the general tariff’s line, and lie in their rows', async ({
    page,
  }) => {
    await openAt(page, '/result', NAGANO);
    await expect(drawn(year(page))).toHaveCount(3);
    for (const size of [page.viewportSize(), PHONE]) {
      await page.setViewportSize(size);
      await expect(async () => {
        const [bars, rows] = [await boxesOf(drawn(year(page))), await boxesOf(planRows(page))];
        const [line] = await boxesOf(year(page).locator('.recharts-reference-line line'));
        expect(bars[0].width / bars[2].width).toBeCloseTo(112_118 / 129_534, 2);
        expect(bars[1].width / bars[2].width).toBeCloseTo(126_081 / 129_534, 2);
        expect(Math.abs(line.left - bars[2].right)).toBeLessThan(2);
        expect(bars.map(({ top, bottom }, at) => top >= rows[at].top && bottom <= rows[at].bottom)).toEqual([
          true,
          true,
          true,
        ]);
      }).toPass({ timeout: 10_000 });
    }
  });

  test('a bar is chosen by mouse and by keyboard, and keeps its colour in the tabs', async ({ page }) => {
    await openAt(page, '/result', NAGANO);
    const heating = drawn(year(page)).nth(1);
    await heating.hover();
    await expect(year(page)).toContainText('家庭用ガス温水暖房契約（バス暖割）');
    await heating.click();
    await expect(page.getByRole('radio', { name: '温水暖房契約' })).toBeChecked();
    await expect.poll(() => fillOf(drawn(tabChart(page)).first())).toBe(await fillOf(heating));

    // A saving of under 3% is written over every month, and can fill the chart.
    await expect(tabChart(page).locator('.recharts-bar text')).toHaveText(Array(12).fill(/^[1-9]\d0$/));
    await page.getByRole('checkbox', { name: '差額だけ' }).check();
    const { height } = await tabChart(page).boundingBox();
    await expect(tabChart(page).locator('.recharts-bar')).toHaveCount(1);
    await expect
      .poll(async () => (await boxesOf(drawn(tabChart(page))))[1].height)
      .toBeGreaterThan(height / 2);

    await page.getByRole('radio', { name: '温水暖房契約' }).press('ArrowUp');
    await expect(link(page, 'コージェネ契約の条件')).toBeVisible();
    await tab(page, '月ごと').press('ArrowLeft');
    await expect(tab(page, '表')).toBeFocused();
    await expect(page.getByRole('row', { name: '合計' })).toContainText('112,100');
  });

  test('a month gives its figures on hover and on focus, and a screen reader has them all', async ({
    page,
  }) => {
    await openAt(page, '/result');
    // January is 2,891.90 + 226.14 × 96 against 3,080 + 116.02 × 96, and February the same at 104 m³.
    await drawn(tabChart(page)).nth(1).hover();
    await expect(readout(page)).toHaveText(
      /2027年2月・104\sm³一般料金 26,410円エコeプラン 15,146円おトク額 11,264円/,
    );
    await page.mouse.move(0, 0);
    await tab(page, '月ごと').press('Tab');
    await expect(readout(page)).toContainText(/2027年1月.*24,601円.*14,217円/);
    await page.keyboard.press('ArrowRight');
    await expect(readout(page)).toContainText('2027年2月');
    await expect(page.getByRole('tabpanel')).toContainText('2027年1月 エコeプラン 14,217円、10,384円安い');
  });

  test('a dearer month is drawn over the general tariff’s rule, and なぜ安い says from where the plan pays', async ({
    page,
  }) => {
    await openAt(page, '/result', { supplier: 'kanazawa', months: monthsOf(SAMPLE_USAGE.with(11, 20)) });
    await expect(page.getByText(/12月は.*高くなります/)).toBeVisible();
    await expect(tabChart(page).locator('.recharts-bar text').last()).toHaveText(/^−\d+$/);
    await tab(page, 'なぜ安い').click();
    await expect(page.getByRole('tabpanel')).toContainText(/16〜26\sm³では、一般料金より割高です/);
    await expect(tabChart(page)).toContainText(/27\sm³からおトク/);
    await expect(tabChart(page).locator('.recharts-reference-dot')).toHaveCount(4);
    // Focusing scrolls the chart under the pointer, whose own readout would win.
    await page.mouse.move(0, 0);
    await tabChart(page).focus();
    await page.keyboard.press('ArrowRight');
    await expect(readout(page).first()).toContainText(/^1\sm³一般料金/);
    for (const name of ['なぜ安い', 'この1年なら', '表']) {
      await tab(page, name).click();
      await expect(page.getByRole('tabpanel')).not.toContainText('読み込んでいます');
      await expectAccessible(page);
    }
  });

  test('the amount and the plans’ figures come before Recharts, and nothing moves when it has come', async ({
    page,
  }) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route(/board-charts-.*\.js/, (route) => held.then(() => route.continue()));
    await openAt(page, '/result');
    await expect(planRows(page)).toContainText(['119,791円', '190,848円']);
    const parts = page.locator('main :is(section, nav)');
    const before = await boxesOf(parts);
    await expect(page.locator('.recharts-surface')).toHaveCount(0);
    release();
    await expect(page.locator('.recharts-surface')).toHaveCount(3);
    expect(await boxesOf(parts)).toEqual(before);
  });

  test('the charts follow the usage that is typed beside them', async ({ page }) => {
    await openAt(page, '/slip/months');
    await monthField(page, 8).fill('30');
    // August goes from 6,444 to 3,080 + 116.02 × 30 = 6,560.
    await expect(year(page).locator('.recharts-label-list text').first()).toHaveText('119,907円');
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test('a tap chooses a bar, shows a month’s figures, and goes to the next sample', async ({ page }) => {
    await page.goto('./');
    await expect(button(page, '記入例で試す')).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('button', { name: '北海道ガス' })).toBeInViewport({ ratio: 1 });
    await button(page, '記入例で試す').tap();
    await drawn(year(page)).nth(1).tap();
    await expect(page.getByRole('radio', { name: '温水暖房契約' })).toBeChecked();
    await drawn(tabChart(page)).nth(11).tap();
    await expect(readout(page)).toContainText(/2027年12月.*温水暖房契約/);
    await expect(readout(page)).toBeInViewport({ ratio: 1 });
    await button(page, '次の例を見る').tap();
    await expect(planRows(page)).toHaveCount(4);
  });

  test('under ten plans the next step still starts on the first screen, and a tap goes to it', async ({
    page,
  }) => {
    await page.goto('./');
    await receive(page, { ...HOME, supplier: 'mine' }, enteredSupplier(10));
    const heading = page.getByRole('heading', { name: '次にすること' });
    await expect(heading).toBeInViewport({ ratio: 1 });
    await heading.tap();
    await expect(page.getByText('こうお伝えください')).toBeInViewport();
  });

  test('both ways back return to the same bar, tab and place', async ({ page }) => {
    await openAt(page, '/result', NAGANO);
    await page.getByRole('radio', { name: '温水暖房契約' }).check();
    await tab(page, '表').tap();
    for (const back of [() => page.goBack(), () => link(page, '結果にもどる').click()]) {
      const august = link(page, /^8月/);
      await august.scrollIntoViewIfNeeded();
      const top = await page.evaluate(() => scrollY);
      await august.click();
      await expect(page.getByRole('figure').first()).toContainText(/2027年8月.*バス暖割/);
      await back();
      await expect(august).toBeFocused();
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(top);
      await expect(page.getByRole('radio', { name: '温水暖房契約' })).toBeChecked();
    }
  });

  test('the addresses of the table and of the break-even open their tabs', async ({ page }) => {
    await openAt(page, '/table', { months: slips({ '2026-04': { usage: '67', amount: '17396' } }) });
    await expect(tab(page, '表')).toBeInViewport();
    await expect(page.getByRole('table')).toContainText('17,800');
    await show(page, '/safety');
    await expect(tab(page, 'なぜ安い')).toHaveAttribute('aria-selected', 'true');
    await tab(page, 'この1年なら').tap();
    await expect(tabChart(page).locator('.recharts-line-dots path')).toHaveCount(1);
    await page.reload();
    await expect(tab(page, 'この1年なら')).toHaveAttribute('aria-selected', 'true');
  });
});
