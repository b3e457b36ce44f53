import { marginOnAverage } from './near-miss.ts';
import { owed, priceAt, solve, type Trial } from './trial.ts';
import type { Bill } from '../bill.ts';
import { monthOf, monthsBetween, type Month } from '../calendar.ts';
import { Decimal, percentOf } from '../decimal.ts';
import { averageFuelPrice, PRICE_STEP, yenPerStep } from '../fuel-adjustment.ts';
import { fuelRecordOf } from '../lookup.ts';
import { attempt } from '../problem.ts';
import { LIMITS } from '../quantity.ts';
import type { Formula } from '../tariff.ts';

/** A fitted fuel level is close to the nearest month on record, between the lowest and highest on record, or neither. */
type Likelihood = 'near' | 'in-range' | 'unlikely';

/** The steps of the fuel formula that explain a figure on a slip. */
export interface FuelFit {
  /** The bills at the lowest and the highest such step. */
  readonly low: Bill;
  readonly high: Bill;
  /** Only one step fits, and it is below any cap, so it stands for one level of fuel prices. */
  readonly single: boolean;
  readonly likelihood: Likelihood;
  /** The same bill at the recorded prices that lie closest in time. */
  readonly nearest?: NearestBill;
}

export interface NearestBill {
  readonly month: Month;
  readonly bill: Bill;
}

/** How far, in percent, an average price may lie from the record and still be near. Both are our judgement. */
const NEAR = { ownMonth: new Decimal(1), otherMonth: new Decimal(15) };

interface Recorded {
  readonly month: Month;
  readonly average: Decimal;
}

/** The formula's average price in each month on record, the closest in time first. */
function recordedAverages({ catalog, period }: Trial, formula: Formula): Recorded[] {
  const distance = ({ month }: Recorded): number => Math.abs(monthsBetween(month, period.end));
  return catalog.fuelPrices
    .flatMap(({ month, prices }) => {
      const average = attempt(() => averageFuelPrice(formula, { prices }).result).value;
      return average ? [{ month, average: Decimal.min(average, formula.average.cap ?? average) }] : [];
    })
    .toSorted((a, b) => distance(a) - distance(b));
}

export function nearestBill(trial: Trial, formula: Formula): NearestBill | undefined {
  const [nearest] = recordedAverages(trial, formula);
  const bill = nearest && attempt(() => priceAt(trial, { kind: 'average', price: nearest.average })).value;
  return bill && { month: nearest.month, bill };
}

/** How far the recorded average of the slip's own month may be off. */
function marginOfRecord(trial: Trial): Decimal | number {
  const record = fuelRecordOf(trial.catalog, monthOf(trial.period.end));
  const bill = record && attempt(() => priceAt(trial, { kind: 'prices', ...record })).value;
  return (bill && marginOnAverage(trial, bill)?.margin) ?? 0;
}

function likelihoodOf(trial: Trial, formula: Formula, low: Decimal, high: Decimal): Likelihood {
  const recorded = recordedAverages(trial, formula);
  const [nearest] = recorded;
  if (!nearest) return 'unlikely';
  const overlaps = (from: Decimal, to: Decimal): boolean => low.lte(to) && high.gte(from);
  const own = nearest.month === monthOf(trial.period.end);
  const margin = Decimal.max(
    percentOf(nearest.average, own ? NEAR.ownMonth : NEAR.otherMonth),
    own ? marginOfRecord(trial) : 0,
  );
  if (overlaps(nearest.average.minus(margin), nearest.average.plus(margin))) return 'near';
  const averages = recorded.map(({ average }) => average);
  return !own && overlaps(Decimal.min(...averages), Decimal.max(...averages)) ? 'in-range' : 'unlikely';
}

function fit(trial: Trial, like: Bill, measure: (bill: Bill) => Decimal, to: Decimal): FuelFit | undefined {
  const { table, taxPercent } = like.rate;
  const formula = table.adjustment;
  if (!formula) return undefined;
  const { base, average } = formula;
  const stepOf = (price: Decimal | number): number =>
    base.price.neg().plus(price).divToInt(PRICE_STEP).toNumber();
  const averageAt = (step: number): Decimal => base.price.plus(step * PRICE_STEP);
  const billAt = (step: number): Bill =>
    priceAt(trial, { kind: 'adjustment', yen: yenPerStep(formula, taxPercent).times(step) });

  const top = stepOf(average.cap ?? LIMITS.fuelPrice.max);
  const steps = solve([stepOf(0), top], (step) => attempt(() => measure(billAt(step))).value, to);
  if (!steps) return undefined;
  const [first, last] = steps;
  return {
    low: billAt(first),
    high: billAt(last),
    single: first === last && last < top,
    likelihood: likelihoodOf(trial, formula, averageAt(first), averageAt(last)),
    nearest: nearestBill(trial, formula),
  };
}

/** The steps that give the slip's amount. `like` is the same bill at any fuel level. */
export function fitAmount(trial: Trial, like: Bill): FuelFit | undefined {
  return fit(trial, like, (bill) => owed(trial, bill), trial.amount);
}

/** The steps that give this bill's unit price. */
export function fitUnitPrice(trial: Trial, bill: Bill): FuelFit | undefined {
  return fit(trial, bill, ({ row }) => row.adjustedUnitPrice, bill.row.adjustedUnitPrice);
}

/** The adjustment as a supplier prints it: what is left of it once the unit price is cut. */
export function printedAdjustment({ row }: Bill): Decimal {
  return row.adjustedUnitPrice.minus(row.band.unit);
}
