import { readFileSync } from 'node:fs';
import { button, monthsOf, openAt } from './details-support.ts';
import { choose, expect, expectAccessible, link, planRows, show, test, unfold, verdict } from './support.ts';

const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
const group = (scope, name) => scope.getByRole('group', { name, exact: true });
const every = (usage) => monthsOf(Array(12).fill(usage));
const save = (page) => button(page, 'この内容で保存する').click();
const paste = (page, text) => field(page, 'コピーした料金表').fill(text);

async function take(page, text) {
  await paste(page, text);
  await button(page, '表に入れる').click();
}

async function sayBaseWithTax(page) {
  await choose(page, '税込ですか', '税込');
  await choose(page, '単位料金は', /^基準単位料金/);
}

async function addDiscount(page, percent, cap) {
  await button(page, '割引を追加する').click();
  await field(page, '割引の名前').fill('セット割');
  await field(page, '割引率').fill(percent);
  await field(page, '1か月の上限（任意）').fill(cap);
  await choose(page, '割引額の1円未満', '切り捨て');
}

// 上越市 prints 24 m³: 3,295, saving 19; 100 m³: 9,412, saving 3,079; 250 m³: 21,484, saving 8,971
// (https://gwhp.city.joetsu.niigata.jp/customer/g_price/ecotokupuran/). Each is held for four months.
const PRINTED_USAGE = [250, 250, 100, 100, 24, 24, 24, 24, 100, 100, 250, 250];
async function expectPrintedSavings(page) {
  await expect(verdict(page)).toContainText('48,276円');
  await expect(page.getByRole('main')).toContainText('136,764円');
}

test('another supplier outlasts Back and a reload, gives its printed savings, and moves in a file', async ({
  page,
}) => {
  await openAt(page, '/suppliers', { months: monthsOf(PRINTED_USAGE) });
  const main = page.getByRole('main');
  await link(page, 'ここにない会社').click();
  await field(page, 'ガス会社の名前').fill('上越市ガス水道局');
  await save(page);
  await expect(field(page, '基本料金')).toBeFocused();

  const bands =
    'A\t0m³から25m³まで\t374円\t122.50円\nB\t25m³を超え150m³まで\t418円\t120.73円\nC\t150m³超\t638円\t119.27円';
  await paste(page, `区分\tご使用量\t基本料金（税込）\t基準単位料金（税込）\n${bands}`);
  await page.goBack();
  await page.goForward();
  await page.reload();
  await expect(field(page, 'ガス会社の名前')).toHaveValue('上越市ガス水道局');
  await button(page, '表に入れる').click();
  await expect(page.getByRole('radio', { name: '税込' })).toBeChecked();
  await field(group(page, '区分B'), '基本料金').fill('4180');
  await expect(main).toContainText('の境目で料金が');
  await field(group(page, '区分B'), '基本料金').fill('418');
  await save(page);

  await expect(main).toContainText('続けて、比べたいプランをご入力ください');
  await field(page, 'プランの名前').fill('エコトクプラン');
  await field(page, '基本料金').fill('１，３６４');
  await field(page, '単位料金').fill('80.48');
  await sayBaseWithTax(page);
  await choose(page, 'どなたが', 'どのご家庭でも');
  await save(page);
  await expectPrintedSavings(page);
  await show(page, '/sources');
  await expect(main).toContainText('エコトクプラン（入力値）と一般料金（入力値）');

  await show(page, '/tariffs/supplier');
  const files = await unfold(main, '料金表のファイル');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, '料金表を書き出す').click(),
  ]);
  await button(page, '上越市ガス水道局 一般料金：削除').click();
  await button(page, '元に戻す').click();
  await button(page, '上越市ガス水道局 一般料金：削除').click();

  const picker = files.locator('input[type=file]');
  await picker.setInputFiles({ name: 'bad.yaml', mimeType: '', buffer: Buffer.from('format: 1\nid: x') });
  await expect(page.getByRole('alert')).toContainText('bad.yaml: name: この項目は必須です。');
  await picker.setInputFiles({ name: 't.zip', mimeType: '', buffer: readFileSync(await download.path()) });
  await expect(main).toContainText('料金表を読み込みました（3ファイル）');
  await show(page, '/result');
  await expectPrintedSavings(page);
});

