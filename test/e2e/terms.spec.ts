import { field, openAt } from './details-support.ts';
import { choose, expect, expectAccessible, link, show, test, unfold } from './support.ts';

const TSUYAMA = ['tsuyama-gas', 'fuel-cell'];
const NAGANO = ['nagano-toshi-gas', 'hot-water-heating'];

async function open(page, [supplier, plan], home) {
  await openAt(page, `/plans/${plan}`, { supplier, ...home });
  await unfold(page, 'お支払いが遅れたとき');
  return page.getByRole('main');
}
const fact = (scope, label) => scope.locator('dt', { hasText: label }).locator('+ dd');

test('rules turn into dates and yen, and the comparison starts from the first bill', async ({ page }) => {
  const terms = await open(page, TSUYAMA);
  await unfold(terms, '日付や精算額を計算する');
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
  await expect(compare).toBeFocused();

  const leaving = await unfold(terms, 'やめる場合の日付を調べる');
  await field(leaving, '解約する日').fill('2026-12-01');
  await expect(leaving.getByRole('alert')).toContainText(
    '「解約する日」（2026年12月1日）が、「お申し込み日」',
  );
  await field(leaving, '解約する日').fill('2027-06-30');
  // The year counts from 1 July, and so runs through 30 June (民法 §140, §143).
  await expect(fact(leaving, '再度のお申し込み')).toContainText('2028年7月1日より前');

  // The dates outlast a reload, and go with the household.
  await page.reload();
  await expect(field(terms, '次の検針日')).toHaveValue('2027-01-15');
  await expect(field(await unfold(terms, 'やめる場合の日付を調べる'), '解約する日')).toHaveValue(
    '2027-06-30',
  );
  await show(page, '/sources');
  await expect(terms).toContainText('2027年2月〜2028年1月の検針分');
  await link(page, '入力を消して最初から').click();
  await page.getByRole('button', { name: '記入例で試す' }).click();
  await link(page, 'お申し込みの条件と注意点').click();
  await expect(field(await unfold(terms, '日付や精算額を計算する'), '次の検針日')).toHaveValue('');
});

test('a move-in, a discount and the clawback on the heating plan', async ({ page }) => {
  const terms = await open(page, NAGANO, { roomHeating: 'yes' });
  await unfold(terms, '日付や精算額を計算する');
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
  await expect(clawback).toContainText('最も近い月（2026年10月）');
  await expect(clawback).toContainText('一般料金は推定');

  await choose(clawback, '満たさなくなった条件', '割引の条件');
  await field(clawback, '受けていた割引').selectOption('set');
  await field(clawback, 'まだ条件を満たす割引').selectOption('eco');
  await expect(clawback.getByRole('row', { name: '合計' })).toContainText('607');
  await expect(clawback).not.toContainText('一般料金は推定');
  await expectAccessible(page);

  // A first bill that cannot be priced, or lies past the holiday table, says so.
  await terms.getByRole('checkbox', { name: '引っ越し' }).uncheck();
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
  const terms = await open(page, TSUYAMA);
  await expect(terms).toContainText('条件がないという意味ではありません');
  await expect(terms).toContainText('お支払期限の定めが登録されていません');
  await expect(terms.locator('input')).toHaveCount(0);
});
