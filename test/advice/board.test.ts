import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairOf } from '../../src/advice/rounding.ts';
import { Decimal } from '../../src/engine/decimal.ts';
import { boardOf, chosenBar } from '../../src/advice/board.ts';
import { evaluate } from '../../src/advice/evaluate.ts';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';
import { sampleHomes } from '../../src/advice/sample.ts';
import { fuelSwingsOf, sharedBands } from '../../src/advice/why.ts';
import { sharedSeasons } from '../../src/engine/break-even.ts';
import { wordBar } from '../../src/i18n/answer/board.ts';
import { catalog, TODAY } from '../support/catalog.ts';
import { bands, catalogWith, edition, table } from '../support/tariffs.ts';
import { evaluated, FUEL_CELL } from './support.ts';

// The years' costs are those of test/cases/comparisons.jsonl.

const HEATING = { roomHeating: 'yes', bathDryer: 'yes', condensingHeater: 'yes', heaterSize: '24' };
const NOTHING = { generator: 'none', roomHeating: 'no', bathDryer: 'no', condensingHeater: 'no' };

const described = ({ key, yen, saving, guide, current }) =>
  `${key} ${guide ? '~' : ''}${yen} ${saving}${current ? ' now' : ''}`;

function bars(supplier, answers) {
  const { open, closed, featured } = boardOf(evaluated(supplier, answers).advice);
  return { open: open.map(described), closed: closed.map(described), featured: featured.key };
}

test('the cheapest comes first, to the yen', () => {
  expect(bars('miyazaki-gas', FUEL_CELL)).toEqual({
    open: ['eco-e 119791 71057', 'general 190848 0 now'],
    closed: [],
    featured: 'eco-e',
  });
});

test('a Nagano home that may take both plans has three bars, each rounded from its own figure', () => {
  // 112,118, 123,506 and 129,534.
  expect(bars('nagano-toshi-gas', { ...FUEL_CELL, ...HEATING }).open).toEqual([
    'cogeneration ~112100 17400',
    'hot-water-heating/set ~123500 6000',
    'general ~129500 0 now',
  ]);
});

test('a guide’s totals subtract to its saving, and each is within a step of its figure', () => {
  const yen = fc.integer({ min: 0, max: 500_000 }).map((value) => new Decimal(value));
  fc.assert(
    fc.property(yen, yen, (general, plan) => {
      const { before, after, saving } = pairOf(general, plan, true);
      const gap = before.minus(after).minus(saving).abs().toNumber();
      expect(gap).toBeLessThanOrEqual(saving.abs().lt(1000) ? 50 : 0);
      expect(after.minus(plan).abs().toNumber()).toBeLessThanOrEqual(100);
    }),
    { seed: 25 },
  );
});

test('a home with no equipment sees every plan’s price, and none of them leads', () => {
  expect(bars('nagano-toshi-gas', NOTHING)).toEqual({
    open: ['general ~129500 0 now'],
    closed: ['cogeneration ~112100 17400', 'hot-water-heating ~128600 890'],
    featured: 'general',
  });
});

test('a home that could add a discount has a bar with it and a bar without it', () => {
  const home = { ...FUEL_CELL, ...HEATING, generator: 'none', plan: 'hot-water-heating' };
  expect(bars('nagano-toshi-gas', home)).toMatchObject({
    open: ['hot-water-heating/set ~123500 6000', 'hot-water-heating ~128600 890 now', 'general ~129500 0'],
    featured: 'hot-water-heating/set',
  });
});

test('a home that no longer qualifies finds its own plan among the closed ones', () => {
  expect(bars('tsuyama-gas', { ...FUEL_CELL, generator: 'gas-engine', plan: 'fuel-cell' })).toEqual({
    open: ['general 196430 0'],
    closed: ['fuel-cell 141272 55158 now'],
    featured: 'general',
  });
});

