import { execFileSync } from 'node:child_process';
import { lastDayOf, monthsFrom } from '../src/engine/calendar.ts';
import { Decimal } from '../src/engine/decimal.ts';
import { findSupplier } from '../src/engine/lookup.ts';
import { rateFor, type Rate } from '../src/engine/rate.ts';
import { priceYear } from '../src/engine/year.ts';
import { catalog } from '../src/index.ts';
import { newHouseholds } from './households.ts';
import { atMost, median, type Figure } from './report.ts';
import { ENGINES, type ColdRun, type EngineName, type Pricer, type Table } from './rivals.ts';

const ROUNDS = 9;
const ROUND_MS = 200;
/** April 2026's, with LPG standing in for propane. */
const FUEL = { lng: new Decimal(85_940), propane: new Decimal(81_040) };
const USAGE = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81];
/** Each year is another household's, and there are too many for any to stay in the processor's cache. */
const YEARS = Array.from({ length: 20_000 }, newHouseholds());
const YEARS_A_STEP = 50;
const FLAT: Table = [{ basic: '1400', unit: '170' }];

function realRates(): Rate[] {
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

const fromFuelPrices: Pricer = (usage) =>
  priceYear(
    realRates(),
    usage.map((used) => new Decimal(used)),
  ).annual.toNumber();

/** The right total, in whole 0.01 yen and with no engine. */
function totalOf(table: Table, usage: readonly number[]): number {
  const sen = (yen?: string): number => Math.round(Number(yen) * 100);
  return usage.reduce((total, used) => {
    const band = table.find(({ upTo }) => !upTo || used <= Number(upTo));
    return total + Math.floor((sen(band?.basic) + sen(band?.unit) * used) / 100);
  }, 0);
}

function verify(engine: string, table: Table, usage: readonly number[], total: number): void {
  const right = totalOf(table, usage);
  if (total !== right) throw new Error(`${engine} gives ${total} yen, not ${right}, for ${usage.join()}.`);
}

function warmMicroseconds(price: Pricer): number {
  const start = performance.now();
  let runs = 0;
  while (performance.now() - start < ROUND_MS) {
    for (const end = runs + YEARS_A_STEP; runs < end; runs += 1) price(YEARS[runs % YEARS.length] ?? USAGE);
  }
  return ((performance.now() - start) * 1000) / runs;
}

function coldMilliseconds(run: ColdRun): number {
  const output = execFileSync(process.execPath, [process.argv[1] ?? '', '--cold', JSON.stringify(run)]);
  const { total, ms } = JSON.parse(output.toString()) as { total: number; ms: number };
  verify(run.engine, run.table, run.usage, total);
  return ms;
}

type Timed = Figure & { readonly time: number };

/** The rounds take turns, so that a busy moment slows all alike. */
function inTurns(unit: string, measures: readonly (readonly [string, () => number])[]): Timed[] {
  const rounds = Array.from({ length: ROUNDS }, () => measures.map(([, measure]) => measure()));
  return measures.map(([what], column) => {
    const time = median(rounds.map((round) => round[column] ?? Number.NaN));
    return { what, time, value: `${time.toFixed(1)} ${unit}` };
  });
}

async function race(task: string, table: Table, engines: readonly EngineName[]): Promise<Timed[]> {
  const warm: [string, () => number][] = [];
  for (const engine of engines) {
    const price = await ENGINES[engine](table);
    for (const usage of YEARS.slice(0, engine === 'publicodes' ? 200 : undefined))
      verify(engine, table, usage, price(usage));
    warm.push([`${task}, warm, ${engine}`, () => warmMicroseconds(price)]);
  }
  const cold = engines.map((engine): [string, () => number] => [
    `${task}, cold, ${engine}`,
    () => coldMilliseconds({ engine, table, usage: USAGE }),
  ]);
  return [...inTurns('µs', warm), ...inTurns('ms', cold)];
}

export async function pricingFigures(): Promise<Figure[]> {
  const banded: Table = (realRates()[0]?.bands ?? []).map(({ band, basicCharge, unitPrice }) => ({
    upTo: band.upTo?.toString(),
    basic: basicCharge.toString(),
    unit: unitPrice.toString(),
  }));
  for (const usage of YEARS.slice(0, 200)) verify('The real tariff', banded, usage, fromFuelPrices(usage));
  const flat = await race('flat rate', FLAT, ['gas-kurabe', 'electric-rate-engine', 'publicodes']);
  const ratio = (state: string): number => {
    const [ours, theirs] = flat.filter(({ what }) => what.includes(state));
    return (ours?.time ?? Number.NaN) / (theirs?.time ?? Number.NaN);
  };
  return [
    ...flat,
    atMost('warm, against electric-rate-engine', ratio('warm'), 1, '×', 2),
    atMost('cold, against electric-rate-engine', ratio('cold'), 1.5, '×', 2),
    ...(await race('bands', banded, ['gas-kurabe', 'publicodes'])),
    ...inTurns('µs', [['bands, warm, gas-kurabe from fuel prices', () => warmMicroseconds(fromFuelPrices)]]),
  ];
}
