import { choose, expect, expectAccessible, openSample, test, unfold } from './support.ts';

const open = (page, plan) =>
  unfold(page.getByRole('region', { name: plan, exact: true }), 'お申し込みの前に');
const fact = (scope, label) => scope.locator('dt', { hasText: label }).locator('+ dd');
const field = (scope, label) => scope.getByLabel(label, { exact: true });

test('rules turn into dates and yen, and the comparison starts from the first bill', async ({ page }) => {
  await openSample(page, '津山ガス');
  const terms = await open(page, '家庭用燃料電池契約');
  await expect(field(terms, 'お申し込み日')).toHaveValue('2026-12-21');
  await expect(fact(terms, '契約期間の満了')).toHaveText('2027年12月の検針日');

  await field(terms, '次の検針日').fill('2026-12-15');
  await expect(terms.getByRole('alert')).toContainText(
    '「次の検針日」（2026年12月15日）が、「お申し込み日」',
  );
  await field(terms, '次の検針日').fill('');
  await field(terms, '次の検針日').pressSequentially('2');
  await field(terms, 'お申し込み日').focus();
  await expect(terms.getByRole('alert')).toContainText('「次の検針日」には、実在する日付');

  await field(terms, '次の検針日').fill('2027-01-15');
  await expect(fact(terms, 'プランの初日')).toHaveText('2027年1月16日');
  // 15 February + 20 days is Sunday 7 March. 3,532.98 + 138.49 × 104 → 17,935; × 1.03 → 18,473.
  await expect(fact(terms, '2027年2月15日に検針した場合の期限')).toHaveText('2027年3月8日（月）');
  await expect(fact(terms, '期限を過ぎると')).toHaveText('538円の上乗せ');

  const compare = terms.getByRole('button', { name: '2027年2月検針分から比べる' });
  await compare.press('Enter');
  await expect(terms).toContainText('2027年2月検針分からの12か月で比べています。');
  await expect(page.getByText('2027年2月〜2028年1月の検針分').first()).toBeAttached();
  await expect(compare).toBeFocused();

  const leaving = await unfold(terms, 'やめる場合の日付を調べる');
  await field(leaving, '解約する日').fill('2026-12-01');
  await expect(leaving.getByRole('alert')).toContainText(
    '「解約する日」（2026年12月1日）が、「お申し込み日」',
  );
  await field(leaving, '解約する日').fill('2027-06-30');
  await expect(fact(leaving, '再度のお申し込み')).toContainText('2028年6月30日より前');
  await expectAccessible(page);
});

test('a move-in, a discount and the clawback on the heating plan', async ({ page }) => {
  await openSample(page, '長野都市ガス');
  const terms = await open(page, '家庭用ガス温水暖房契約');
  await terms.getByRole('checkbox', { name: '引っ越し' }).check();
  await field(terms, 'ガスの使用開始日').fill('2027-01-05');
  await expect(fact(terms, 'プランと割引の初日')).toHaveText('2027年1月5日');
  await field(terms, '次の検針日').fill('2027-01-15');

  const discount = await unfold(terms, '割引の開始・変更・終了の日を調べる');
  await field(discount, '割引の手続きの日').fill('2027-03-16');
  await expect(fact(discount, '開始・変更後の初日')).toHaveText('2027年4月16日ごろ');

  // test/engine/clawback.test.ts works out these amounts.
  const clawback = await unfold(terms, '精算額を試算する');
  await field(clawback, '条件を外れた月').selectOption('2026-12');
  await field(clawback, '最後に請求された月').selectOption('2026-11');
  await expect(clawback.getByRole('alert')).toContainText('「最後に請求された月」（2026年11月）が');
  await field(clawback, '最後に請求された月').selectOption('2027-01');
  await expect(clawback.getByRole('row', { name: '2026年12月' }).getByRole('cell')).toHaveText([
    '14,228',
    '14,342',
    '114',
  ]);
  await expect(clawback.getByRole('status')).toHaveText('精算額は、2か月分で約350円です。 推定');
  await expect(clawback).toContainText('最も近い月（2026年4月）');
  await expect(clawback).toContainText('一般料金は推定');

  await choose(clawback, '満たさなくなった条件', '割引の条件');
  await field(clawback, '受けていた割引').selectOption('set');
  await field(clawback, 'まだ条件を満たす割引').selectOption('eco');
  await expect(clawback.getByRole('row', { name: '合計' })).toContainText('607');
  await expect(clawback).not.toContainText('一般料金は推定');
  await expectAccessible(page);
});

test('a first bill that cannot be priced, or lies past the holiday table, says so', async ({ page }) => {
  await openSample(page, '長野都市ガス');
  const terms = await open(page, '家庭用ガス温水暖房契約');
  await field(terms, 'お申し込み日').fill('2026-03-01');
  await field(terms, '次の検針日').fill('2026-03-10');
  await terms.getByRole('button', { name: '2026年4月検針分から比べる' }).click();
  await expect(terms.getByRole('alert')).toContainText('計算できるのは2026年7月1日以降');

  await field(terms, 'お申し込み日').fill('2199-03-01');
  await field(terms, '次の検針日').fill('2199-03-10');
  await expect(terms).toContainText('祝日のデータは');
  await expect(fact(terms, 'プランと割引の初日')).toHaveText('2199年3月11日');
});

test('a tariff without terms or payment rules says that it has none on record', async ({ page }) => {
  const files = await (await page.request.get('./catalog.json')).json();
  const bare = files.map((file) =>
    file.path.includes('fuel-cell')
      ? { ...file, data: { ...file.data, terms: undefined, payment: undefined } }
      : file,
  );
  await page.route('**/catalog.json', (route) => route.fulfill({ json: bare }));
  await openSample(page, '津山ガス');
  const terms = await open(page, '家庭用燃料電池契約');
  await expect(terms).toContainText('条件がないという意味ではありません');
  await expect(terms).toContainText('お支払期限の定めが登録されていません');
  await expect(terms.locator('input')).toHaveCount(0);
});

test('the dates survive a reload, and go with the household', async ({ page }) => {
  const nextReading = async () => (await unfold(page, 'お申し込みの前に')).getByLabel('次の検針日').first();
  await openSample(page);
  await (await nextReading()).fill('2027-01-14');
  await page.reload();
  await expect(await nextReading()).toHaveValue('2027-01-14');
  await page.getByRole('button', { name: '次のお客さま' }).click();
  await page.getByRole('button', { name: '記入例で試す' }).click();
  await expect(await nextReading()).toHaveValue('');
});