test('a loss has a bar after the general tariff’s, and is named as one', () => {
  const tariffs = catalogWith(
    edition('general', { prices: table(bands([undefined, '1000', '100'])) }),
    edition('dear', { shortName: 'Dear', prices: table(bands([undefined, '1100', '100'])) }),
  );
  const months = BLANK_INPUTS.months.map(() => ({ usage: '10' }));
  const { advice } = evaluate(tariffs, { ...BLANK_INPUTS, supplier: 'test', months }, TODAY);
  const { open, featured } = boardOf(advice);
  expect(open.map(described)).toEqual(['general 24000 0 now', 'dear 25200 -1200']);
  expect(wordBar(advice, featured)).toMatchObject({ name: { ja: 'Dear' }, gap: { ja: '1,200円高い' } });
});

test('a plan with an open question is among the open ones, with its “if”', () => {
  const { advice } = evaluated('hokkaido-gas', NOTHING);
  const notes = boardOf(advice).open.map((bar) => wordBar(advice, bar).note.text.ja);
  expect(notes).toEqual(['FF式の暖房をお使いなら', '今のご契約']);
});

test.each(catalog.suppliers.map(({ id, plans }) => [id, plans]))(
  'every plan of %s has a bar and keeps its place, whatever the home',
  (supplier, plans) => {
    for (const answers of [{}, NOTHING, { ...FUEL_CELL, ...HEATING }, { housing: 'none' }]) {
      const { open, closed } = boardOf(evaluated(supplier, answers).advice);
      const placed = [...open, ...closed].toSorted((a, b) => a.place - b.place);
      expect(placed.map(({ plan }) => plan.id)).toEqual(plans.map(({ id }) => id));
    }
  },
);

test('the chosen bar follows its plan to another discount, and else gives way to the featured one', () => {
  const board = boardOf(evaluated('nagano-toshi-gas', { ...FUEL_CELL, ...HEATING }).advice);
  const keys = ['general', 'hot-water-heating/bath', 'eco-e', undefined].map(
    (key) => chosenBar(board, key).key,
  );
  expect(keys).toEqual(['general', 'hot-water-heating/set', 'cogeneration', 'cogeneration']);
});

test('two price tables are cut at the edges of both', () => {
  const { comparison } = evaluated('miyazaki-gas', FUEL_CELL).advice;
  const [season] = sharedSeasons(comparison.plans[1].cost.bills, comparison.year.general);
  const rows = sharedBands(season).map(({ upTo, general, plan, months }) =>
    [upTo, general.band.name, plan.band.name, months.length].join(),
  );
  // The general tariff changes band at 16 and 81 m³, and the plan at 13. December's 81 m³ is still in band B.
  expect(rows).toEqual(['13,A,A,0', '16,A,B,0', '81,B,B,9', ',C,B,3']);
});

test('fuel prices are a swing where the formulas differ, and none where they are the same', () => {
  const swings = (supplier) => {
    const { advice } = evaluated(supplier, FUEL_CELL);
    return fuelSwingsOf(advice, advice.verdict.lead.plan).map(({ record }) => record.month);
  };
  expect([swings('miyazaki-gas'), swings('nagano-toshi-gas')]).toEqual([[], ['2021-01', '2023-01']]);
});

test('the samples show all five contracts, and the first may take two plans', () => {
  const open = sampleHomes(catalog).map((inputs) =>
    boardOf(evaluate(catalog, inputs, TODAY).advice)
      .open.filter(({ plan }) => plan.id !== 'general' && plan.assessment.eligibility === 'eligible')
      .map(({ plan }) => `${inputs.supplier}/${plan.id}`),
  );
  expect(open[0]).toEqual(['nagano-toshi-gas/cogeneration', 'nagano-toshi-gas/hot-water-heating']);
  expect(open.flat()).toEqual(
    expect.arrayContaining(['kanazawa/cogeneration', 'miyazaki-gas/eco-e', 'tsuyama-gas/fuel-cell']),
  );
});
