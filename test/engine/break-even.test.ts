import fc from 'fast-check';
import { expect, test } from 'vitest';
import { priceBill } from '../../src/engine/bill.ts';
import { breakEvenOf, breakEvens, stretches } from '../../src/engine/break-even.ts';
import { Decimal, numberOf, sum } from '../../src/engine/decimal.ts';
import { prepareYear, priceYear, replayAssumptions } from '../../src/engine/year.ts';
import { catalog, decimals, SAMPLE_USAGE } from '../support/catalog.ts';
import { bands, catalogWith, edition, source, table } from '../support/tariffs.ts';

// The oracle is the scan, which prices every whole usage.
const scan = (plan, general, discount) => breakEvenOf(stretches(plan, general, discount));
const SEED = 20_261_224;

test.each(catalog.suppliers.map((supplier) => [supplier.id, supplier]))(
  'every plan and discount of %s breaks even where the scan says, month by month',
  (_, supplier) => {
    const year = prepareYear(catalog, supplier, replayAssumptions(catalog));
    for (const { plan, rates } of year.plans.slice(1)) {
      for (const discount of [undefined, ...plan.latest.discounts.map(({ id }) => id)]) {
        const { bills } = priceYear(rates.value, decimals(SAMPLE_USAGE), discount);
        expect(breakEvens(bills, year.general, discount)).toEqual(
          rates.value.map((rate, at) => scan(rate, year.general[at], discount)),
        );
      }
    }
  },
  20_000,
);

// Prices close together, so that the lines cross, graze and run side by side.
const price = (min, max) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((sen) => (sen / 100).toFixed(2));
const row = fc.tuple(
  fc.oneof(price(995, 1005), price(0, 3000)),
  fc.oneof(fc.constant('150.37'), price(149, 151), price(140, 160)),
);
const prices = fc
  .tuple(
    fc.uniqueArray(fc.integer({ min: 2, max: 2400 }), { maxLength: 3 }),
    fc.array(row, { minLength: 4, maxLength: 4 }),
    fc.constantFrom('included', 'included', 'excluded'),
  )
  .map(([halves, rows, tax]) => {
    const edges = [...halves.sort((a, b) => a - b).map((half) => String(half / 2)), undefined];
    return table(bands(...edges.map((edge, at) => [edge, ...rows[at]])), tax);
  });
const discounts = fc.array(
  fc
    .record(
      {
        percent: fc.constantFrom('0.1', '1', '3', '10', '100'),
        cap: fc.constantFrom('5', '200', '2000'),
        rounding: fc.constantFrom('up', 'down'),
        basis: fc.constant('before-adjustment'),
        noneAtZeroUsage: fc.constant('true'),
      },
      { requiredKeys: ['percent', 'rounding'] },
    )
    .map(({ percent, cap, ...rest }) => ({
      id: 'd',
      name: 'd',
      automatic: 'true',
      source,
      rates: [{ percent, cap }],
      ...rest,
    })),
  { maxLength: 1 },
);
const tariff = fc.record({ prices, discounts });

test('so do made-up tables, with caps, rounding up, and tax added afterwards', () => {
  const found = new Set();
  fc.assert(
    fc.property(tariff, tariff, (theirs, ours) => {
      const made = catalogWith(edition('general', theirs), edition('plan', ours));
      const supplier = made.suppliers.find(({ id }) => id === 'test');
      const year = prepareYear(made, supplier, {
        from: '2027-01',
        fuel: { kind: 'prices', prices: {} },
        subsidy: false,
      });
      const [general, plan] = year.plans.map(({ rates }) => rates.value[0]);
      for (const [one, other] of [
        [plan, general],
        [general, plan],
      ]) {
        const right = scan(one, other);
        found.add(right);
        expect(breakEvens([{ rate: one }], [other])).toEqual([right]);
      }
    }),
    { seed: SEED, numRuns: 60 },
  );
  expect(found.size).toBeGreaterThan(10);
}, 30_000);

test('a year from kept bills is the sum of bills priced afresh, whatever was priced before', () => {
  const supplier = catalog.suppliers.find(({ id }) => id === 'nagano-toshi-gas');
  const { plans } = prepareYear(catalog, supplier, replayAssumptions(catalog));
  const rates = plans.find(({ plan }) => plan.id === 'hot-water-heating').rates.value;
  // The last two are one float, on either side of a band's edge.
  const month = fc.constantFrom('0', '0.001', '2.5', '24', '76', '10000', '25', '25.00000000000000000001');
  const usage = fc.array(month, { minLength: 12, maxLength: 12 }).map(decimals);
  fc.assert(
    fc.property(usage, fc.constantFrom(undefined, 'bath', 'set'), (used, discount) => {
      const afresh = rates.map((rate) => priceBill(rate, used[rate.calendarMonth - 1], discount));
      const { bills, annual } = priceYear(rates, used, discount);
      expect(bills.map(({ exactCharge, total }) => `${exactCharge} ${total}`)).toEqual(
        afresh.map(({ exactCharge, total }) => `${exactCharge} ${total}`),
      );
      expect(String(annual)).toBe(String(sum(afresh.map(({ total }) => total))));
    }),
    { seed: SEED },
  );
});

test.each([
  '0',
  '-7',
  '9999999',
  '10000000',
  '0.5',
  '0.0000001',
  '12.25',
  '-33.3',
  '9999999.9999999',
  '1.00000001',
  '123456789',
  'NaN',
])('%s as a number', (text) => {
  expect(numberOf(new Decimal(text))).toBe(Number(text));
});
