import type { YearlyUsage } from './bill-book.ts';
import type { Bill } from './bill.ts';
import { addMonths, lastDayOf, monthsFrom, type Month } from './calendar.ts';
import { ZERO } from './decimal.ts';
import { compareFormulas, impliedFuelPrices, type FuelLevel } from './fuel-adjustment.ts';
import { findPlan, latestFuelRecord } from './lookup.ts';
import { once } from './once.ts';
import { attempt, Refusal, type Attempt } from './problem.ts';
import { rateFor, type Rate } from './rate.ts';
import { weakest, type Grade } from './source.ts';
import { GENERAL, type Catalog, type Edition, type Plan, type Supplier } from './tariff.ts';

export interface Assumptions {
  /** The first of the twelve reading months. */
  readonly from: Month;
  /**
   * This fuel level holds all year. An adjustment is the general tariff's. A replay has none, as each month has its
   * own.
   */
  readonly fuel?: FuelLevel;
  readonly subsidy: boolean;
}

/** The twelve months that end with the newest fuel prices, each as it would have been billed. */
export const replayAssumptions = (catalog: Catalog): Assumptions => ({
  from: addMonths(latestFuelRecord(catalog).month, -11),
  subsidy: true,
});

/** Twelve months' rates for each of a supplier's plans, ready for any usage. */
export interface Year {
  readonly supplier: Supplier;
  readonly assumptions: Assumptions;
  readonly months: readonly Month[];
  readonly general: readonly Rate[];
  readonly plans: readonly { readonly plan: Plan; readonly rates: Attempt<readonly Rate[]> }[];
}

export { priceYear, usageIn, type YearCost, type YearlyUsage } from './bill-book.ts';

/** Gives a year's usage as floats, for the usage model and the limits of doubt. */
export const sizesOf = once((year: YearlyUsage): readonly number[] => year.map(Number));

/** A printed adjustment holds only for tables on the same formula. Others get the fuel prices it implies. */
export function levelForTable(
  catalog: Catalog,
  level: FuelLevel,
  printedFor: Rate,
  table: Edition,
): FuelLevel {
  const formula = printedFor.table.adjustment;
  if (level.kind !== 'adjustment' || compareFormulas(formula, table.adjustment) === 'same') return level;
  const latest = latestFuelRecord(catalog).prices;
  return {
    kind: 'prices',
    prices: formula ? impliedFuelPrices(formula, level.yen, printedFor.taxPercent, latest) : latest,
  };
}

/** Refuses when the general tariff cannot be priced, for then there is nothing to compare with. */
export function prepareYear(catalog: Catalog, supplier: Supplier, assumptions: Assumptions): Year {
  const { from, fuel } = assumptions;
  const months = monthsFrom(from, 12);
  // A replay reaches into the past, where a plan's first edition stands in for those that we lack.
  const common = { supplier, subsidy: assumptions.subsidy ? undefined : ZERO, orFirstEdition: !fuel };
  const general = months.map((month) =>
    rateFor(catalog, { ...common, plan: GENERAL, period: { end: lastDayOf(month) }, fuel }),
  );
  const ratesOf = (plan: Plan): readonly Rate[] =>
    plan.id === GENERAL
      ? general
      : general.map((baseline) =>
          rateFor(catalog, {
            ...common,
            plan: plan.id,
            period: baseline.period,
            fuel: fuel && ((table) => levelForTable(catalog, fuel, baseline, table)),
          }),
        );
  const plans = supplier.plans.map((plan) => ({ plan, rates: attempt(() => ratesOf(plan)) }));
  return { supplier, assumptions, months, general, plans };
}

export function ratesOfPlan(year: Year, planId: string): readonly Rate[] {
  const plan = findPlan(year.supplier, planId);
  const rates = year.plans.find((each) => each.plan === plan)?.rates;
  if (rates?.problem) throw new Refusal(rates.problem);
  return rates?.value ?? [];
}

/** A bill has the grade of its price row, unless its discount is an estimate. */
const gradeOfBill = ({ row, discount }: Bill): Grade =>
  discount?.rule.source.grade === 'estimated' ? 'estimated' : row.cited.source.grade;

/** The weakest grade among the prices that these bills used. */
export function gradeOf(bills: readonly Bill[]): Grade {
  return weakest(bills.map(gradeOfBill));
}

/** Its prices are estimated, outdated, second-hand or borrowed from a later edition, so it does not hold to the yen. */
export const hasRoughPrices = (bill: Bill): boolean =>
  gradeOfBill(bill) === 'estimated' ||
  Boolean(bill.rate.table.reference) ||
  Boolean(bill.rate.edition.secondHand) ||
  bill.rate.borrowedEdition;
