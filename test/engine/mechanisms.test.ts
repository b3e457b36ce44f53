import { describe, expect, test } from 'vitest';
import { bill, compare } from '../../src/index.ts';
import { ALL_YEAR, bands, catalogWith, edition, formula, source, table } from '../support/tariffs.ts';

const one = (basic, unit, tax) => table(bands([undefined, basic, unit]), tax);
const general = edition('general', { prices: one('1000', '200') });
const price = (tariffs, plan, month, usage, more) =>
  bill({ plan: `test/${plan}`, periodEnd: `2026-${month}-15`, usage, subsidy: 0, ...more }, tariffs);

describe('where floats give one yen less', () => {
  test('1,056 + 140.2 × 45 is 7,365', () => {
    expect(Math.floor(1056 + 140.2 * 45)).toBe(7364);
    expect(
      price(catalogWith(edition('general', { prices: one('1056', '140.2') })), 'general', '05', 45).total,
    ).toBe('7365');
  });

  test('the tax in 4,400 yen is 400', () => {
    expect(price(catalogWith(general), 'general', '05', 17)).toMatchObject({ total: '4400', tax: '400' });
  });
});

test('a season can fall back to the general tariff, with its adjustment', () => {
  const adjustment = formula({ weights: { lng: '1' }, base: '50000', per100Yen: '0.1' });
  const seasons = [
    { months: ['12', '1', '2', '3'], bands: bands([undefined, '2000', '100']) },
    { months: ['4', '5', '6', '7', '8', '9', '10', '11'], bands: 'general' },
  ];
  const tariffs = catalogWith(
    { ...general, adjustment },
    edition('winter', { prices: { tax: 'included', source, seasons } }),
  );
  const fuel = { fuel: { lng: 60_000 } };
  // 2,000 + 100 × 30, unadjusted; then 1,000 + (200 + 100 × 0.1 × 1.1) × 30.
  expect([
    price(tariffs, 'winter', '03', 30, fuel).total,
    price(tariffs, 'winter', '04', 30, fuel).total,
  ]).toEqual(['5000', '7330']);
});

// 松江市: https://www.matsue-citygas.jp/ryokin/tgas/tgas_ryokin/ecojozu
describe('the general tariff less 5%, capped at 2,000 before tax', () => {
  const tariffs = catalogWith(
    edition('general', { prices: one('1000', '200', 'excluded') }),
    edition('less', {
      prices: { tax: 'excluded', source, seasons: [{ months: ALL_YEAR, bands: 'general' }] },
      discounts: [
        {
          id: 'five',
          name: '5%',
          automatic: 'true',
          rounding: 'down',
          rates: [{ percent: '5', cap: '2000' }],
          source,
        },
      ],
    }),
  );

  test.each([
    [30, '350', '7315'], // (7,000 − 350) × 1.1
    [195, '2000', '41800'], // 5% of 40,000 is exactly the cap
    [300, '2000', '64900'], // (61,000 − 2,000) × 1.1
  ])('%i m³', (usage, discount, total) => {
    expect(price(tariffs, 'less', '05', usage)).toMatchObject({ discount, total });
  });
});

// 東京ガス: https://home.tokyo-gas.co.jp/gas_power/plan/gas/enefarm.html
describe('a discount by season, with caps', () => {
  const rates = [
    { months: ['12', '1', '2', '3', '4'], percent: '13', cap: '10476' },
    { months: ['5', '6', '7', '8', '9', '10', '11'], percent: '3', cap: '2619' },
  ];
  const discounts = ['down', 'up'].map((rounding) => ({
    id: rounding,
    name: rounding,
    rounding,
    rates,
    source,
  }));
  const tariffs = catalogWith(general, edition('cell', { prices: one('1001', '100'), discounts }));

  test.each([
    ['04', 90, 'down', '1300'], // 13% of 10,001 is 1,300.13
    ['04', 90, 'up', '1301'],
    ['05', 90, 'down', '300'], // 3% is 300.03
    ['05', 90, 'up', '301'],
    ['04', 900, 'up', '10476'], // 13% of 91,001 is 11,830.13
    ['05', 900, 'down', '2619'], // 3% is 2,730.03
  ])('month %s, %i m³, rounded %s', (month, usage, discount, yen) => {
    expect(price(tariffs, 'cell', month, usage, { discount }).discount).toBe(yen);
  });
});

test('prices keep four decimals where the formula says so', () => {
  const adjustment = formula({ weights: { lpg: '1' }, base: '50000', per100Yen: '0.0815', decimals: '4' });
  const tariffs = catalogWith(edition('general', { prices: one('700.1234', '150.5678'), adjustment }));
  // 150.5678 + 3 × 0.0815 × 1.1 = 150.83675, cut to 150.8367; × 12.3 + 700.1234 = 2,555.41481.
  expect(price(tariffs, 'general', '05', '12.3', { fuel: { lpg: 50_300 } })).toMatchObject({
    unitPrice: '150.8367',
    total: '2555',
  });
});

describe('a new edition', () => {
  const tariffs = catalogWith(
    general,
    edition('general', { effective: '2027-04-01', prices: one('1100', '200') }),
  );

  test('prices the bills that end on or after its date, unless another is named', () => {
    const request = { plan: 'test/general', usage: 10, subsidy: 0 };
    expect(bill({ ...request, periodEnd: '2027-03-31' }, tariffs)).toMatchObject({
      total: '3000',
      edition: '2019-10-01',
    });
    expect(bill({ ...request, periodEnd: '2027-04-01' }, tariffs)).toMatchObject({
      total: '3100',
      edition: '2027-04-01',
    });
    expect(bill({ ...request, periodEnd: '2027-04-01', edition: '2019-10-01' }, tariffs).total).toBe('3000');
  });

  test('takes over in the middle of a compared year', () => {
    const [plan] = compare({ supplier: 'test', from: '2027-01', usage: Array(12).fill(10) }, tariffs).plans;
    expect(plan.annual).toBe(String(3 * 3000 + 9 * 3100));
  });
});

describe('the best plan', () => {
  const year = { supplier: 'test', from: '2027-01', usage: Array(12).fill(10) };

  test('is the general tariff on a tie', () => {
    const result = compare(year, catalogWith(general, edition('alike', { prices: one('2000', '100') })));
    expect(result.best).toBe('test/general');
    expect(result.plans[1].breakEven).toEqual(Array(12).fill('11'));
  });

  test('is not named while an eligible plan cannot be priced', () => {
    const result = compare(
      year,
      catalogWith(general, edition('later', { effective: '2027-06-01', prices: one('0', '1') })),
    );
    expect(result.best).toBeNull();
    expect(result.plans[1]).toMatchObject({ annual: null, error: expect.stringContaining('2027-06-01') });
    expect(result.verdict.en).toContain('cannot say which plan is cheapest');
  });
});
