import { button, field, fill, openAt, slips } from './details-support.ts';
import { choose, expect, expectAccessible, show, test, unfold } from './support.ts';

const resultOf = (page) => page.getByRole('region', { name: '照らし合わせた結果' });

// Both of Miyazaki's bills of 15 m³ were printed by the supplier: test/engine/bill-check.test.ts has the sources.
test('a slip is fitted, nearly matched or matched, and its fuel level can price the year', async ({
  page,
}) => {
  // November has no fuel prices on record and no subsidy. At August 2023's level, 752.40 + 298.02 × 15 = 5,222.70.
  const months = slips({
    '2019-09': { usage: '15', amount: '4000' },
    '2023-08': { usage: '１５', amount: '4,772円' },
    '2026-11': { usage: '15', amount: '5222' },
  });
  await openAt(page, '/check', { months });
  const result = resultOf(page);
  await expect(result).toContainText('原料費調整額が49.56円/m³');
  await expect(result).not.toContainText('一致');
  await button(page, 'この水準で1年分を試算する').press('Enter');
  await expect(result).toContainText(/1年分を、2026年11月の水準.*逆算による推定/);
  await expect(button(page, '元に戻す')).toBeFocused();
  await page.keyboard.press('Enter');

  // An unreadable price must not pass for a blank one.
  await field(page, '単位料金').fill('298,02');
  await expect(result).toContainText('読み取れない数字があります');
  await field(page, '単位料金').fill('298.02');
  await expect(result).toContainText('検針票の単位料金なら一致');
  await button(page, 'この水準で1年分を試算する').click();
  await show(page, '/sources');
  await expect(page.getByRole('main')).toContainText('2026年11月検針分の入力値');

  await page.goBack();
  await button(page, '2023年8月').click();
  await expect(result).toContainText(/ほぼ一致.*請求の誤りではありません/);
  await field(page, '単位料金').fill('298.02');
  await expect(result).toContainText('国の補助（30.00円/m³）を引く前');
  await button(page, '2019年9月').click();
  await expect(result).toContainText('計算できるのは2019年10月1日以降の検針分です');
});

test('months are checked one by one, and a difference leads to its cause', async ({ page }) => {
  // March is eco-e: 141,670 × 0.9099 + 93,300 × 0.049 → 133,480, or 927 steps of 0.0968, less the subsidy of 30.
  // 3,080 + 135.68 × 30 = 7,150.40, where the general tariff has 1,469.60 + 263.38 × 30 = 9,371.
  const months = slips({
    '2023-01': { usage: '15', amount: '5974' },
    '2023-03': { usage: '30', amount: '7150' },
    '2023-08': { usage: '15', amount: '4772' },
  });
  await openAt(page, '/check', { months });
  const result = resultOf(page);
  await expect(page.locator('main tbody tr')).toHaveText([
    '2023年8月4,772円ほぼ一致',
    '2023年3月7,150円2,221円安い',
    '2023年1月5,974円一致',
  ]);
  await button(page, '2023年3月').click();
  await expect(result.getByRole('listitem')).toContainText('エコeプランなら、ご請求額と同じになります');
  await expectAccessible(page);
  await button(result, '今のご契約をこれに直す').press('Enter');
  await expect(result).toContainText('1円単位まで一致しました');
  await expect(result).toBeFocused();
});

test('a lone slip stays in reach from another month, and prices fitted to it are no match', async ({
  page,
}) => {
  // test/entered/slip-offer.test.ts works out how far this slip is from Nagano's estimated table.
  const months = slips({ '2026-07': { usage: '40', amount: '8377' }, '2026-11': { usage: '50' } });
  await openAt(page, '/result', { supplier: 'nagano-toshi-gas', months });
  await button(page, '検針票に合わせて直す').click();
  await show(page, '/slip');
  await page.getByRole('combobox', { name: '何月分' }).selectOption('2026-11');
  await show(page, '/check');
  await expect(page.locator('main tbody tr')).toHaveText(['2026年7月8,377円合わせた月']);
  await button(page, '2026年7月').click();
  await expect(resultOf(page)).toContainText('この検針票に合わせた料金です');
  await expect(resultOf(page)).not.toContainText(/✓|一致/);
});

// test/ui/calculator.test.ts works out these amounts, and has the other ways to give the fuel level.
test('the calculator shows late payment, names a wrong date and outlasts a reload', async ({ page }) => {
  await openAt(page, '/calculator', { supplier: 'nagano-toshi-gas' });
  const result = page.getByRole('region', { name: '計算の結果' });
  await expect(field(page, 'ご使用量')).toHaveValue('81');
  await expect(result).toContainText('入れ方を選ぶと');
  await field(page, '契約種別').selectOption('hot-water-heating');
  await page.getByLabel('割引').selectOption('set');
  await choose(page, '原料価格', '原料費調整額を入力する');
  await fill(page, { 検針日: '2026-12-01', ご使用量: '40', '原料費調整額（国の補助を引く前）': '0' });
  await fill(await unfold(page, 'お支払いが遅れたとき'), { お支払日: '2027-01-14' });

  await page.reload();
  await expect(result.getByRole('heading')).toHaveText('ガス料金 7,248円（税込）');
  await expect(result).toContainText(/2027年1月4日（月）.*お支払額の合計7,266円/);
  await expectAccessible(page);
  await field(page, 'お支払日').fill('2026-11-30');
  await expect(field(page, 'お支払日')).toHaveAccessibleDescription(/「お支払日」.*「検針日」.*より前/);

  await field(page, '契約種別').selectOption('cogeneration');
  await fill(page, { お支払日: '', 検針日: '2019-10-31', ご使用量: '20' });
  await expect(result).toContainText(/3,032円.*別の料金表になることがあります/);
  const start = field(page, 'ご使用期間の初日');
  await start.fill('2019-10-01');
  await expect(result).toContainText(/2,978円.*経過措置/);
  await start.press('Backspace');
  await start.blur();
  await expect(start).toHaveAccessibleDescription(/「ご使用期間の初日」には、実在する日付/);
  await expect(result.getByRole('heading')).toBeHidden();
});
