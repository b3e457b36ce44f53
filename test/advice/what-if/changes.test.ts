import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answersOf, withPrice } from '../../../src/advice/what-if/answers.ts';
import { totalAfter, totalBefore } from '../../../src/advice/what-if/costs.ts';
import { evaluateWhatIf } from '../../../src/advice/what-if/evaluate.ts';
import { CHOICES, REPLACED } from '../../../src/advice/what-if/input.ts';
import { choicesToOpen } from '../../../src/advice/what-if/opening.ts';
import { rounded } from '../../../src/advice/what-if/rounded.ts';
import { thinkingOf, toggleThinking, withThinking } from '../../../src/advice/what-if/thinking.ts';
import { BLANK_INPUTS } from '../../../src/advice/inputs.ts';
import { fileOf, overlay } from '../../../src/catalog/files.ts';
import { loadCatalog } from '../../../src/catalog/load.ts';
import { sum } from '../../../src/engine/decimal.ts';
import { whatIfAssumptions } from '../../../src/i18n/what-if/assumptions.ts';
import { describeHindrance } from '../../../src/i18n/what-if/hindrances.ts';
import { openToday } from '../../../src/i18n/what-if/plans.ts';
import { verdictLines } from '../../../src/i18n/what-if/verdict.ts';
import { catalog, files } from '../../support/catalog.ts';
import { bands, edition, source, table } from '../../support/tariffs.ts';
import { adviceFor, flat, inputFor, simple } from './support.ts';

// The test supplier bills 1,000 + 200 a m³, in Tokyo's climate, which has 870.7 degree-days below 14 °C.
const homeWith = (facts) =>
  adviceFor(flat(60), { supplier: 'test', condensingHeater: 'no', ...facts }, simple);

function ask(choices, change, { advice = homeWith(), price = '', fuelCell } = {}) {
  const inputs = withThinking({ ...BLANK_INPUTS, change, fuelCell: { perKwh: '30', ...fuelCell } }, choices);
  return evaluateWhatIf(advice, answersOf(withPrice(inputs, price)));
}
const weighed = (...question) => ask(...question).weighing;
const extraGas = ({ months }) =>
  Number(sum(months.map(({ gasBefore, gasAfter }) => gasAfter.minus(gasBefore))));
const said = (weighing, language = 'en') =>
  verdictLines(weighing)
    .map((line) => line[language])
    .join('\n');

describe('floor heating for four people', () => {
  // 0.069 × 870.7 × 4^0.86 = 197.9 m³ with a condensing boiler, and 197.9 ÷ 0.83 = 238.5 with a conventional one.
  const floor = (change, more) =>
    weighed(['floor-heating'], { people: '4', replaces: 'air-conditioner', ...change }, more);

  test('burns its gas in the cold months, and less with a condensing boiler', () => {
    expect([
      extraGas(floor()),
      extraGas(floor({}, { advice: homeWith({ condensingHeater: 'yes' }) })),
    ]).toEqual([238, 198]);
    expect(
      floor()
        .months.slice(6, 9)
        .map(({ gasAfter }) => Number(gasAfter)),
    ).toEqual([60, 60, 60]);
  });

  test.each([
    // 197.9 × 4.1 = 811 kWh at 30 yen, or 197.9 × 15.91 ÷ 12.68 = 248 L at 100.
    ['air-conditioner', 24_330],
    ['kerosene', 24_800],
    ['nothing', 0],
  ])('in place of %s no longer buys %i yen of it', (replaces, yen) => {
    const { split, saving } = floor({ replaces, kerosenePrice: '100' });
    expect([split.gas, split.replaced, saving].map(Number)).toEqual([-47_600, yen, yen - 47_600]);
  });

  test('says as plainly that it costs more, and what the plan that it opens gives back', () => {
    const warm = edition('warm', {
      prices: table(bands([undefined, '600', '200'])),
      conditions: [{ kind: 'heating', where: 'room', source }],
    });
    const general = edition('general', { prices: table(bands([undefined, '1000', '200'])) });
    const documents = [{ format: '1', id: 'test', name: 'Test' }, general, warm];
    const advice = adviceFor(
      flat(60),
      { supplier: 'test', roomHeating: 'no' },
      loadCatalog(overlay(files, documents.map(fileOf))).catalog,
    );
    const weighing = floor({}, { advice });
    // 47,600 − 24,330 − 12 × 400 = 18,470 a year, which is shown as 18,000, and so 1,500 a month.
    expect([weighing.after.offer.id, Number(weighing.saving)]).toEqual(['warm', -18_470]);
    expect(said(weighing)).toMatch(
      /about ¥1,500 more a month\. .*about ¥1,900 a month more, of which .* gives back about ¥400/,
    );
    expect(choicesToOpen(advice, advice.verdict.closed[0]).choices).toEqual(['floor-heating']);
  });

  test('has no payback, and says so only to a price', () => {
    expect(said(floor(), 'ja')).not.toContain('元');
    expect(said(floor({}, { price: '60万' }), 'ja')).toContain('元は取れません');
  });

  test('ranges from 70% to 130% of its gas', () => {
    // 166.9 and 310.0 m³.
    const { low, high } = floor({ replaces: 'nothing' }).range;
    expect([low, high].map(Number)).toEqual([-62_000, -33_400]);
  });
});

