import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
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

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
const group = (scope, name) => scope.getByRole('group', { name, exact: true });

const verdictCard = (page) => page.locator('section:has(#verdict)').last();

async function openDialog(page) {
  await button(page, 'ほかのガス会社の料金表を入力する').click();
  return page.getByRole('dialog');
}

async function paste(scope, rows) {
  await button(scope, '表を貼り付ける').click();
  await field(scope, 'コピーした料金表').fill(rows.map((row) => row.join('\t')).join('\n'));
}

// 上越市 prints 24 m³: 3,295, saving 19; 100 m³: 9,412, saving 3,079; 250 m³: 21,484, saving 8,971
// (https://gwhp.city.joetsu.niigata.jp/customer/g_price/ecotokupuran/). Each is held for twelve months.
async function expectPrintedSavings(page) {
  for (const [usage, bill, saving] of [
    [24, 3295, 19],
    [100, 9412, 3079],
    [250, 21484, 8971],
  ]) {
    await typeUsage(page, Array(12).fill(usage));
    await expect(verdict(page)).toContainText(`${(saving * 12).toLocaleString('en')}円`);
    await expect(verdictCard(page)).toContainText(`${(bill * 12).toLocaleString('en')}円`);
  }
}

test('another supplier gives its printed savings, passes `check` and moves to a fresh page', async ({
  page,
  context,
}, info) => {
  await page.goto('./');
  let dialog = await openDialog(page);
  await field(dialog, 'ガス会社の名前').fill('上越市ガス水道局');
  await page.keyboard.press('Escape');
  dialog = await openDialog(page);
  await expect(field(dialog, 'ガス会社の名前')).toHaveValue('上越市ガス水道局');

  await button(dialog, '保存して比べる').click();
  await expect(dialog.getByRole('radio', { name: '税込' })).toBeFocused();
  await expectAccessible(page);

  const general = group(dialog, '一般料金');
  await paste(general, [
    ['区分', 'ご使用量', '基本料金（税込）', '基準単位料金（税込）'],
    ['A', '0m³から25m³まで', '374円', '122.50円'],
    ['B', '25m³を超え150m³まで', '418円', '120.73円'],
    ['C', '150m³超', '638円', '119.27円'],
  ]);
  await button(general, '表に入れる').click();
  await expect(dialog.getByRole('radio', { name: '税込' })).toBeChecked();
  await field(group(general, '区分B'), '基本料金').fill('4180');
  const plan = group(dialog, 'プラン1');
  await field(plan, 'プランの名前').fill('エコトクプラン');
  await field(plan, '基本料金').fill('１，３６４');
  await field(plan, '単位料金').fill('80.48');
  await expect(dialog).toContainText('の境目で料金が');
  await field(group(general, '区分B'), '基本料金').fill('418');
  await field(await unfold(general, '原料費調整・割引など'), 'ファイルでの識別名').fill('joetsu');
  await button(dialog, '保存して比べる').click();

  await expect(page.getByRole('radio', { name: '上越市ガス水道局' })).toBeChecked();
  await expectPrintedSavings(page);

  dialog = await openDialog(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(dialog, '料金表を書き出す').click(),
  ]);
  const zip = info.outputPath('tariffs.zip');
  await download.saveAs(zip);
  const folder = info.outputPath('unzipped');
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(zip)))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  expect(
    execFileSync(process.execPath, ['dist/node/cli.js', 'check', folder], { encoding: 'utf8' }),
  ).toContain('Valid files: 3.');

  await button(dialog, '上越市ガス水道局：削除').click();
  await button(dialog, '元に戻す').click();
  await expect(button(dialog, '上越市ガス水道局：編集')).toBeVisible();
  await button(dialog, '上越市ガス水道局：削除').click();
  await page.close();

  const fresh = await context.newPage();
  await fresh.goto('./');
  dialog = await openDialog(fresh);
  const picker = (await unfold(dialog, '料金表のファイル')).locator('input[type=file]');
  await picker.setInputFiles({
    name: 'bad.yaml',
    mimeType: 'text/yaml',
    buffer: Buffer.from('format: 1\nid: x'),
  });
  await expect(dialog.getByRole('alert')).toContainText('bad.yaml: name: この項目は必須です。');
  await picker.setInputFiles(zip);
  await expect(dialog).toContainText('料金表を読み込みました（3ファイル）');
  await expectAccessible(fresh);
  await button(dialog, '閉じる').click();
  await expectPrintedSavings(fresh);
});

test('a plan takes seasons, a condition and a discount, and can be edited again', async ({ page }) => {
  await openSample(page);
  await typeUsage(page, Array(12).fill(50));
  let dialog = await openDialog(page);
  await field(dialog, 'ガス会社の名前').fill('テストガス');
  await choose(dialog, '税込ですか', '税込');
  await choose(dialog, '単位料金は', /^基準単位料金/);
  await field(group(dialog, '一般料金'), '基本料金').fill('1000');
  await field(group(dialog, '一般料金'), '単位料金').fill('200');
  const plan = group(dialog, 'プラン1');
  await field(plan, 'プランの名前').fill('冬プラン');
  await plan.getByLabel('料金表は一般料金と同じ').check();
  await button(plan, '季節を増やす').click();
  const winter = group(plan, '季節2');
  for (const month of ['1月', '2月']) await winter.getByLabel(month, { exact: true }).check();
  await field(winter, '基本料金').fill('2000');
  await field(winter, '単位料金').fill('100');
  await unfold(plan, '適用条件・割引など');
  await button(plan, '適用条件を追加する').click();
  await plan.getByLabel('条件の種類').selectOption('generator');
  await plan.getByLabel('燃料電池').check();
  await button(plan, '割引を追加する').click();
  await field(plan, '割引の名前').fill('セット割');
  await field(plan, '割引率').fill('10');
  await field(plan, '1か月の上限（任意）').fill('1000');
  await choose(plan, '割引額の1円未満', '切り捨て');
  await expectAccessible(page);
  await button(dialog, '保存して比べる').click();
  // General: 11,000. Two winter months: 7,000 less 700, saving 4,700. Ten others: the cap of 1,000.
  await expect(verdict(page)).toContainText('19,400円');

  dialog = await openDialog(page);
  await button(dialog, 'テストガス：編集').click();
  await button(dialog, '割引1を削除').click();
  await expect(button(plan, '割引を追加する')).toBeFocused();
  await button(dialog, '保存して比べる').click();
  // 2 × (11,000 − 7,000).
  await expect(verdict(page)).toContainText('8,000円');
});

