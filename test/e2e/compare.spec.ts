import { casesIn } from '../support/cases.ts';
import {
  choose,
  expect,
  expectAccessible,
  monthField,
  openSample,
  test,
  typeUsage,
  unfold,
  verdict,
} from './support.ts';

const NAGANO = casesIn('comparisons').find(({ name }) => name === 'Nagano, heating with the set discount')
  .expect.plans;
const card = (page, name) => page.getByRole('region', { name, exact: true });
const grouped = (digits) => Number(digits).toLocaleString('en');

// Miyazaki at April 2026's prices: 85,940 × 0.9099 + 81,040 × 0.0490 → 82,170; 414 steps × 0.0968 adds 40.07.
// The plan, all in band B: 12 × 3,080 + 116.02 × 714 m³, less 7.28 dropped in flooring = 119,791.
// General: 9 months at 1,469.60 + 243.72 and 3 at 2,891.90 + 226.14, each floored = 190,848.
const SAMPLE_VERDICT = 'エコeプランにすると、年間71,057円おトクです。';

for (const timezoneId of ['Asia/Tokyo', 'America/Los_Angeles']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId, viewport: { width: 820, height: 1180 } });

    test('the sample gives an exact saving, with the verdict and the annual chart on the first screen', async ({
      page,
    }) => {
      // Already January in Japan, and still December in Los Angeles.
      await page.clock.setFixedTime(new Date('2026-12-31T16:00:00Z'));
      await openSample(page);
      await expect(verdict(page)).toHaveText(SAMPLE_VERDICT);
      await expect(card(page, '試算の結果')).toContainText('2027年2月〜2028年1月');
      await expect(card(page, '試算の結果')).toContainText('2026年4月検針分の値（9か月前）');
      await expect(verdict(page)).toBeInViewport();
      await expect(page.getByRole('img', { name: '119,791円' }).locator('svg')).toBeInViewport({ ratio: 1 });
    });
  });
}

test('a Nagano home sees its discount, an estimated saving, why one plan is closed, and a bill line by line', async ({
  page,
}) => {
  await page.goto('./');
  await expectAccessible(page);
  await choose(page, 'ガス会社', '長野都市ガス');
  await choose(page, 'お住まいの種類', '専用住宅');
  await choose(page, 'ガスの発電設備', 'なし');
  for (const question of ['ガス温水暖房', '浴室暖房乾燥機', 'エコジョーズ'])
    await choose(page, question, 'ある');
  await choose(page, '給湯器の号数', '24号');
  await typeUsage(page);

  await expect(verdict(page)).toContainText('ガスメーター');
  await page.getByRole('button', { name: '質問へ進む' }).click();
  await expect(page.getByRole('radio', { name: '1.6号' })).toBeFocused();
  await choose(page, 'ガスメーターの号数', /^6号/);
  await expect(verdict(page)).toHaveText(
    '家庭用ガス温水暖房契約（セット割）にすると、年間約6,000円おトクです。',
  );

  const table = await unfold(page, '月ごとの料金を表で見る');
  const { monthly } = NAGANO['nagano-toshi-gas/hot-water-heating'];
  await expect(table.locator('tbody td:last-child')).toHaveText(monthly.map(grouped));

  const closed = card(page, '家庭用コージェネレーションシステム契約');
  await expect(closed).toContainText('対象外です');
  await expect(closed).toContainText('参考値');
  await expect(closed).toContainText('電気代');

  const slip = await unfold(card(page, '家庭用ガス温水暖房契約'), '明細');
  await slip.getByLabel('検針月').selectOption('2027-02');
  await expect(slip).toContainText(
    new RegExp(`平均原料価格.*§7\\(3\\)②.*料金表C.*セット割.*ご請求額（税込）${grouped(monthly[1])}円`),
  );

  // A slip of the finger hides the result, and closes nothing.
  await monthField(page, 1).fill('9x');
  await expect(slip).toBeHidden();
  await monthField(page, 1).fill('96');
  await expect(slip.getByLabel('検針月')).toHaveValue('2027-02');
  await expect(page.getByRole('img', { name: '月ごとの料金' }).locator('svg')).toBeVisible();

  await expect(await unfold(page, '前提と出典')).toContainText('LNG 85,940円/t');
  await unfold(page, '年間の料金を表で見る');
  await expectAccessible(page);
});