test('a plan takes seasons, a condition and a discount, and can be edited again', async ({ page }) => {
  await openAt(page, '/tariffs/supplier', { months: every(50) });
  await field(page, 'ガス会社の名前').fill('テストガス');
  await sayBaseWithTax(page);
  await field(page, '基本料金').fill('1000');
  await field(page, '単位料金').fill('200');
  await save(page);

  await field(page, 'プランの名前').fill('冬プラン');
  await sayBaseWithTax(page);
  const plan = page.getByRole('main');
  await plan.getByLabel('料金表は一般料金と同じ').check();
  await button(plan, '季節を増やす').click();
  const winter = group(plan, '季節2');
  for (const month of ['1月', '2月']) await winter.getByLabel(month, { exact: true }).check();
  await field(winter, '基本料金').fill('2000');
  await field(winter, '単位料金').fill('100');
  await unfold(plan, '適用条件・原料費調整など');
  await button(plan, '適用条件を追加する').click();
  await plan.getByLabel('条件の種類').last().selectOption('generator');
  await plan.getByLabel('燃料電池').check();
  await expect(plan.getByRole('checkbox', { name: 'エネファーム' })).toBeChecked();
  await addDiscount(page, '10', '1000');
  await expectAccessible(page);
  await save(page);
  // General: 11,000. Two winter months: 7,000 less 700, saving 4,700. Ten others: the cap of 1,000.
  await expect(verdict(page)).toContainText('19,400円');

  await show(page, '/tariffs/supplier');
  await button(page, 'テストガス 冬プラン：編集').click();
  await button(page, '割引1を削除').click();
  await expect(button(plan, '割引を追加する')).toBeFocused();
  await show(page, '/result');
  await expect(verdict(page)).toContainText('19,400円');
  await expect(plan).toContainText('「冬プラン」の編集は、まだ保存していません');
  await button(page, '編集にもどる').click();
  await button(page, '確かめたので、このまま保存する').click();
  // 2 × (11,000 − 7,000).
  await expect(verdict(page)).toContainText('8,000円');

  await page.getByRole('combobox', { name: '今のご契約' }).selectOption({ label: '冬プラン' });
  await show(page, '/tariffs/supplier');
  await button(page, 'テストガス 冬プラン：削除').click();
  await expect(plan).toContainText('「今のご契約」は、一般料金に戻しました');
  await link(page, '入力を消して最初から').click();
  await expect(plan).toContainText('入力した料金表は残っています');
});

test('the slip of step 2 corrects one band, says what stays estimated, and can be reverted', async ({
  page,
}) => {
  const months = monthsOf([30, 30, 30, 30, 30, 30, 12, 12, 30, 30, 30, 30]);
  months[10].amount = '8855';
  await openAt(page, '/check', { supplier: 'kanazawa', months });
  const main = page.getByRole('main');
  await field(page, '基本料金').fill('935');
  await link(page, '料金表を直す').click();
  await choose(page, 'お手元にあるもの', /^検針票/);
  await expect(main).toContainText('2026年11月分の検針票を使います');
  await expect(field(page, 'ご使用量')).toHaveValue('30');
  await expect(field(page, '基本料金')).toHaveValue('935');
  await field(page, '単位料金').fill('264');
  await choose(page, '税込ですか', 'わからない');
  await choose(page, '単位料金は', 'わからない');
  await save(page);
  await expect(field(page, '原料費調整額')).toBeFocused();
  await expect(page.getByRole('alert')).toContainText('基準単位料金を求めるのに必要です');
  await field(page, '原料費調整額').fill('8.8');

  // 935 + 264 × 30 = 8,855. Before tax: 935 / 1.1 = 850, and (264 − 8.8) / 1.1 = 232.
  await expect(main).toContainText('ご請求額と合うため、「調整単位料金、税込」として読みました');
  await expect(main.getByRole('row').last()).toHaveText(/15\sm³を超える場合850\.00円232\.00円/);
  await expect(main).toContainText('7月〜8月のご使用量にあたる区分が推定のままです');
  await expect(main).toContainText(/今の計算約[\d,]+円おトク保存すると約[\d,]+円おトク/);
  await field(page, '単位料金').fill('564');
  await expect(main).toContainText(/ご請求額と合いません.*金額が大きく変わります/);
  await expect(button(page, '確かめたので、このまま保存する')).toBeVisible();
  await field(page, '単位料金').fill('264');
  await expect(page.getByLabel('1年分の試算にも')).toBeChecked();
  await expectAccessible(page);
  await save(page);

  const entry = main.getByRole('button', { name: '一般料金：取り消す' });
  await entry.click();
  await expect(entry).toBeHidden();
  await button(page, '元に戻す').click();
  await show(page, '/table');
  await page.getByRole('radio', { name: '一般料金' }).check();
  await link(page, '2027年1月').click();
  await expect(main.getByRole('figure').first()).toContainText('ご請求額（税込）8,855円');
});

