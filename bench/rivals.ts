import type { DetailedLoadProfileHour, RateElementInterface } from '@bellawatt/electric-rate-engine';

// Each engine in its fastest set-up. Each imports its own code, so that a cold run pays for no other's.

/** Ready prices in yen, with tax. The last band has no edge. */
export type Table = readonly { readonly upTo?: string; readonly basic: string; readonly unit: string }[];

/** From twelve months' usage, January first, to the year's total. */
export type Pricer = (usage: readonly number[]) => number;

const YEAR = 2027;
const MONTHS = Array.from({ length: 12 }, (_, index) => index);

/** As the page does it: the year's rates are worked out once, and kept. */
async function gasKurabe(table: Table): Promise<Pricer> {
  // The whole library is loaded, as a program that imports it would load it.
  const { catalog } = await import('../src/index.ts');
  const { Decimal, decimalOf, numberOf } = await import('../src/engine/decimal.ts');
  const { prepareYear, priceYear } = await import('../src/engine/year.ts');
  const [supplier] = catalog.suppliers;
  const general = supplier?.plans[0];
  if (!supplier || !general) throw new Error('No tariff to put the table in.');
  const bands = table.map(({ upTo, basic, unit }, index) => ({
    name: String(index),
    upTo: upTo ? new Decimal(upTo) : undefined,
    basic: new Decimal(basic),
    unit: new Decimal(unit),
  }));
  const seasons = [{ months: MONTHS.map((index) => index + 1), bands }];
  const prices = { source: general.latest.prices.source, tax: 'included', seasons } as const;
  const latest = { ...general.latest, prices, adjustment: undefined, discounts: [] };
  const { general: rates } = prepareYear(
    catalog,
    { ...supplier, plans: [{ ...general, latest, editions: [latest] }] },
    { from: `${YEAR}-01`, fuel: { kind: 'prices', prices: {} }, subsidy: false },
  );
  return (usage) => numberOf(priceYear(rates, usage.map(decimalOf)).annual);
}

/** It can neither let one band price a whole month nor floor a bill, so it takes only a flat rate in whole yen. */
async function electricRateEngine([flat]: Table): Promise<Pricer> {
  const { LoadProfile, RateCalculator } = (await import('@bellawatt/electric-rate-engine')).default;
  RateCalculator.shouldValidate = false;
  const element = (rateElementType: string, charge?: string): RateElementInterface =>
    ({
      rateElementType,
      name: rateElementType,
      rateComponents: [{ name: rateElementType, charge: Number(charge) }],
    }) as RateElementInterface;
  // It expects 8,760 hours, but a flat rate reads only each one's month and load. So twelve do, overwritten in place.
  const hours = MONTHS.map((month) => ({ month, load: 0 }));
  const calculator = new RateCalculator({
    name: 'gas',
    rateElements: [element('FixedPerMonth', flat?.basic), element('MonthlyEnergy', flat?.unit)],
    loadProfile: new LoadProfile(hours as DetailedLoadProfileHour[], { year: YEAR }),
  });
  return (usage) => {
    for (const hour of hours) hour.load = usage[hour.month] ?? 0;
    return calculator.annualCost();
  };
}

/** The year is one situation, with its checks and warnings off. */
async function publicodes(table: Table): Promise<Pricer> {
  const { default: Engine } = await import('publicodes');
  const charge = ({ basic, unit }: Table[number], usage: string): string | object =>
    Number.isInteger(Number(basic)) && Number.isInteger(Number(unit))
      ? `${basic} + ${unit} * ${usage}`
      : // It rounds but cannot floor. A charge is a whole number of 0.01 yen, so taking 0.495 off first is the same.
        { valeur: `${(Number(basic) - 0.495).toFixed(3)} + ${unit} * ${usage}`, arrondi: 'oui' };
  const bill = (usage: string): string | object =>
    table[0] && table.length === 1
      ? charge(table[0], usage)
      : {
          variations: table.map((band) =>
            band.upTo
              ? { si: `${usage} <= ${band.upTo}`, alors: charge(band, usage) }
              : { sinon: charge(band, usage) },
          ),
        };
  const names = MONTHS.map((month) => `usage${month}`);
  const engine = new Engine(
    {
      ...Object.fromEntries(names.map((name) => [name, 0])),
      year: { somme: names.map(bill) },
    } as ConstructorParameters<typeof Engine>[0],
    { strict: false, warn: false },
  );
  return (usage) =>
    Number(
      engine
        .setSituation(Object.fromEntries(names.map((name, month) => [name, usage[month]])))
        .evaluate('year').nodeValue,
    );
}

export const ENGINES = {
  'gas-kurabe': gasKurabe,
  'electric-rate-engine': electricRateEngine,
  publicodes,
} satisfies Record<string, (table: Table) => Promise<Pricer>>;

export type EngineName = keyof typeof ENGINES;

export interface ColdRun {
  readonly engine: EngineName;
  readonly table: Table;
  readonly usage: readonly number[];
}

/** For a fresh process: loads one engine, sets it up and prices one year. */
export async function runCold({ engine, table, usage }: ColdRun): Promise<{ total: number; ms: number }> {
  const start = performance.now();
  const total = (await ENGINES[engine](table))(usage);
  return { total, ms: performance.now() - start };
}
