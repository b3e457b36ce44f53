import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { monthsFrom } from '../../src/engine/calendar.ts';
import { bill, catalog, compare, loadTariffs } from '../../src/index.ts';
import { SAMPLE_USAGE } from '../support/catalog.ts';

test('every month from 2019-09 to 2026-12 has LNG and a second fuel', () => {
  const whole = catalog.fuelPrices.filter(({ prices }) => prices.lng && (prices.lpg ?? prices.propane));
  expect(whole.map(({ month }) => month).slice(0, 88)).toEqual(monthsFrom('2019-09', 88));
});

test('a missing second fuel lies on the line between its neighbours, and the bill says so', () => {
  // Halfway from 81,040 in April to 88,400 in June.
  const { lines, estimates } = bill({
    plan: 'osaka-gas/general',
    periodEnd: '2026-05-15',
    usage: 30,
    explain: 'en',
  });
  expect(lines[0]).toMatchObject({
    grade: 'estimated',
    working: expect.stringMatching(/LPG 84,720.*filled in/),
  });
  expect(estimates).toContain('Average fuel price');
});

describe('printed by the supplier', () => {
  test.each([
    ['tokyo-gas', '2026-10', { subsidy: 0 }, { unitPrice: '170.28', edition: '2023-04-01' }],
    // 155.96 and the printed adjustment of 20.13.
    ['tokyo-gas', '2026-11', {}, { unitPrice: '176.09', total: '6488', edition: '2026-11-01' }],
    ['osaka-gas', '2025-05', {}, { unitPrice: '173.83' }],
    ['toho-gas', '2025-02', {}, { unitPrice: '167.31' }],
  ])('%s in %s', (supplier, month, more, printed) => {
    const request = { plan: `${supplier}/general`, periodEnd: `${month}-15`, usage: 30, ...more };
    expect(bill(request)).toMatchObject({ band: 'B', ...printed });
  });

  // Bands A and B of 2026-11, in github.com/hippop81/tokyo-energy-compare.
  test.each([
    ['cd-energy', '185.57', '171.23'],
    ['tepco', '185.75', '171.35'],
    ['gas-one', '184.30', '170.04'],
  ])('%s in Tokyo in 2026-11', (plan, ...printed) => {
    const unitPrice = (usage) =>
      bill({ plan: `tokyo-gas/${plan}`, periodEnd: '2026-11-15', usage }).unitPrice;
    expect([unitPrice(20), unitPrice(21)]).toEqual(printed);
  });

  // https://kepco.jp/gas/menu_nattoku
  test('関電ガス in 2026-02, before the subsidy', () => {
    const request = { plan: 'osaka-gas/kepco', periodEnd: '2026-02-15', usage: 30, subsidy: 0 };
    expect(bill(request)).toMatchObject({ band: 'B', unitPrice: '146.22' });
  });

  // https://www.asahi.com/articles/ASQ9N5WYLQ9NPLFA003.html
  test('大阪ガス at its cap bills 8,739 yen for 30 m³, while 関電ガス goes on rising', () => {
    const total = (plan, averageFuelPrice) =>
      Number(bill({ plan: `osaka-gas/${plan}`, periodEnd: '2026-12-15', usage: 30, averageFuelPrice }).total);
    expect([total('general', 177_800), total('general', 250_000)]).toEqual([8739, 8739]);
    expect(total('kepco', 250_000)).toBeGreaterThan(8739);
  });

  test('北海道ガス in 2026-01, to within one step, as that month’s propane is filled in', () => {
    // 166.81 and the printed adjustment of 15.33.
    const { unitPrice } = bill({ plan: 'hokkaido-gas/general', periodEnd: '2026-01-15', usage: 30 });
    expect(Math.abs(unitPrice - 182.14)).toBeLessThan(0.101);
  });
});

// https://fukuoka-kurashi.com/saibugas-hinata-merit
test('西部ガス’s ヒナタメリット is cheaper than its general tariff from 21 to 589 m³', () => {
  const charge = (plan, usage) =>
    Number(bill({ plan: `saibu-gas/${plan}`, periodEnd: '2026-04-15', usage }).total);
  const usages = [0, 10, 15, 16, 20, 21, 30, 31, 100, 101, 589, 590, 900];
  expect(usages.filter((usage) => charge('hinata', usage) < charge('general', usage))).toEqual([
    21, 30, 31, 100, 101, 589,
  ]);
});