test('a price sheet replaces an outdated plan, once the user says which prices it means', async ({
  page,
}) => {
  await openAt(page, '/tariffs', { supplier: 'nagano-toshi-gas' });
  const main = page.getByRole('main');
  await expect(page.getByLabel('直す料金表')).toHaveValue('cogeneration');
  await expect(page.getByLabel('直す料金表')).toHaveAccessibleDescription(
    /コージェネレーションシステム契約$/,
  );
  const bands = '25m³まで\t900\t150.00\t155.00\n25m³超\t1,900\t110.00\t115.00';
  await paste(page, `使用量\t基本料金（税込）\t基準単位料金\t調整単位料金\n${bands}`);
  await expect(group(page, '単位料金は、どれを使いますか').getByLabel('基準単位料金')).toBeChecked();
  await button(page, '表に入れる').click();
  await expect(main.getByRole('row').last()).toHaveText(/1,900\.00円110\.00円/);
  await save(page);
  await link(page, '結果を見る').click();
  await expect(verdict(page)).toContainText('おトク');
  await show(page, '/sources');
  await expect(main).toContainText('家庭用コージェネレーションシステム契約（入力値）');
});

test('a customer of 東京ガス pastes a whole page, picks the area, and adds its discount', async ({
  page,
}) => {
  await openAt(page, '/result', { supplier: 'tokyo-gas', months: every(50) });
  const main = page.getByRole('main');
  await link(page, '貼り付けて比べる').click();
  await take(page, readFileSync('test/entered/samples/pages/made-up-areas.txt', 'utf8'));
  await expect(page.getByRole('alert')).toHaveText('どれかをお選びください。');
  await choose(page, 'どれを使いますか', '東京地区等');
  await button(page, '表に入れる').click();
  await expect(field(page, 'プランの名前')).toHaveValue('ぬくもりプラン');
  await expect(main).not.toContainText('何月検針分');
  await expect(main).toContainText('割引は読み取っていません');
  await choose(page, 'どなたが', /^わからない/);
  // Band B of the general tariff is 1,206 + 155.96 a m³. Five winter months of 10 × 50 − 200.
  await expect(main).toContainText('保存すると1,500円おトク');

  await addDiscount(page, '6', '100');
  await save(page);
  // And twelve times the cap.
  await expect(planRows(page).filter({ hasText: 'ぬくもりプラン' })).toContainText(
    /対象となるご家庭なら.*2,700円安い/,
  );
});

test('a season in a note is asked about, a step is shown, and unread figures can be picked', async ({
  page,
}) => {
  await openAt(page, '/tariffs/plan', { supplier: 'tokyo-gas', months: every(50) });
  const main = page.getByRole('main');
  await take(page, '少なめ 900円 190円 20\nたっぷり 1,385円 170円');
  const picker = group(page, '貼り付けた文字から、金額を選ぶ');
  for (const name of ['900', '190', '20', '1,385', '170']) await button(picker, name).click();
  await expectAccessible(page);
  await picker.getByRole('button', { name: '上限なし' }).click();
  await expect(field(page, '基本料金').last()).toHaveValue('1,385');
  // 1,385 + 170 × 20 against 900 + 190 × 20.
  await expect(main).toContainText('料金が約85円ずれています');

  await button(page, '表を貼り付ける').click();
  await take(page, '0～20m³ 900円 190円\n21m³～ 1,300円 170円\n※冬期は12月～4月検針分です。');
  await expect(page.getByRole('alert')).toHaveText('どれかをお選びください。');
  await choose(page, 'いつの料金ですか', /12月/);
  await button(page, '表に入れる').click();
  await expect(main).toContainText(/検針月：.*12月.*検針月：5月〜11月/);
  await expect(main).not.toContainText('ずれています');
});