test('a slip corrects one band, says what stays estimated, and can be reverted', async ({ page }) => {
  await openSample(page, '金沢');
  await button(page, '検針票の料金を入力して、正確にする').click();
  const panel = page.locator('#tariffs');
  await typeUsage(page, [30, 30, 30, 30, 30, 30, 12, 12, 30, 30, 30, 30]);
  await choose(panel, 'お手元にあるもの', /^検針票/);
  await panel.getByLabel('何月検針分ですか').selectOption('2026-11');
  await field(panel, 'ご使用量').fill('30');
  await field(panel, '基本料金').fill('935');
  await field(panel, '単位料金').fill('264');
  await choose(panel, '税込ですか', '税込');
  await choose(panel, '単位料金は', /^調整単位料金/);
  await button(panel, 'この内容で保存する').click();
  await expect(field(panel, '原料費調整額')).toBeFocused();
  await expect(panel.getByRole('alert')).toContainText('基準単位料金を求めるのに必要です');
  await field(panel, '原料費調整額').fill('8.8');

  // Before tax: 935 / 1.1 = 850, and (264 − 8.8) / 1.1 = 232.
  await expect(panel.getByRole('row').last()).toHaveText(/15\sm³を超える場合850\.00円232\.00円/);
  await expect(panel).toContainText('7月〜8月のご使用量にあたる区分が推定のままです');
  await panel.getByLabel('1年分の試算にも').check();
  await expectAccessible(page);
  await button(panel, 'この内容で保存する').click();
  await typeUsage(page, Array(12).fill(30));
  // The slip's own bill twelve times: 935 + 264 × 30 = 8,855.
  await expect(verdictCard(page)).toContainText('106,260円');

  await panel.getByRole('button', { name: '一般料金：取り消す' }).click();
  await expect(verdictCard(page)).toContainText('一般料金表を入手できていない');
  await button(panel, '元に戻す').click();
  await expect(verdictCard(page)).toContainText('106,260円');
});

test('one slip serves the form, the bill check and the correction', async ({ page }) => {
  await page.goto('./');
  await choose(page, 'ガス会社', '金沢');
  const slip = await unfold(page, '検針票1枚');
  await slip.getByLabel('検針月').selectOption('2026-11');
  await slip.getByLabel('ご請求額').fill('8855');

  await button(page, '検針票の料金を入力して、正確にする').click();
  const panel = page.locator('#tariffs');
  await choose(panel, 'お手元にあるもの', /^検針票/);
  await expect(panel.getByLabel('何月検針分ですか')).toHaveValue('2026-11');
  for (const [name, text] of [
    ['ご使用量', '30'],
    ['基本料金', '935'],
    ['単位料金', '264'],
  ])
    await field(panel, name).fill(text);
  await choose(panel, '税込ですか', '税込');
  await choose(panel, '単位料金は', /^調整単位料金/);
  await field(panel, '原料費調整額').fill('8.8');
  await button(panel, 'この内容で保存する').click();

  await expect(monthField(page, 11)).toHaveValue('30');
  // 935 + 264 × 30 = 8,855
  await expect(await unfold(page, '照らし合わせる')).toContainText('検針票の単位料金なら一致');
});

test('a price sheet replaces an outdated plan, once the user says which prices it means', async ({
  page,
}) => {
  await openSample(page, '長野');
  await button(page, '現在の料金表を入力する').click();
  const panel = page.locator('#tariffs');
  await expect(panel.getByLabel('直す料金表')).toHaveValue('cogeneration');
  await panel.getByLabel('何月検針分の料金表ですか').selectOption('2026-12');
  await button(panel, '季節2を削除').click();
  await paste(panel, [
    ['使用量', '基本料金（税込）', '基準単位料金', '調整単位料金'],
    ['25m³まで', '900', '150.00', '155.00'],
    ['25m³超', '1,900', '110.00', '115.00'],
  ]);
  await button(panel, '表に入れる').click();
  await expect(panel.getByRole('alert')).toHaveText('どれかをお選びください。');
  await expectAccessible(page);
  await choose(panel, '単位料金は、どれを', '基準単位料金');
  await button(panel, '表に入れる').click();
  await expect(panel.getByRole('row').last()).toHaveText(/1,900\.00円110\.00円/);
  await button(panel, 'この内容で保存する').click();
  await expect(verdictCard(page)).toContainText(
    '家庭用コージェネレーションシステム契約（2026年12月1日版・入力値）',
  );
  await expect(verdict(page)).toContainText('おトク');
});
