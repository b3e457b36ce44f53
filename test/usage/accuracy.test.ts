import { expect, test } from 'vitest';
import { advise, savingOf } from '../../src/advice/advice.ts';
import { Decimal } from '../../src/engine/decimal.ts';
import { latestFuelRecord } from '../../src/engine/lookup.ts';
import { prepareYear } from '../../src/engine/year.ts';
import { completeYear } from '../../src/usage/estimate.ts';
import { typicalGas } from '../../src/usage/loads.ts';
import { catalog, supplier, TODAY } from '../support/catalog.ts';
import { heldOut, rootMeanSquare } from '../support/cross-validation.ts';
import { missOf, quote, REFERENCE_HOMES, SHAPES, supplierAt, total } from '../support/reference-homes.ts';

const GENERATORS = { pefc: 'fuel-cell', sofc: 'fuel-cell', 'gas-engine': 'gas-engine' };

const customerOf = (home, id = 'tsuyama-gas') => ({
  catalog,
  today: TODAY,
  supplier: supplierAt(id, home),
  contract: { plan: 'general' },
  home: { roomHeating: home.heating === 'floor', generator: GENERATORS[home.system] ?? 'none' },
});
const knowing = (gas, months) =>
  gas.map((usage, index) =>
    months.includes(index) ? { usage: new Decimal(usage), basis: 'known' } : undefined,
  );
const EVERY = [...Array(12).keys()];

test.each([
  ['calendar months', (gas) => gas],
  ['readings in mid-month', (gas) => gas.map((own, index) => Math.round(5 * (own + gas.at(index - 1))) / 10)],
])('a year from one month misses the reference homes by under 9% and 40%, as %s', (name, read) => {
  const errors = REFERENCE_HOMES.flatMap((home) =>
    EVERY.map((index) => {
      const { months } = completeYear(knowing(read(home.gas), [index]), customerOf(home));
      return total(months.map(({ usage }) => usage)) / total(home.gas) - 1;
    }),
  );
  const { mean, worst } = quote(`usage, ${name}`, missOf(errors));
  expect(mean).toBeLessThan(9);
  expect(worst).toBeLessThan(40);
});

const { hotWater, floorHeating, generator } = catalog.loads;
const FITTED = {
  below: hotWater.below,
  warmest: hotWater.warmest,
  lag: hotWater.lag,
  seasonBelow: floorHeating.seasonBelow,
  heatingLag: floorHeating.lag,
  coolingAbove: generator.coolingAbove,
  withHotWater: generator.withHotWater,
  withCooling: generator.withCooling,
};

function modelOf({ below, warmest, lag, seasonBelow, heatingLag, ...generating }) {
  const loads = {
    ...catalog.loads,
    hotWater: { ...hotWater, below, warmest, lag },
    floorHeating: { ...floorHeating, seasonBelow, lag: heatingLag },
    generator: { ...generator, ...generating },
  };
  return (temperatures, home) => typicalGas({ loads, temperatures, people: 4, dwelling: 'detached' }, home);
}

// With three regions and two sizes, most homes left out lie beyond those fitted, so the limits are wider.
test.each(['region', 'people'])(
  'refitted without each %s in turn, it misses those left out by under 9.5% and 50%',
  (group) => {
    const tokyo = catalog.generalTerms.climate.temperatures.map(Number);
    const judge = (constants, homes) => {
      const model = modelOf(constants);
      return homes.flatMap(({ temperatures, gas, heating, system }) => {
        const year = model(temperatures, { roomHeating: heating === 'floor', generator: GENERATORS[system] });
        const scale = total(year) / total(gas);
        return gas.map((usage, index) => (scale * usage) / year[index] - 1);
      });
    };
    const loss = (constants, homes) => {
      const year = modelOf(constants)(tokyo, {});
      const gaps = SHAPES.flatMap((shape) =>
        shape.map((share, index) => Math.abs((100 * year[index]) / total(year) - share)),
      );
      return rootMeanSquare(judge(constants, homes)) + Math.max(0, ...gaps.map((gap) => gap - 2.5));
    };
    const { mean, worst } = quote(
      `usage, ${group} left out`,
      missOf(heldOut(REFERENCE_HOMES, group, { start: FITTED, loss, judge })),
    );
    expect(mean).toBeLessThan(9.5);
    expect(worst).toBeLessThan(50);
  },
);

test.each([
  ['one month', [0]],
  ['two months running', [0, 1]],
  ['two months half a year apart', [0, 6]],
])('from %s, the range holds the true saving at least nine times in ten', (name, offsets) => {
  const fuel = { kind: 'prices', ...latestFuelRecord(catalog) };
  const held = [
    ['tsuyama-gas', 'fuel-cell', ({ system }) => GENERATORS[system] === 'fuel-cell'],
    ['miyazaki-gas', 'eco-e', ({ system }) => system === 'gas-engine'],
    [
      'nagano-toshi-gas',
      'hot-water-heating',
      ({ system, heating }) => heating === 'floor' && !GENERATORS[system],
    ],
  ].flatMap(([id, plan, mayTake]) => {
    const year = prepareYear(catalog, supplier(id), { from: '2027-01', fuel, subsidy: false });
    return REFERENCE_HOMES.filter(mayTake).flatMap((home) => {
      const customer = customerOf(home, id);
      const savingFrom = (months) => {
        const advice = advise(customer, year, completeYear(knowing(home.gas, months), customer), {});
        return savingOf(advice, advice.comparison.plans.find((each) => each.id === plan).cost);
      };
      const truth = savingFrom(EVERY).yen;
      return EVERY.map((index) => {
        const { low, high } = savingFrom(offsets.map((offset) => (index + offset) % 12)).range;
        return low.lte(truth) && high.gte(truth);
      });
    });
  });
  expect(quote(`range, ${name}`, total(held) / held.length)).toBeGreaterThanOrEqual(0.9);
});
