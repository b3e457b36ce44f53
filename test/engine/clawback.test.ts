import { describe, expect, test } from 'vitest';
import { clawback, clawbackRates, discountsLeft } from '../../src/engine/clawback.ts';
import { findDiscount, findPlan } from '../../src/engine/lookup.ts';
import { attempt } from '../../src/engine/problem.ts';
import { catalog, decimals, SAMPLE_USAGE, supplier } from '../support/catalog.ts';

// April 2026's fuel prices (85,940 and 81,040) are the nearest for every later month.
//   Heating and general: 86,802.194 → 86,800, 900 over the base, + 0.7623.
//   Cogeneration: 87,813.27 → 87,810, 48,200 over the base, + 37.6442.
// December 2026, 81 m³: heating 2,063.99 + 150.18 × 81 → 14,228; general 1,519.97 + 158.30 × 81 → 14,342.
// January 2027, 96 m³, subsidy 4: heating 2,063.99 + 146.18 × 96 → 16,097; general 1,519.97 + 154.30 × 96 → 16,332.
// 4% of 14,228 and 16,097 → 569 and 643; 2% → 284 and 321.

const nagano = supplier('nagano-toshi-gas');
const WINTER = {
  supplier: nagano,
  plan: 'hot-water-heating',
  lost: 'plan',
  from: '2026-12',
  through: '2027-01',
};

const settle = (change, discounts, usage = SAMPLE_USAGE) =>
  clawback(clawbackRates(catalog, { ...WINTER, ...change }), decimals(usage), discounts);
const rows = ({ months }) =>
  months.map(({ paid, due, difference }) => [paid.total, due.total, difference].map(Number));

describe('for the plan', () => {
  test('is the general tariff less what was paid, month by month', () => {
    const result = settle();
    expect(rows(result)).toEqual([
      [14228, 14342, 114],
      [16097, 16332, 235],
    ]);
    expect(Number(result.owed)).toBe(349);
  });

  test('takes back the discount too', () => {
    expect(Number(settle({}, { held: 'set' }).owed)).toBe(349 + 569 + 643);
  });

  test('prices cogeneration and the general tariff each by its own formula', () => {
    // 67 m³, subsidy 6: 928.01 + 135.87 × 67 → 10,031; general 1,022.55 + 158.83 × 67 → 11,664.
    const result = settle({ plan: 'cogeneration', from: '2026-04', through: '2026-04' });
    expect(rows(result)).toEqual([[10031, 11664, 1633]]);
    expect(result.months[0]).toMatchObject({
      borrowedFuel: undefined,
      borrowedEdition: true,
      estimated: true,
    });
  });

  test('is an estimate if an outdated table is all that is in doubt', () => {
    const request = { ...WINTER, plan: 'cogeneration', from: '2026-04', through: '2026-04' };
    const [{ month, paid }] = clawbackRates(catalog, request);
    expect(clawback([{ month, paid, due: paid }], decimals(SAMPLE_USAGE)).months).toMatchObject([
      { borrowedFuel: undefined, borrowedEdition: false, estimated: true },
    ]);
  });

  test('owes nothing, and refunds nothing, when the plan was dearer', () => {
    // 1,000 m³ in December: 2,063.99 + 150,180 → 152,243; general 7,103.78 + 147,400 → 154,503.
    // 2,000 m³: 2,063.99 + 300,360 → 302,423; general 7,103.78 + 294,800 → 301,903.
    const december = (usage) => settle({ through: '2026-12' }, {}, Array(12).fill(usage));
    expect(Number(december(1000).owed)).toBe(2260);
    expect([december(2000).difference, december(2000).owed].map(Number)).toEqual([-520, 0]);
  });

  test('reaches back years, to the 8% bill of October 2019', () => {
    const { months } = settle({ plan: 'cogeneration', from: '2019-10', through: '2028-02' });
    expect(months).toHaveLength(101);
    expect(months.slice(0, 2).map(({ paid }) => Number(paid.rate.taxPercent))).toEqual([8, 10]);
    expect(months.at(-1).paid.rate.period.end).toBe('2028-02-29');
  });
});

describe('for a discount', () => {
  test.each([
    [{ held: 'set' }, 569 + 643],
    [{ held: 'set', kept: 'eco' }, 569 - 284 + (643 - 321)],
    [{ held: 'bath' }, 284 + 321],
    [{ held: 'bath', kept: 'eco' }, 0],
  ])('%o owes %i', (discounts, owed) => {
    expect(Number(settle({ lost: 'discount' }, discounts).owed)).toBe(owed);
  });

  test('is nothing for a month without gas', () => {
    expect(Number(settle({ lost: 'discount' }, { held: 'set' }, Array(12).fill(0)).owed)).toBe(0);
  });

  test('is estimated where the nearest fuel prices stand in', () => {
    expect(settle({ lost: 'discount' }, { held: 'set' }).months[0]).toMatchObject({
      borrowedFuel: '2026-10',
      borrowedEdition: false,
      estimated: true,
    });
  });

  test.each([
    ['set', ['bath', 'eco']],
    ['bath', ['eco']],
    ['eco', ['bath']],
  ])('losing %s can leave %o', (id, left) => {
    const edition = findPlan(nagano, 'hot-water-heating').latest;
    expect(discountsLeft(edition, findDiscount(edition, id)).map((each) => each.id)).toEqual(left);
  });
});

describe('refusals', () => {
  test.each([
    ['months in the wrong order', { through: '2026-11' }, 'months-reversed'],
    ['a bill under an edition that we lack', { from: '2026-06' }, 'no-edition'],
    [
      'a contract without clawback',
      { supplier: supplier('tsuyama-gas'), plan: 'fuel-cell' },
      'no-clawback-rule',
    ],
    ['a plan without discounts', { plan: 'cogeneration', lost: 'discount' }, 'no-clawback-rule'],
  ])('%s', (_, change, code) => {
    expect(attempt(() => settle(change)).problem.code).toBe(code);
  });
});
