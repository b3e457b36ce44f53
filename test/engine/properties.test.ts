import fc from 'fast-check';
import { expect, test } from 'vitest';
import { priceBill, taxIn } from '../../src/engine/bill.ts';
import { compare } from '../../src/engine/comparison.ts';
import { Decimal, sum } from '../../src/engine/decimal.ts';
import { assess } from '../../src/engine/eligibility.ts';
import { explain } from '../../src/engine/explain.ts';
import { rateFor } from '../../src/engine/rate.ts';
import { pairOf } from '../../src/advice/rounding.ts';
import { verdictOf } from '../../src/advice/verdict.ts';
import { prepareYear } from '../../src/engine/year.ts';
import { wordLine } from '../../src/i18n/engine/lines.ts';
import { catalog } from '../support/catalog.ts';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 20_261_221, numRuns: 200 });
const decimal = (arbitrary) => arbitrary.map((value) => new Decimal(value));

const supplier = fc.constantFrom(...catalog.suppliers);
const plan = supplier.chain((each) =>
  fc.constantFrom(...each.plans.map(({ id }) => ({ supplier: each, plan: id }))),
);
const end = fc.integer({ min: 1, max: 12 }).map((month) => `2027-${String(month).padStart(2, '0')}-15`);
const tenths = fc.oneof(fc.integer({ min: 0, max: 1200 }), fc.integer({ min: 0, max: 100_000 }));
const average = fc.integer({ min: 2000, max: 20_000 }).map((tens) => tens * 10);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const home = fc.record({
  housing: maybe(fc.constantFrom('dedicated', 'mixed', 'none')),
  generator: maybe(fc.constantFrom('fuel-cell', 'gas-engine', 'gas-turbine', 'none')),
  outputW: maybe(decimal(fc.constantFrom(400, 700, 1500, 3000, 5000, 6000))),
  meter: maybe(decimal(fc.constantFrom(4, 10, 16, 25))),
  roomHeating: maybe(fc.boolean()),
  bathDryer: maybe(fc.boolean()),
  condensingHeater: maybe(fc.boolean()),
  heaterSize: maybe(decimal(fc.constantFrom(24, 60, 61))),
});

const rateAt = (which, day, price) =>
  rateFor(catalog, {
    ...which,
    period: { end: day },
    fuel: { kind: 'average', price: new Decimal(price) },
    subsidy: new Decimal(0),
  });
const billOf = (which, day, used, price) => priceBill(rateAt(which, day, price), new Decimal(used).div(10));

test('a bill agrees with the contracts’ steps done in whole numbers', () => {
  const scaled = (value, places) => BigInt(value.toFixed(places).replace('.', ''));
  check(plan, end, tenths, average, (which, day, used, price) => {
    const { prices, adjustment } = which.supplier.plans.find(({ id }) => id === which.plan).latest;
    const season = prices.seasons.find(({ months }) => months.includes(Number(day.slice(5, 7))));
    // The tests of mechanisms have the plans that take a share off the general tariff.
    fc.pre(season.bands !== 'general');
    const band = season.bands.find(({ upTo }) => !upTo || BigInt(used) <= scaled(upTo, 1));
    const cap = adjustment.average.cap && scaled(adjustment.average.cap, 0);
    const steps = ((cap && cap < price ? cap : BigInt(price)) - scaled(adjustment.base.price, 0)) / 100n;
    const perStep = scaled(adjustment.rate.per100Yen, 3) * (adjustment.rate.plusTax ? 11n : 10n);
    const sen = (scaled(band.unit, 4) + steps * perStep) / 100n;
    const charge = (scaled(band.basic, 3) + sen * BigInt(used)) / 1000n;
    const [total, tax] =
      prices.tax === 'included' ? [charge, charge / 11n] : [charge + charge / 10n, charge / 10n];

    const bill = billOf(which, day, used, price);
    expect([bill.row.band.name, String(bill.total), String(taxIn(bill))]).toEqual([
      band.name,
      String(total),
      String(tax),
    ]);
  });
});

test('dearer fuel never makes a bill cheaper', () => {
  check(plan, end, tenths, average, average, (which, day, used, a, b) => {
    const [low, high] = [Math.min(a, b), Math.max(a, b)].map(
      (price) => billOf(which, day, used, price).total,
    );
    expect(low.lte(high)).toBe(true);
  });
});

test('a bill’s lines carry its total and are worded in both languages', () => {
  check(plan, end, tenths, average, (which, day, used, price) => {
    const bill = billOf(which, day, used, price);
    const lines = explain(bill);
    expect(lines.find(({ kind }) => kind === 'total').result).toEqual(bill.total);
    expect(JSON.stringify(lines.map(wordLine))).not.toMatch(/undefined|NaN|\[object/);
  });
});

test('one more answer never overturns an eligibility that was already decided', () => {
  const editions = catalog.suppliers.flatMap((each) => each.plans.map(({ latest }) => latest));
  check(fc.constantFrom(...editions), home, home, ({ conditions }, known, more) => {
    const fuller = Object.fromEntries(Object.keys(known).map((fact) => [fact, known[fact] ?? more[fact]]));
    const before = assess(conditions, known).eligibility;
    expect(before === 'unknown' ? before : assess(conditions, fuller).eligibility).toBe(before);
  });
});

test('a year adds up, and with no question open the verdict names the best plan', () => {
  const usage = fc.array(decimal(fc.integer({ min: 0, max: 200 })), { minLength: 12, maxLength: 12 });
  const fuel = { kind: 'prices', prices: catalog.fuelPrices.at(-1).prices };
  const years = catalog.suppliers.map((each) =>
    prepareYear(catalog, each, { from: '2027-01', fuel, subsidy: false }),
  );
  check(fc.constantFrom(...years), home, usage, (year, household, used) => {
    const comparison = compare(year, household, used);
    for (const { cost } of comparison.plans) {
      expect(cost.annual).toEqual(sum(cost.bills.map(({ total }) => total)));
      expect(String(cost.saving.plus(cost.annual))).toBe(String(comparison.baseline.annual));
    }
    const { lead } = verdictOf(comparison, {
      supplier: year.supplier,
      home: household,
      contract: { plan: 'general' },
    });
    const gains = comparison.plans.filter(
      ({ assessment, cost }) => assessment.eligibility !== 'ineligible' && cost.saving.gt(0),
    );
    expect(lead.kind === 'switch' || gains.length === 0).toBe(true);
    expect(lead.plan.assessment.eligibility).not.toBe('ineligible');
    expect(lead.plan.provisos.length > 0 ? comparison.best.id : lead.plan.id).toBe(comparison.best.id);
  });
});

test('a guide shows each bill to the hundred beside it, and adds up whenever its saving is in hundreds', () => {
  const bill = decimal(fc.integer({ min: 0, max: 60_000 }));
  check(bill, bill, (general, plan) => {
    const { before, after, saving } = pairOf(general, plan, true);
    expect([before, after].map((yen) => yen.mod(100).toNumber())).toEqual([0, 0]);
    expect(before.minus(general).abs().toNumber()).toBeLessThanOrEqual(50);
    expect(after.minus(plan).abs().toNumber()).toBeLessThan(100);
    const gap = general.minus(plan).abs();
    const addsUp = before.minus(after).eq(saving);
    // Two halves that round opposite ways are a whole hundred apart.
    const halves = general.mod(100).eq(50) && gap.mod(100).eq(50);
    expect(addsUp || halves || gap.lt(1000) || gap.gte(10_000)).toBe(true);
  });
});
