import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Decimal, sum } from '../../src/engine/decimal.ts';
import { completeYear, mostHelpfulMonth, shiftEstimates, usageOfReading } from '../../src/usage/estimate.ts';
import { SPREAD } from '../../src/usage/spread.ts';
import { typicalYear as typicalWith } from '../../src/usage/model.ts';
import { catalog, decimals, supplier, TODAY } from '../support/catalog.ts';
import { SHAPES } from '../support/reference-homes.ts';

// The published figures, with their sources, are in docs/usage-model.md.
const TOKYO = catalog.generalTerms.climate.temperatures;
const OSAKA = decimals([6.2, 6.6, 9.9, 15.2, 20.1, 23.6, 27.7, 29.0, 25.2, 19.5, 13.8, 8.7]);
const FOUR = { people: 4, dwelling: 'detached' };

const settingFor = (id, more) => ({
  catalog,
  supplier: supplier(id),
  contract: { plan: 'general' },
  home: {},
  today: TODAY,
  ...more,
});
const inTokyo = {
  ...settingFor('tsuyama-gas'),
  supplier: { ...supplier('tsuyama-gas'), climate: undefined },
};
const known = (usage) => (usage === undefined ? undefined : { usage: new Decimal(usage), basis: 'known' });
const only = (index, usage) =>
  Array.from({ length: 12 }, (_, month) => known(month === index ? usage : undefined));
const total = (months) => sum(months).toNumber();

const typicalYear = (...home) => typicalWith(catalog.loads, ...home);

describe('the typical year', () => {
  test.each([
    ['detached', [20, 37, 47, 57]],
    ['flat', [15, 30, 40, 46]],
  ])('in Tokyo has the survey’s monthly means for a %s home', (dwelling, means) => {
    const found = [1, 2, 3, 4].map((people) =>
      Math.round(total(typicalYear(TOKYO, {}, { people, dwelling })) / 12),
    );
    expect(found).toEqual(means);
  });

  test('in Osaka is within a tenth of the published years, and adds the published 463 m³ for a fuel cell', () => {
    const year = (home) => Math.round(total(typicalYear(OSAKA, home, FOUR)));
    expect(Math.abs(year({ roomHeating: true }) / 918 - 1)).toBeLessThan(0.1);
    expect(Math.abs(year({ gasHeater: 'fan' }) / 760 - 1)).toBeLessThan(0.1);
    expect(year({ generator: 'fuel-cell' }) - year({})).toBe(463);
  });

  test.each(SHAPES.map((shape) => [shape]))('is within 2.5 points of the published shares %j', (shape) => {
    const year = typicalYear(TOKYO, {}, FOUR);
    const gaps = year.map((month, index) => Math.abs((100 * month.toNumber()) / total(year) - shape[index]));
    expect(Math.max(...gaps)).toBeLessThan(2.5);
  });

  test('gives a couple’s fuel cell less gas than a family’s, and an engine less than a fuel cell', () => {
    const extra = (generator, people) =>
      total(typicalYear(TOKYO, { generator }, { ...FOUR, people })) -
      total(typicalYear(TOKYO, {}, { ...FOUR, people }));
    expect(extra('fuel-cell', 2)).toBeLessThan(0.7 * extra('fuel-cell', 4));
    expect(extra('gas-engine', 4)).toBeCloseTo((57 * 12) / 4);
  });

  test('stays sensible in Sapporo, which is colder than any reference home', () => {
    const year = typicalYear(supplier('hokkaido-gas').climate.temperatures, { roomHeating: true }, FOUR);
    // Four people with floor heating in the coldest reference region burn 1,268 m³, and January is 3.9 Augusts.
    expect(total(year)).toBeGreaterThan(1268);
    expect(total(year)).toBeLessThan(1600);
    expect(year[0].div(year[7]).toNumber()).toBeGreaterThan(3.5);
    expect(year[0].div(year[7]).toNumber()).toBeLessThan(5.5);
  });

  test('heats only in the cold months, more in Nagano than in Miyazaki', () => {
    const heating = (id) => {
      const { temperatures } = supplier(id).climate;
      const without = typicalYear(temperatures, {}, FOUR);
      return typicalYear(temperatures, { roomHeating: true }, FOUR).map((month, index) =>
        month.minus(without[index]),
      );
    };
    expect(total(heating('nagano-toshi-gas').slice(6, 9))).toBe(0);
    expect(total(heating('nagano-toshi-gas'))).toBeGreaterThan(2 * total(heating('miyazaki-gas')));
  });
});

describe('the range', () => {
  const from = (months, home = {}) =>
    completeYear(
      only().map((_, index) => known(months[index + 1])),
      settingFor('tsuyama-gas', { home }),
    );

  test('is narrower from a winter month than from a summer one, and narrower again from both', () => {
    const [both, winter, summer] = [{ 1: 80, 8: 40 }, { 1: 80 }, { 8: 40 }].map(
      (months) => from(months).spread,
    );
    expect([both < winter, winter < summer]).toEqual([true, true]);
  });

  test('is zero only when all twelve months are known', () => {
    const eleven = Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((month) => [month, 0]));
    expect([from(eleven).spread > 0, from({ ...eleven, 12: 0 }).spread]).toEqual([true, 0]);
    expect([mostHelpfulMonth(from(eleven)), mostHelpfulMonth(from({ ...eleven, 12: 0 }))]).toEqual([
      12,
      undefined,
    ]);
  });

  test('is helped most by a month of the other season', () => {
    expect([12, 1, 2, 3]).toContain(mostHelpfulMonth(from({ 8: 40 }, { roomHeating: true })));
    expect([6, 7, 8, 9]).toContain(mostHelpfulMonth(from({ 1: 80 })));
  });
});