test.each([
  // 5 × 12.68.
  [['gas-heater'], { hours: '5' }, 63],
  // 0.38 × 2 × 365 ÷ 7.
  [['bath-dryer'], { loads: '2' }, 40],
  // 720 × (1 − 0.874).
  [['condensing-heater'], {}, -91],
  // The survey has 57 for four people, 37 for two and 47 for three, so 67 for five.
  [['people'], { people: '4', peopleAfter: '2' }, -253],
  [['people'], { people: '4', peopleAfter: '5' }, 126],
  // The new boiler heats the floor too: 197.9 − 90.7.
  [['floor-heating', 'condensing-heater'], { people: '4' }, 107],
])('%j with %j changes a year of 720 m³ by %i', (choices, change, gas) => {
  expect(extraGas(weighed(choices, change))).toBe(gas);
});

test('a plan that is open today is named in the headline, and not passed off as the equipment’s doing', () => {
  // With its fuel cell the home could pay 3,000 + 100 × 60 today, and save 48,000. The dryer's 40 m³ then cost 4,000.
  const weighing = weighed(
    ['bath-dryer'],
    { loads: '2' },
    { advice: homeWith({ generator: 'fuel-cell' }), price: '15万' },
  );
  expect(said(weighing, 'ja')).toMatch(
    /^浴室暖房乾燥機を付け、.*に切り替えると、ガス代は月平均約3,700円安く/,
  );
  expect(openToday(weighing).en).toMatch(
    /¥48,000 a year\. .*about ¥4,000 a year higher\. Only that difference counts/,
  );
  expect(weighing.payback.years).toBeUndefined();
});

test('floor heating takes the place of a gas heater that the home has, unless it is told otherwise', () => {
  const floor = (replaces) =>
    weighed(['floor-heating'], { people: '4', replaces }, { advice: homeWith({ gasHeater: 'fan' }) });
  expect(whatIfAssumptions(floor(''))[0].en).toContain('replaces your gas heater');
  // A typical such home burns 114 of its 798 m³ in the heater. This one's winters are lighter, so its heater takes less.
  expect(238 - extraGas(floor(''))).toBeGreaterThan(60);
  expect(238 - extraGas(floor(''))).toBeLessThan(114);
  expect([extraGas(floor('nothing')), Number(floor('').electricitySaving)]).toEqual([238, 0]);
});

test('a child leaving home does not pay for the boiler', () => {
  const weighing = weighed(
    ['condensing-heater', 'people'],
    { people: '4', peopleAfter: '2' },
    { price: '20万' },
  );
  // 720 × 37 ÷ 57 = 467.4 m³ are left, of which the boiler saves 58.9. The year falls by 312 m³, and by 253 without it.
  expect([weighing.saving, weighing.byPeople].map(Number)).toEqual([62_400, 50_600]);
  // 200,000 ÷ 11,800.
  expect(String(weighing.payback.years)).toBe('17');
});

test('an answer counts only while its question is asked', () => {
  const boiler = (change) =>
    weighed(['condensing-heater'], change, { advice: homeWith({ gasHeater: 'fan' }) }).saving;
  expect(boiler({ people: '1' })).toEqual(boiler({}));
});

test('more people add hot water, and no heating', () => {
  const more = (advice) => extraGas(weighed(['people'], { people: '4', peopleAfter: '5' }, { advice }));
  // A typical such home has 684 m³ of hot water and 198 of heating.
  expect(more(homeWith({ roomHeating: 'yes' }))).toBeLessThan(0.9 * more(homeWith()));
});

test('a condensing boiler pays back in its price over its saving, with no life assumed', () => {
  const weighing = weighed(['condensing-heater'], {}, { price: '20万' });
  // 200,000 ÷ (91 × 200) = 10.99.
  expect([String(weighing.payback.years), weighing.payback.withinLife]).toEqual(['11', undefined]);
  expect(said(weighing)).toContain('It takes about 11 years');
});