test('a second paste replaces the first whole, and either that or clearing the form can be undone', async ({
  page,
}) => {
  await openAt(page, '/tariffs/plan', { supplier: 'tokyo-gas', months: every(50) });
  const main = page.getByRole('main');
  await take(page, 'ぽかぽかプラン\n冬期（12月～4月検針分）\n0～20m³ 900円 190円\n21m³～ 1,300円 170円');
  await expect(field(page, 'プランの名前')).toHaveValue('ぽかぽかプラン');
  await button(page, '表を貼り付ける').click();
  await take(page, '0～20m³ 800円 180円\n21m³～ 1,200円 160円');
  await expect(field(page, 'プランの名前')).toHaveValue('');
  await expect(main).not.toContainText('検針月：');
  await expect(main).toContainText('まだ保存していません');
  await expect(main.getByRole('link', { name: '結果を見る' })).toHaveCount(0);
  await button(page, '元に戻す').click();
  await expect(main).toContainText('検針月：5月〜11月');

  await button(page, 'この料金表の入力を消す').click();
  await expect(field(page, '基本料金')).toHaveValue('');
  await button(page, '元に戻す').click();
  await expect(field(page, 'プランの名前')).toHaveValue('ぽかぽかプラン');
});

test('a pasted plan is saved only once it is said who may take it, and a paste over it asks about its name', async ({
  page,
}) => {
  await openAt(page, '/tariffs/plan', { supplier: 'tokyo-gas', months: every(50) });
  const main = page.getByRole('main');
  const table = '使用量\t基本料金（税込）\t基準単位料金\n20m³まで\t909\t170\n20m³超\t1,509\t140';
  await take(page, `ぽかぽかガス\n${table}`);
  await expect(field(page, 'プランの名前')).toHaveValue('ぽかぽかガス');
  await save(page);
  await expect(page.getByRole('radio', { name: /^決まった設備/ })).toBeFocused();
  await page.keyboard.press('Space');
  await save(page);
  await expect(group(page, 'お申し込みに必要な設備').getByRole('alert')).toBeVisible();
  await page.getByRole('checkbox', { name: /床暖房/ }).check();
  await expect(main).toContainText('このプランの条件に当てはまりません');
  await expectAccessible(page);
  await save(page);
  await expect(planRows(page).filter({ hasText: 'ぽかぽかガス' })).toContainText(/暖房.*が必要/);
  await expect(verdict(page)).not.toContainText('ぽかぽかガス');

  await show(page, '/tariffs?tokyo-gas/plan-1');
  await expect(page.getByRole('radio', { name: /^決まった設備/ })).toBeChecked();
  await button(page, '表を貼り付ける').click();
  await take(page, `料金表\n${table}`);
  await expect(field(page, 'プランの名前')).toHaveAccessibleDescription(/この名前でよいか/);
  await button(page, '表を貼り付ける').click();
  await take(page, `ゆかほっと\n${table}`);
  await expect(main).toContainText('貼り付けたのは「ゆかほっと」の料金表のようです');
  await button(page, 'この名前にする').click();
  await expect(field(page, 'プランの名前')).toHaveValue('ゆかほっと');
  await expect(field(page, 'プランの名前')).toBeFocused();
});

test('an adjustment that the site has overtaken says so, and one tap takes the site’s prices', async ({
  page,
}) => {
  const fuel = { kind: 'adjustment', month: '2026-01', yen: '90' };
  await openAt(page, '/result', { supplier: 'miyazaki-gas', months: every(50), fuel });
  const main = page.getByRole('main');
  await expect(main).toContainText('入力された2026年1月の原料費調整で計算していますが');
  await button(page, '新しい料金を使う').click();
  await expect(main).not.toContainText('2026年1月');
  await button(page, '元に戻す').click();
  await expect(button(page, '新しい料金を使う')).toBeVisible();
});

test('a table that looks older than the last revision is not saved until the user says which it is', async ({
  page,
}) => {
  await openAt(page, '/tariffs/plan', { supplier: 'tokyo-gas', from: '2027-01' });
  await field(page, '基本料金').fill('759');
  await field(page, '単位料金').fill('145.31');
  await choose(page, '税込ですか', '税込');
  await choose(page, '単位料金は', '基準単位料金');
  await choose(page, 'どなたが', 'どのご家庭でも');
  await save(page);
  const age = page.getByRole('group', { name: 'いつのものですか' });
  await expect(age.getByRole('alert')).toBeVisible();
  await expect(age.getByRole('radio', { checked: true })).toHaveCount(0);
  await age.getByRole('radio', { name: '改定後' }).check();
  await button(page, /保存する/).click();
  await expect(verdict(page)).toBeVisible();
});
