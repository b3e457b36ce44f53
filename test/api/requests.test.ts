import { describe, expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { catalog, SAMPLE_USAGE } from '../support/catalog.ts';

const { bill, compare, InputError, loadTariffs } = library;
const BILL = {
  plan: 'nagano-toshi-gas/hot-water-heating',
  periodEnd: '2027-01-15',
  usage: 96,
  averageFuelPrice: 85_860,
  subsidy: 0,
};

test('the package exports these names, for good', () => {
  expect(Object.keys(library).toSorted()).toEqual([
    'InputError',
    'bill',
    'catalog',
    'compare',
    'loadTariffs',
    'prospects',
    'weighFuelCell',
    'whatIf',
  ]);
});

describe('a bill request', () => {
  test('takes strings or numbers, and null for a field left out', () => {
    // 2,063.99 + 149.42 × 96 = 16,408.31
    const spelled = { ...BILL, usage: '96.0', averageFuelPrice: '85,860', discount: null, paidOn: null };
    expect([bill(BILL).total, bill(spelled).total]).toEqual(['16408', '16408']);
  });

  test('can ask for its lines with their clauses', () => {
    const { lines } = bill({ ...BILL, discount: 'set', explain: 'ja' });
    // 4% of 16,408 is 656.32
    expect(lines).toContainEqual({
      label: 'セット割',
      working: '16,408 × 4%（1円未満切り捨て）',
      value: '−656円',
      clause: expect.stringContaining('別表4(3)'),
      grade: 'contract',
    });
  });

  test('owes no interest when the supplier delayed the debit', () => {
    // (16,408 − 1,491) × 10 days × 0.0274% = 40.87
    const late = { ...BILL, dueOn: '2027-02-15', paidOn: '2027-02-25' };
    expect([bill(late).lateCharge, bill({ ...late, supplierDelayed: true }).lateCharge]).toEqual(['40', '0']);
  });

  test.each([
    [{ usage: -1 }, 'usage: "-1" is negative'],
    [{ usage: 'many' }, 'usage: "many" is not a number'],
    [{ usage: '' }, 'usage: "" is not a number'],
    [{ usage: true }, 'usage: "true" is not a number'],
    [{ usage: 10_000.001 }, 'over the limit of 10,000'],
    [{ usage: undefined }, 'usage is required'],
    [
      { plan: 'nagano-toshi-gas/cheap' },
      'Unknown plan "cheap". Known: general, cogeneration, hot-water-heating',
    ],
    [{ plan: 'tokyo/general' }, 'Unknown supplier "tokyo"'],
    [{ plan: 'general' }, 'supplier/plan'],
    [{ discount: 'senior' }, 'Unknown discount "senior". Known: bath, eco, set'],
    [{ edition: '2023-01-01' }, 'Unknown edition "2023-01-01"'],
    [{ periodEnd: '2026-06-30' }, 'The earliest prices bills from 2026-07-01'],
    [{ periodEnd: '2027-02-29' }, 'periodEnd: "2027-02-29" is not a real date'],
    [{ periodStart: '2027-01-16' }, '"periodEnd" (2027-01-15) is before "periodStart"'],
    [{ periodKind: 'opening' }, 'needs "periodStart"'],
    [{ paidOn: '2027-01-14' }, '"paidOn" (2027-01-14) is before "periodEnd"'],
    [{ periodEnd: '2050-12-15', paidOn: '2051-02-01' }, 'The holiday table ends in 2050'],
    [{ averageFuelPrice: undefined }, 'no fuel prices for readings of 2027-01'],
    [{ averageFuelPrice: undefined, fuel: { lng: 90_000 } }, 'needs a price for LPG'],
    [{ adjustment: 1 }, 'only one of'],
    [{ subsidy: 500 }, 'comes out negative'],
    [{ periodstart: '2027-01-01' }, 'Unknown field "periodstart"'],
  ])('with %j is refused: %s', (change, message) => {
    const attempt = () => bill({ ...BILL, ...change }, catalog);
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(message);
  });
});

describe('a comparison request', () => {
  const YEAR = { supplier: 'nagano-toshi-gas', usage: SAMPLE_USAGE, from: '2027-01' };

  test('gives each reading month the usage of its calendar month', () => {
    const { months } = compare({ ...YEAR, from: '2027-11', usage: SAMPLE_USAGE.with(0, null) });
    expect(months.slice(0, 2)).toEqual([
      { month: '2027-11', usage: '58', estimated: false },
      { month: '2027-12', usage: '81', estimated: false },
    ]);
    expect(months[2]).toMatchObject({ month: '2028-01', estimated: true });
  });

  test('lets a given propane price stand in for LPG', () => {
    const annual = (fuel) => compare({ ...YEAR, fuel }, catalog).plans[0].annual;
    expect(annual({ propane: 150_000 })).toBe(annual({ lng: 85_940, lpg: 150_000 }));
  });

  test.each([
    [{ usage: [1, 2] }, 'twelve months'],
    [{ usage: Array(12).fill(null) }, 'at least one month'],
    [{ usage: SAMPLE_USAGE.with(3, -1) }, 'usage[3]: "-1" is negative'],
    [{ home: { housing: 'castle' } }, 'home.housing: "castle" is not one of'],
    [{ from: '2026-06' }, 'The earliest prices bills from 2026-07-01'],
    [{ plan: 'cheap' }, 'Unknown plan'],
    [{ discount: 'set' }, 'Unknown discount'],
  ])('with %j is refused: %s', (change, message) => {
    expect(() => compare({ ...YEAR, ...change })).toThrow(message);
  });
});

test('a wrong argument is an InputError too', () => {
  for (const call of [
    () => [BILL].map(bill),
    () => loadTariffs(),
    () => loadTariffs([{ path: 'a' }]),
    () => compare(null),
  ]) {
    expect(call).toThrow(InputError);
  }
});

test('loadTariffs adds to the bundled catalog and leaves it as it was', () => {
  const text = 'reading_month,lng,lpg,grade,source\n2099-01,85860,64950,entered,a slip';
  const request = { ...BILL, periodEnd: '2099-01-15', averageFuelPrice: undefined };
  // 85,860 × 0.9593 + 64,950 × 0.0538 = 85,859.8, which rounds to the base price.
  expect(bill(request, loadTariffs([{ path: 'national/fuel-prices.csv', text }])).total).toBe('16408');
  expect(() => bill(request)).toThrow('no fuel prices');
  expect(() => loadTariffs([{ path: 'x/supplier.yaml', text: 'id: [' }])).toThrow(
    'x/supplier.yaml: The file cannot be parsed',
  );
});