test('a fuel cell’s boiler is not counted twice, and its generation follows the lighter load', () => {
  const fuelCell = inputFor([700, 700, 600, 400, 400, 400, 400, 400, 400, 400, 500, 600], { perKwh: '30' });
  const [alone, withBoiler, withFloor] = [[], ['condensing-heater'], ['floor-heating']].map((more) =>
    weighed(['fuel-cell', ...more], { people: '4' }, { fuelCell }),
  );
  expect(withBoiler.saving).toEqual(alone.saving);
  const generated = ({ months: [january] }) => Number(january.kwhChanged.minus(january.kwhAfter));
  expect(generated(withFloor)).toBeLessThan(generated(alone));
});

test('every answer that was not given is named as an assumption', () => {
  const advice = homeWith({ condensingHeater: '' });
  const words = (change) =>
    whatIfAssumptions(weighed(['floor-heating', 'gas-heater', 'bath-dryer'], change, { advice })).map(
      ({ en }) => en,
    );
  expect(words({ replaces: 'unknown' }).join()).toMatch(
    /4 people.*air conditioner.*9 hours.*3 loads.*conventional/,
  );
  expect(words({ people: '2', replaces: 'nothing', hours: '2', loads: '1' })).toHaveLength(1);
});

test('a bad figure is named beside its field, and counts only while its choice does', () => {
  const [bad] = ask(['gas-heater'], { hours: '25' }).hindrances;
  expect([bad.field, describeHindrance(bad).en]).toEqual(['hours', expect.stringContaining('24')]);
  expect(ask(['bath-dryer'], { hours: '25' }).hindrances).toEqual([]);
  expect([[], ['people']].map((choices) => ask(choices, {}).hindrances[0].field)).toEqual([
    'choices',
    'peopleAfter',
  ]);
});

test('a quote stays with the equipment that it was typed for', () => {
  const floor = withPrice(withThinking(BLANK_INPUTS, ['floor-heating']), '60万');
  const both = toggleThinking(floor, 'fuel-cell');
  expect([floor, both, toggleThinking(both, 'fuel-cell')].map((inputs) => answersOf(inputs).price)).toEqual([
    '60万',
    '',
    '60万',
  ]);
});

test('thinking of something is not having it', () => {
  const thinking = withThinking(BLANK_INPUTS, ['floor-heating', 'gas-heater', 'fuel-cell']);
  expect([thinking.roomHeating, thinking.gasHeater, thinking.generator]).toEqual(['no', 'none', 'none']);
  expect(thinkingOf({ ...thinking, roomHeating: 'yes', generator: 'fuel-cell' })).toEqual(['gas-heater']);
});

test('each grey plan leads to the equipment that opens it, if we can weigh that', () => {
  const ways = (supplier) => {
    const advice = adviceFor(flat(60), {
      supplier,
      roomHeating: 'no',
      bathDryer: 'no',
      condensingHeater: 'no',
      gasHeater: 'none',
      centralHeating: 'no',
    });
    return Object.fromEntries(advice.verdict.closed.map((plan) => [plan.id, choicesToOpen(advice, plan)]));
  };
  expect(ways('tsuyama-gas')).toMatchObject({ 'fuel-cell': { choices: ['fuel-cell'] } });
  expect(ways('nagano-toshi-gas')['hot-water-heating'].choices).toEqual(['floor-heating']);
  expect(ways('hokkaido-gas')).toMatchObject({
    'ff-heating': { choices: ['gas-heater'], heater: 'ff' },
    'central-heating': undefined,
  });
});

test('for any home and any choices, the figures add up, exact and rounded', () => {
  const property = fc.property(
    fc.constantFrom(...catalog.suppliers.map(({ id }) => id)),
    fc.subarray([...CHOICES], { minLength: 1 }),
    fc.constantFrom(...REPLACED),
    fc.array(fc.option(fc.nat(60), { nil: '', freq: 4 }), { minLength: 11, maxLength: 11 }),
    fc.integer({ min: 1, max: 6 }),
    (supplier, choices, replaces, gas, after) => {
      const advice = adviceFor([40, ...gas], { supplier });
      fc.pre(advice !== undefined);
      const weighing = weighed(
        choices,
        { replaces, peopleAfter: String(after) },
        { advice, fuelCell: inputFor(flat(400).with(0, 600)) },
      );
      for (const each of [weighing, rounded(weighing)]) {
        expect(sum(Object.values(each.split)).eq(each.saving)).toBe(true);
        expect(totalBefore(each).minus(totalAfter(each)).eq(each.saving)).toBe(true);
        expect(each.range.low.lte(each.saving) && each.range.high.gte(each.saving)).toBe(true);
      }
      expect(
        weighing.months.every(
          ({ gasAfter, kwhAfter }) => gasAfter.isInteger() && gasAfter.gte(0) && kwhAfter.gte(0),
        ),
      ).toBe(true);
      expect(said(weighing, 'ja') + said(weighing)).not.toMatch(/undefined|NaN|\[object/);
    },
  );
  fc.assert(property, { seed: 22, numRuns: 60 });
});