test('a condition in words stays unknown, and a condition that fails still rules the plan out', () => {
  const eligibilities = (home) =>
    compare({ supplier: 'hokkaido-gas', usage: SAMPLE_USAGE, home }).plans.map((each) => each.eligibility);
  expect(eligibilities({ generator: 'none', roomHeating: true })).toEqual([
    'eligible',
    'unknown',
    'ineligible',
    'unknown',
  ]);
  expect(eligibilities({ generator: 'fuel-cell', roomHeating: false })).toEqual([
    'eligible',
    'ineligible',
    'eligible',
    'unknown',
  ]);
});

describe('the tax of October 2019 on a table before tax', () => {
  // 2,830 + 101.00 × 40 = 6,870, and 8% of it is 549.6.
  test.each([
    ['a continuing customer', { periodStart: '2019-09-14' }, '7419'],
    ['a regular period with no first day', {}, '7419'],
    ['a supply opened in September', { periodStart: '2019-09-15', periodKind: 'opening' }, '7419'],
    [
      'a supply opened in October',
      { periodStart: '2019-10-01', periodKind: 'opening', periodEnd: '2019-10-31' },
      '7557',
    ],
  ])('for %s', (_, period, total) => {
    const request = {
      plan: 'kanazawa/cogeneration',
      periodEnd: '2019-10-15',
      usage: 40,
      averageFuelPrice: 89_530,
    };
    expect(bill({ ...request, ...period }).total).toBe(total);
  });
});

test('an estimated subsidy is graded on its line, and a given one is not', () => {
  const request = {
    plan: 'nagano-toshi-gas/hot-water-heating',
    periodEnd: '2026-09-15',
    usage: 30,
    averageFuelPrice: 90_000,
  };
  const label = 'Unit price after the subsidy';
  expect(bill(request)).toMatchObject({ grade: 'contract', estimates: [label] });
  expect(bill({ ...request, explain: 'en' }).lines).toContainEqual(
    expect.objectContaining({ label, grade: 'estimated' }),
  );
  expect(bill({ ...request, subsidy: 18 }).estimates).toEqual([]);
});

describe('the example in docs/tariff-format.md', () => {
  const doc = readFileSync(new URL('../../docs/tariff-format.md', import.meta.url), 'utf8');
  const files = [...doc.matchAll(/```yaml\n(# (\S+)\n[^`]+)```/g)].map(([, text, path]) => ({ path, text }));
  const request = {
    plan: 'example-gas/heating',
    periodEnd: '2027-12-15',
    usage: 60,
    fuel: { lng: 90_000, lpg: 100_000 },
    discount: 'dryer',
  };

  test('gives the bill that the page works out by hand', () => {
    expect(bill(request, loadTariffs(files))).toMatchObject({
      unitPrice: '149.24',
      discount: '328',
      total: '10626',
    });
  });

  // 3% of 2,000 + 140 × 60.
  test('takes less off with the line that it leaves as a comment', () => {
    const edited = files.map((file) => ({ ...file, text: file.text.replace('# basis:', 'basis:') }));
    expect(bill(request, loadTariffs(edited))).toMatchObject({ discount: '312', total: '10642' });
  });

  // The deadline is 14 January. Eleven days of 0.0274% on 9,660 yen are 29.12.
  test.each([
    ['2028-01-24', '0', 'Nothing is charged within 10 days of the deadline.'],
    ['2028-01-25', '29', '¥9,660 before tax × 0.0274% × 11 days (cut to the yen)'],
  ])('paid on %s owes %s more, and explains it', (paidOn, lateCharge, working) => {
    const { lines, ...answer } = bill({ ...request, paidOn, explain: 'en' }, loadTariffs(files));
    expect(answer).toMatchObject({ deadline: '2028-01-14', lateCharge });
    expect(lines.at(-2)).toMatchObject({ label: 'Late interest', working, clause: '§9' });
  });

  test('without its formula says that it ignores fuel figures', () => {
    const bare = files.map(({ path, text }) => ({
      path,
      text: text.replace(/\nadjustment:\n( .*\n)+/, '\n'),
    }));
    expect(bill(request, loadTariffs(bare))).toMatchObject({
      unitPrice: '140.00',
      notes: [expect.stringContaining('ignored')],
    });
  });
});