test('Kanazawa’s dearer winter stretch is plain to see, and the sliders move the saving', async ({
  page,
}) => {
  await openSample(page, '金沢');
  await monthField(page, 12).fill('20');
  await expect(card(page, '家庭用コージェネレーションシステム契約')).toContainText(
    '12月は、一般料金より高くなります',
  );

  const safety = await unfold(page, 'どこまで確か');
  await expect(safety).toContainText(/16〜26\sm³では、一般料金より割高です/);
  await expect(safety.locator('svg text', { hasText: '割高' })).toBeVisible();
  const before = await safety.getByRole('status').textContent();
  await safety.getByRole('slider', { name: 'ご使用量' }).fill('-50');
  await expect(safety.getByRole('status')).not.toHaveText(before);
  await expectAccessible(page);
});

test('entered fuel prices and the subsidy reprice the year, and a month with no edition says why not', async ({
  page,
}) => {
  await openSample(page);
  await page.getByRole('button', { name: '今月の原料費調整を入力する' }).click();
  await choose(page, '原料価格', '原料費調整額を入力する');
  await page.getByLabel('原料費調整額（国の補助を引く前）').fill('２４．０５円');
  // 12 × 3,080 + (75.95 + 24.05) × 714
  await expect(card(page, 'エコeプラン')).toContainText('108,360円');
  await expect(card(page, '試算の結果')).toContainText('2026年12月検針分の入力値');
  // Less 4 × 96 + 18 × 104 + 18 × 88
  await page.getByLabel('国の補助（期間限定の値引き）を含める').check();
  await expect(card(page, 'エコeプラン')).toContainText('104,520円');

  await choose(page, 'ガス会社', '長野都市ガス');
  await unfold(page, '原料価格・開始月');
  await page.getByLabel('比べる最初の検針月').selectOption('2026-06');
  await expect(page.getByLabel('比べる最初の検針月')).toHaveAccessibleDescription(/2026年7月1日以降/);
  await expect(monthField(page, 1)).toHaveValue('96');
  await expectAccessible(page);
});

test('the whole job works by keyboard, in English, and the verdict is announced when it settles', async ({
  page,
}) => {
  await page.goto('./');
  const tabTo = async (target) => {
    await expect(target).toBeVisible();
    for (
      let presses = 0;
      presses < 40 && !(await target.evaluate((element) => element === document.activeElement));
      presses += 1
    ) {
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  };
  const press = async (target, key) => {
    await tabTo(target);
    await page.keyboard.press(key);
  };

  await press(page.getByRole('button', { name: 'English' }), 'Enter');
  await press(page.getByRole('radio', { name: 'Kanazawa' }), 'ArrowDown');
  for (const name of ['Home only', 'Fuel cell', /^700/])
    await press(page.getByRole('radio', { name }), 'Space');
  await tabTo(page.getByRole('textbox', { name: 'Jan' }));
  await page.keyboard.type('96\n104\n88\n67\n49\n38\n33\n29\n31\n40\n58\n81');

  const sentence = 'Eco-e plan would save you ¥71,057 a year.';
  await expect(verdict(page)).toHaveText(sentence);
  await expect(page.getByRole('status').filter({ hasText: 'would save' })).toHaveText([sentence]);
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
  await expectAccessible(page);
});

test('the sample stays labelled through a reload, and gives back what it displaced', async ({ page }) => {
  await page.goto('./');
  await monthField(page, 2).fill('55');
  await page.getByRole('button', { name: '記入例で試す' }).click();
  await page.reload();
  await page.getByRole('button', { name: '記入例を消す' }).click();
  await expect(monthField(page, 1)).toHaveValue('');
  await expect(monthField(page, 2)).toHaveValue('55');
});

test('on a phone a bar keeps the verdict in view', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openSample(page);
  await expect(verdict(page)).toBeInViewport();
  await monthField(page, 1).scrollIntoViewIfNeeded();
  await page.getByRole('heading', { name: 'ガス会社' }).scrollIntoViewIfNeeded();
  await page.getByRole('button', { name: '年間71,057円おトク' }).click();
  await expect(verdict(page)).toBeInViewport();
});

test('tariffs that fail to load give a message and a retry', async ({ page }) => {
  await page.route('**/catalog.json', (route) => route.fulfill({ status: 503 }));
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('料金表を読み込めませんでした');
  await expectAccessible(page);
  await page.unroute('**/catalog.json');
  await page.getByRole('button', { name: 'もう一度試す' }).click();
  await expect(page.getByRole('radio', { name: '宮崎ガス' })).toBeVisible();
});

test('charts that fail to load blank nothing else', async ({ page }) => {
  await page.route('**/AnnualBar-*.js', (route) => route.abort());
  await openSample(page);
  await expect(page.getByRole('alert')).toContainText('この部分を表示できませんでした');
  await expect(verdict(page)).toHaveText(SAMPLE_VERDICT);
  await expect(await unfold(page, '年間の料金を表で見る')).toContainText('119,791円');
  await expect(monthField(page, 12)).toHaveValue('81');
});
