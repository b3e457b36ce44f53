import { choose, expect, expectAccessible, openSample, test, unfold } from './support.ts';

const CHECK = '検針票の請求額と照らし合わせる';
const CALCULATOR = '1回分の料金を計算する';

async function openAt(page, supplier, summary) {
  await page.goto('./');
  await choose(page, 'ガス会社', supplier);
  return unfold(page, summary);
}

async function fill(panel, fields) {
  for (const [label, value] of Object.entries(fields))
    await panel.getByLabel(label, { exact: true }).fill(value);
}

async function typeSlip(panel, month, usage, amount) {
  await panel.getByLabel('検針月').selectOption(month);
  await fill(panel, { ご使用量: usage, 'ご請求額（税込）': amount });
}

// Both of Miyazaki's bills of 15 m³ were printed by the supplier: test/engine/bill-check.test.ts has the sources.
test('a slip is confirmed, fitted or matched, and its fuel level can price the year', async ({ page }) => {
  await openSample(page, '宮崎ガス');
  const panel = await unfold(page, CHECK);
  const status = panel.getByRole('status');
  await expect(panel.getByLabel('ご使用量', { exact: true })).toHaveValue('81');

  await typeSlip(panel, '2023-01', '１５', '5,974円');
  await expect(status).toContainText('1円単位まで一致しました');

  await typeSlip(panel, '2023-08', '15', '4772');
  await expect(status).toContainText('原料費調整額が49.56円/m³');
  await expect(status).not.toContainText('一致');
  await panel.getByRole('button', { name: 'この水準で1年分を試算する' }).press('Enter');
  await expect(page.locator('#result')).toContainText('2023年8月の請求額から逆算した推定値');
  await expect(panel.getByRole('button', { name: '元に戻す' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator('#result')).toContainText('原料価格は2026年4月検針分の値');

  await panel.getByRole('button', { name: '単位料金を入力する' }).press('Enter');
  await page.keyboard.type('298.02');
  await expect(status).toContainText('検針票の単位料金なら一致');
  await expect(status).toContainText('国の補助（30.00円/m³）を引く前');
  await panel.getByRole('button', { name: 'この水準で1年分を試算する' }).click();
  await expect(page.locator('#result')).toContainText('2023年8月検針分の入力値');
  await expectAccessible(page);

  // An unreadable price must not pass for a blank one.
  await panel.getByLabel('単位料金（あれば）').fill('298,02');
  await expect(status).toContainText('「単位料金（あれば）」をお確かめください');
  await panel.getByLabel('単位料金（あれば）').fill('');
  await typeSlip(panel, '2019-09', '15', '4000');
  await expect(status).toContainText('計算できるのは2019年10月1日以降の検針分です');
});

test('imported months are checked one by one, and a difference leads to its cause', async ({ page }) => {
  const panel = await openAt(page, '宮崎ガス', CHECK);
  await unfold(page, 'ファイルから読み込む');
  // March is eco-e: 141,670 × 0.9099 + 93,300 × 0.049 → 133,480, or 927 steps of 0.0968, less the subsidy of 30.
  // 3,080 + 135.68 × 30 = 7,150.40, where the general tariff has 1,469.60 + 263.38 × 30 = 9,371.
  const csv = '検針月,使用量,請求額\n2023-01,15,5974\n2023-03,30,7150\n2023-08,15,4772\n';
  await page
    .getByLabel('ファイルを選ぶ')
    .setInputFiles({ name: 'gas.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /入力する/ })
    .click();

  await expect(panel.locator('tbody tr')).toHaveText([
    '2023年8月4,772円逆算のみ',
    '2023年3月7,150円2,221円安い',
    '2023年1月5,974円一致',
  ]);
  await panel.getByRole('button', { name: '2023年3月' }).click();
  await expect(panel.getByRole('listitem')).toContainText('エコeプランなら、ご請求額と同じになります');
  await expectAccessible(page);
  await panel.getByRole('button', { name: 'この契約種別で照らし合わせる' }).press('Enter');
  await expect(panel.getByRole('status')).toContainText('1円単位まで一致しました');
  await expect(panel.getByRole('region', { name: '照らし合わせた結果' })).toBeFocused();
});

test('the calculator takes fuel four ways, prorates, and names a wrong date', async ({ page }) => {
  const panel = await openAt(page, '宮崎ガス', CALCULATOR);
  const total = panel.getByRole('status').getByRole('heading');
  await expect(panel).toContainText('2026年12月検針分の原料価格は収録していません');
  await fill(panel, { ご使用量: '15' });
  await expect(panel.getByRole('status')).toContainText('入れ方を選ぶと');

  // The printed 5,974 yen, from each form of January 2023's fuel level.
  await choose(panel, '原料価格', '平均原料価格を入力する');
  await fill(panel, { 平均原料価格: '143,800' });
  await expect(total).toHaveText('ガス料金 5,974円（税込）');
  await choose(panel, '原料価格', '輸入価格を入力する');
  await expect(total).toBeHidden();
  await fill(panel, { LNG: '152790', プロパン: '97440' });
  await expect(total).toContainText('5,974円');
  // The printed 4,772 yen, with August 2023's subsidy. Without it, 752.40 + 298.02 × 15 = 5,222.70.
  await choose(panel, '原料価格', '原料費調整額を入力する');
  await fill(panel, { '原料費調整額（国の補助を引く前）': '49.56', 検針日: '2023-08-20' });
  await expect(total).toContainText('4,772円');
  await fill(await unfold(panel, '国の補助の額を変える'), { '国の補助（税込）': '0' });
  await expect(total).toContainText('5,222円');

  await fill(panel, { 検針日: '2023-01-31', ご使用期間の初日: '2023-02-01', ご使用量: '10' });
  await expect(panel.getByLabel('検針日', { exact: true })).toHaveAccessibleDescription(
    /「ご使用期間の初日」.*より前/,
  );
  await choose(panel, '原料価格', '収録している値を使う');
  // 752.40 × 20 ÷ 30 + 348.16 × 10 = 3,983.20. A last bill on eco-e pays the whole 752.40: 4,234.
  await fill(panel, { ご使用期間の初日: '2023-01-12' });
  await expect(total).toContainText('3,983円');
  await expect(panel.getByRole('status')).toContainText('20日のため、日割りで計算しています。 推定');
  await panel.getByLabel('契約種別').selectOption('eco-e');
  await choose(panel, 'ご使用期間の種類', '解約の月');
  await expect(total).toContainText('4,234円');

  const start = panel.getByLabel('ご使用期間の初日');
  await start.press('Backspace');
  await start.blur();
  await expect(start).toHaveAccessibleDescription(/「ご使用期間の初日」には、実在する日付/);
  await expect(total).toBeHidden();
});

test('the calculator covers discounts, late payment and changeovers', async ({ page }) => {
  const panel = await openAt(page, '長野都市ガス', CALCULATOR);
  const status = panel.getByRole('status');
  await panel.getByLabel('契約種別').selectOption('hot-water-heating');
  await panel.getByLabel('割引').selectOption('set');
  await choose(panel, '原料価格', '原料費調整額を入力する');
  // 1,027.99 + 163.03 × 40 = 7,549.19, less 4% (301): 7,248, of which 658 is tax.
  await fill(panel, { 検針日: '2026-12-01', ご使用量: '40', '原料費調整額（国の補助を引く前）': '0' });
  await expect(status).toContainText('7,248円');

  // Day 30 is 31 December, and the banks open on 4 January. 6,590 × 0.0274% × 10 days = 18.06.
  await fill(await unfold(panel, 'お支払いが遅れたとき'), { お支払日: '2027-01-14' });
  const payment = panel.getByRole('figure', { name: 'お支払い' });
  await expect(payment).toContainText('2027年1月4日（月）');
  await expect(payment).toContainText('お支払額の合計7,266円');
  await expectAccessible(page);
  await panel.getByLabel('ガス会社の都合で').check();
  await expect(payment).toContainText('お支払額の合計7,248円');
  await fill(panel, { お支払日: '2026-11-30' });
  await expect(panel.getByLabel('お支払日')).toHaveAccessibleDescription(/「お支払日」.*「検針日」.*より前/);

  await fill(panel, { お支払日: '', 検針日: '2026-06-15' });
  await expect(status).toContainText('計算できるのは2026年7月1日以降');
  // At 10%: 712.80 + 116.00 × 20 = 3,032.80. On the 8% table: 699.84 + 113.91 × 20 = 2,978.04.
  await panel.getByLabel('契約種別').selectOption('cogeneration');
  await fill(panel, { 検針日: '2019-10-31', ご使用量: '20' });
  await expect(status).toContainText(/3,032円.*別の料金表になることがあります/);
  await fill(panel, { ご使用期間の初日: '2019-10-01' });
  await expect(status).toContainText(/2,978円.*経過措置/);
});
