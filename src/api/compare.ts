import { slipEvidenceOf } from '../advice/billed-as.ts';
import { usualFuel } from '../advice/usual-fuel.ts';
import { addMonths, CALENDAR_MONTHS, monthOf, type Day, type Month } from '../engine/calendar.ts';
import type { Decimal } from '../engine/decimal.ts';
import type { Fact, Household } from '../engine/household.ts';
import { findDiscount, findPlan, findSupplier, latestFuelRecord } from '../engine/lookup.ts';
import { Refusal } from '../engine/problem.ts';
import { GENERAL, type Catalog, type FuelPrices } from '../engine/tariff.ts';
import { prepareYear, replayAssumptions, type Assumptions } from '../engine/year.ts';
import { advise, type Advice, type FuelOrigin } from '../advice/advice.ts';
import { fromFacts, type FactRow } from '../advice/facts.ts';
import { doubtsOf, type Doubt } from '../advice/doubts.ts';
import { completeYear, usageOfReading, type Customer } from '../usage/estimate.ts';
import type { Reading } from '../usage/reading.ts';
import {
  fields,
  figure,
  flag,
  fuelPrices,
  InputError,
  month,
  oneOf,
  orInputError,
  required,
  text,
  twelveFigures,
  type Figure,
  type FuelFigures,
  type Reader,
} from './request.ts';

/** A fact that is left out is unknown. */
type HomeRequest = {
  readonly [Each in Fact]?: NonNullable<Household[Each]> extends Decimal ? Figure : Household[Each];
};

export interface CompareRequest {
  readonly supplier: string;
  /** Twelve figures in m³, January first. A null is estimated from the others. */
  readonly usage: readonly (Figure | null)[];
  readonly home?: HomeRequest;
  /** The plan that the home is on, without its supplier, and its discount. Default: the general tariff. */
  readonly plan?: string;
  readonly discount?: string;
  /** The first reading month, `YYYY-MM`. Default: next month in Japan. */
  readonly from?: string;
  /** Default: the latest known. */
  readonly fuel?: FuelFigures;
  readonly subsidy?: boolean;
  /** Prices the last twelve months as they would have been billed. Not with `from` or `fuel`. */
  readonly replay?: boolean;
}

/** Whose plans are priced, and for which year. */
export interface YearQuestion {
  readonly supplier: string;
  readonly from?: Month;
  readonly fuel?: FuelPrices;
  readonly subsidy?: boolean;
  readonly replay?: boolean;
}

export interface Question extends YearQuestion {
  readonly readings: readonly Reading[];
  readonly home?: Household;
  readonly plan?: string;
  readonly discount?: string;
}

const twelveMonths: Reader<Reading[]> = (given, name) =>
  twelveFigures('usage')(given, name).map((usage, index) => ({ calendarMonth: index + 1, usage }));

export const readerOf = (row: FactRow): Reader<unknown> =>
  row.kind === 'number' ? figure(row.quantity) : row.kind === 'choice' ? oneOf(row.choices) : flag;

export const COMPARE_FIELDS = {
  supplier: text,
  usage: twelveMonths,
  home: fields(fromFacts((row, fact) => [fact, readerOf(row)])) as Reader<Household>,
  plan: text,
  discount: text,
  from: month,
  fuel: fuelPrices,
  subsidy: flag,
};

const readRequest = fields({ ...COMPARE_FIELDS, replay: flag });

export const questionOf = (given: unknown): Question => questionWith(readRequest(given, ''));

export function questionWith({ supplier, usage, ...rest }: ReturnType<typeof readRequest>): Question {
  return { ...rest, supplier: required(supplier, 'supplier'), readings: required(usage, 'usage') };
}

/** Prices that were not given stay at the latest known, but a given LPG or propane price stands in for the other. */
function overLatest(given: FuelPrices, latest: FuelPrices): FuelPrices {
  const { lng, butane } = latest;
  return given.lpg || given.propane ? { lng, butane, ...given } : { ...latest, ...given };
}

/** The months to price and their fuel prices. */
export function yearAsked(question: YearQuestion, catalog: Catalog, today: Day): [Assumptions, FuelOrigin] {
  const { from, fuel = {}, subsidy = false, replay } = question;
  const entered = Object.keys(fuel).length > 0;
  if (replay && (from || entered))
    throw new InputError(
      `replay takes the last twelve months at their own fuel prices, so it cannot go with ${from ? 'from' : 'fuel'}.`,
    );
  if (replay) return [replayAssumptions(catalog), { kind: 'replayed' }];
  const { level, origin }: ReturnType<typeof usualFuel> = entered
    ? {
        level: { kind: 'prices', prices: overLatest(fuel, latestFuelRecord(catalog).prices) },
        origin: { kind: 'entered' },
      }
    : usualFuel(catalog, findSupplier(catalog, question.supplier));
  return [{ from: from ?? addMonths(monthOf(today), 1), fuel: level, subsidy }, origin];
}

/** The page holds its amounts back while a figure is doubted. A program gets the amounts and the doubts together. */
export interface Answer extends Advice {
  readonly doubts: readonly Doubt[];
}

export function answerQuestion(question: Question, catalog: Catalog, today: Day): Answer {
  return orInputError(() => {
    const { readings, home = {}, plan = GENERAL, discount } = question;
    const supplier = findSupplier(catalog, question.supplier);
    if (discount) findDiscount(findPlan(supplier, plan).latest, discount);
    const customer: Customer = { catalog, supplier, contract: { plan, discount }, home, today };

    const months = CALENDAR_MONTHS.map((month) =>
      readings.find(({ calendarMonth }) => calendarMonth === month),
    );
    const given = months.map((reading) => {
      const found = reading && usageOfReading(reading, customer);
      if (found?.problem) throw new Refusal(found.problem);
      return found?.value;
    });
    const usage = completeYear(
      given,
      customer,
      months.map((reading) => reading?.yearAgo),
    );
    if (!usage) throw new InputError('The usage of at least one month is needed.');

    const [assumptions, fuel] = yearAsked(question, catalog, today);
    const advice = advise(customer, prepareYear(catalog, supplier, assumptions), usage, fuel);
    return { ...advice, ...slipEvidenceOf(readings, customer), doubts: doubtsOf(readings, customer) };
  });
}