describe('filling the gaps', () => {
  test('from one month of a published shape, the range holds the true year in 33 cases of 36', () => {
    const misses = SHAPES.flatMap((shape) =>
      shape.flatMap((share, index) => {
        const year = completeYear(only(index, Math.round(share * 10)), inTokyo);
        const truth = total(decimals(shape)) * 10;
        const [low, high] = [-year.spread, year.spread].map((percent) =>
          total(shiftEstimates(year, percent)),
        );
        return low <= truth && truth <= high ? [] : [share];
      }),
    );
    // September to November of the most seasonal shape, as docs/usage-model.md says.
    expect(misses).toEqual([3.8, 4.4, 6.1]);
  });

  test('known months are never altered, and the others are whole, within the limit and marked', () => {
    const month = fc.option(
      fc.integer({ min: 0, max: 100_000 }).map((tenths) => tenths / 10),
      { nil: undefined, freq: 2 },
    );
    const months = fc
      .array(month, { minLength: 12, maxLength: 12 })
      .filter((each) => each.some((usage) => usage !== undefined));
    const property = fc.property(months, (given) => {
      const year = completeYear(
        given.map(known),
        settingFor('nagano-toshi-gas', { home: { roomHeating: true } }),
      );
      const kept = year.months.map(({ usage, basis }) => (basis === 'known' ? usage.toNumber() : undefined));
      expect(kept).toEqual(given);
      expect(
        shiftEstimates(year, 30)
          .filter((_, index) => given[index] !== undefined)
          .map(Number),
      ).toEqual(given.filter((usage) => usage !== undefined));
      expect(
        year.months.filter(
          ({ usage, basis }) =>
            basis === 'model' && !(usage.isInteger() && usage.gte(0) && usage.lte(10_000)),
        ),
      ).toEqual([]);
    });
    fc.assert(property, { seed: 3, numRuns: 100 });
  });

  test('last year’s figure steadies the estimate and replaces nothing', () => {
    const yearAgo = only(0, 80).map((month) => month?.usage);
    const [steadied, mean] = [
      completeYear(only(0, 100), inTokyo, yearAgo),
      completeYear(only(0, 90), inTokyo),
    ];
    expect(String(steadied.months[0].usage)).toBe('100');
    expect(steadied.months.slice(1)).toEqual(mean.months.slice(1));
  });

  test('household size alone gives a year with the wider range, and nothing gives none', () => {
    expect(completeYear(only(), { ...inTokyo, occupancy: FOUR }).spread).toBe(SPREAD.fromNothing);
    expect(completeYear(only(), inTokyo)).toBeUndefined();
  });
});

describe('usage from a billed amount', () => {
  const usageFor = (customer, reading, amount) =>
    usageOfReading({ ...reading, amount: new Decimal(amount) }, customer);

  test.each([
    [{ year: 2023, calendarMonth: 1 }, 5974, '15'], // the supplier's printed example
    [{ year: 2023, calendarMonth: 1 }, 16_637, '50'], // 1,469.60 + 303.35 × 50, at its printed unit price
    [{ year: 2023, calendarMonth: 1 }, 16_700, '50'],
  ])('at Miyazaki in %j, %i yen is %s m³', (reading, amount, usage) => {
    const { value } = usageFor(settingFor('miyazaki-gas'), reading, amount);
    expect([String(value.usage), value.basis]).toEqual([usage, 'amount']);
  });

  test('follows the present plan and discount, at the nearest known fuel prices', () => {
    // From test/cases/comparisons.jsonl: at April 2026's prices, 81 m³ in December cost 13,659 with the set discount.
    const customer = settingFor('nagano-toshi-gas', {
      contract: { plan: 'hot-water-heating', discount: 'set' },
    });
    expect(String(usageFor(customer, { calendarMonth: 12 }, 13_659).value.usage)).toBe('81');
  });

  test('is refused under the basic charge and past the usage limit', () => {
    const codeFor = (amount) =>
      usageFor(settingFor('miyazaki-gas'), { calendarMonth: 4 }, amount).problem.code;
    expect([codeFor(751), codeFor(9_000_000)]).toEqual(['amount-too-small', 'amount-too-large']);
  });
});

test.each([
  [8, { roomHeating: true }, true],
  [30, { roomHeating: true }, undefined],
  [8, {}, undefined],
])('a December of %i m³ alone, in a home of %j, is scant: %s', (usage, home, scant) => {
  expect(completeYear(only(11, usage), { ...inTokyo, home }).scant).toBe(scant);
});

describe('a month far below another', () => {
  const yearOf = (usages) =>
    completeYear(
      Array.from({ length: 12 }, (_, at) => known(usages[at + 1])),
      inTokyo,
    );

  test.each([7, 0])('of %i m³ stays as given, and the rest is as if it were not there', (low) => {
    const { months, away } = yearOf({ 11: 52, 12: low });
    expect(away).toEqual([12]);
    expect(months).toEqual([...yearOf({ 11: 52 }).months.slice(0, 11), known(low)]);
  });

  test.each([[{ 2: 160, 8: 12 }], [{ 2: 40, 8: 90 }], [{ 7: 2, 8: 12 }]])('is not found in %j', (usages) => {
    expect(yearOf(usages).away).toBeUndefined();
  });
});
