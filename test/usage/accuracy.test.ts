import { expect, test } from 'vitest';
import { advise, savingOf } from '../../src/advice/advice.ts';
import { Decimal } from '../../src/engine/decimal.ts';
import { latestFuelRecord } from '../../src/engine/lookup.ts';
import { prepareYear } from '../../src/engine/year.ts';
import { completeYear } from '../../src/usage/estimate.ts';
import { catalog, supplier, TODAY } from '../support/catalog.ts';
import { missOf, REFERENCE_HOMES, supplierAt, total } from '../support/reference-homes.ts';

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
])('a year from one month misses the reference homes by under 9% and 40%, as %s', (_, read) => {
  const errors = REFERENCE_HOMES.flatMap((home) =>
    EVERY.map((index) => {
      const { months } = completeYear(knowing(read(home.gas), [index]), customerOf(home));
      return total(months.map(({ usage }) => usage)) / total(home.gas) - 1;
    }),
  );
  const { mean, worst } = missOf(errors);
  console.log('M usage', _, mean, worst);
  expect(mean).toBeLessThan(9);
  expect(worst).toBeLessThan(40);
});

test.each([
  ['one month', [0]],
  ['two months running', [0, 1]],
  ['two months half a year apart', [0, 6]],
])('from %s, the range holds the true saving at least nine times in ten', (_, offsets) => {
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
  console.log('M held', _, total(held), held.length);
  expect(total(held) / held.length).toBeGreaterThanOrEqual(0.9);
});
