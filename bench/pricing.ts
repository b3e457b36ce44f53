import { Decimal } from '../src/engine/decimal.ts';
import { findSupplier } from '../src/engine/lookup.ts';
import { rateFor, type Rate } from '../src/engine/rate.ts';
import { priceYear } from '../src/engine/year.ts';
import { catalog } from '../src/index.ts';
import { lastDayOf, monthsFrom } from '../src/engine/calendar.ts';
import { median, type Figure } from './report.ts';
import { electricRateEngine, publicodes, type Pricer } from './rivals.ts';

const ROUNDS = 9;
const ROUND_MS = 300;
/** April 2026's, with LPG standing in for propane. */
const FUEL = { lng: new Decimal(85_940), propane: new Decimal(81_040) };
const USAGE = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81];
/** From a tenth of that home's usage to over three times it, so that every band is used. */
const YEARS = Array.from({ length: 32 }, (_, index) =>
  USAGE.map((usage) => Math.round((usage * (index + 1)) / 10)),
);

function rates(): Rate[] {
  const supplier = findSupplier(catalog, 'tsuyama-gas');
  const fuel = { kind: 'prices', prices: FUEL } as const;
  return monthsFrom('2027-01', 12).map((month) =>
    rateFor(catalog, {
      supplier,
      plan: 'fuel-cell',
      period: { end: lastDayOf(month) },
      fuel,
      subsidy: new Decimal(0),
    }),
  );
}

function microseconds(price: Pricer): number {
  const start = performance.now();
  let runs = 0;
  while (performance.now() - start < ROUND_MS) {
    for (let index = 0; index < YEARS.length; index += 1) price(index);
    runs += YEARS.length;
  }
  return ((performance.now() - start) * 1000) / runs;
}

export function pricingFigures(): Figure[] {
  const prepared = rates();
  const [january] = prepared;
  if (!january) throw new Error('No rates.');
  const ours = (loaded: readonly Rate[], index: number): number =>
    priceYear(
      loaded,
      (YEARS[index] ?? []).map((usage) => new Decimal(usage)),
    ).annual.toNumber();
  const pricers = {
    'gas-kurabe': (index: number): number => ours(prepared, index),
    'gas-kurabe, also working out the rates each time': (index: number): number => ours(rates(), index),
    'electric-rate-engine': electricRateEngine(january, YEARS),
    publicodes: publicodes(january, FUEL, YEARS),
  };
  YEARS.forEach((_, index) => {
    if (pricers.publicodes(index) !== ours(prepared, index))
      throw new Error(`publicodes gives another total for year ${index}.`);
    if (!(pricers['electric-rate-engine'](index) > 0))
      throw new Error('electric-rate-engine gives no total.');
  });

  // The rounds take turns, so that a busy moment slows all alike.
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(pricers).map(microseconds));
  const times = new Map(
    Object.keys(pricers).map((name, column) => [name, median(rounds.map((round) => round[column] ?? 0))]),
  );
  const ratio = (rival: string, least: number): Figure => {
    const value = (times.get(rival) ?? 0) / (times.get('gas-kurabe') ?? 0);
    return {
      what: `times as fast as ${rival}`,
      value: value.toFixed(0),
      goal: { text: `≥ ${least}`, met: value >= least },
    };
  };
  return [
    ...[...times].map(([what, time]) => ({ what, value: `${time.toFixed(1)} µs` })),
    ratio('electric-rate-engine', 30),
    ratio('publicodes', 200),
  ];
}
