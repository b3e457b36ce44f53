import { priceBill, type Bill } from './bill.ts';
import { lastDayOf, monthsBetween, monthsFrom, type Month } from './calendar.ts';
import { Decimal, sum, ZERO } from './decimal.ts';
import { editionOn, findDiscount, findPlan } from './lookup.ts';
import { nearestRate, type NearestRate } from './nearest-rate.ts';
import { Refusal } from './problem.ts';
import { GENERAL, type Catalog, type Discount, type Edition, type Supplier } from './tariff.ts';
import type { Provision, Terms } from './terms.ts';
import { hasRoughPrices, usageIn, type YearlyUsage } from './year.ts';

/** What the home stopped qualifying for, and the clause that settles it. */
const CLAWBACKS = {
  plan: 'clawback',
  discount: 'discount-clawback',
} as const satisfies Record<string, Provision>;
export type Lost = keyof typeof CLAWBACKS;

interface ClawbackRequest {
  readonly supplier: Supplier;
  readonly plan: string;
  readonly lost: Lost;
  /** The first and the last reading month that were billed without qualifying. */
  readonly from: Month;
  readonly through: Month;
}

interface ClawbackRates {
  readonly month: Month;
  readonly paid: NearestRate;
  readonly due: NearestRate;
}

interface ClawbackMonth {
  readonly month: Month;
  readonly paid: Bill;
  readonly due: Bill;
  readonly difference: Decimal;
  readonly borrowedFuel?: Month;
  /** The general tariff that we have is newer than this bill. */
  readonly borrowedEdition: boolean;
  /** Fuel prices, an edition or a price table stood in for the real one. */
  readonly estimated: boolean;
}

export interface Clawback {
  readonly months: readonly ClawbackMonth[];
  readonly difference: Decimal;
  /** The difference, but never under zero: the contracts charge one and promise no refund. */
  readonly owed: Decimal;
}

export function lossesOf({ provisions }: Terms): Lost[] {
  return (['plan', 'discount'] as const).filter((lost) => provisions?.[CLAWBACKS[lost]]);
}

/** The part that does not depend on usage. The contracts set no limit on how far back it reaches. */
export function clawbackRates(catalog: Catalog, request: ClawbackRequest): ClawbackRates[] {
  const { supplier, plan, lost, from, through } = request;
  if (through < from) throw new Refusal({ code: 'months-reversed', from, through });
  return monthsFrom(from, monthsBetween(from, through) + 1).map((month) => {
    const period = { start: `${month}-01`, end: lastDayOf(month) };
    // The plan's own edition is never borrowed: what was paid under one that we lack is not known.
    const { terms = {} } = editionOn(findPlan(supplier, plan), period.end);
    if (!lossesOf(terms).includes(lost)) throw new Refusal({ code: 'no-clawback-rule' });
    const paid = nearestRate(catalog, { supplier, plan, period });
    const due = lost === 'plan' ? nearestRate(catalog, { supplier, plan: GENERAL, period }) : paid;
    return { month, paid, due };
  });
}

/** `held` is the discount that was billed, and `kept` one that the home still qualified for on the plan. */
export function clawback(
  rates: readonly ClawbackRates[],
  usage: YearlyUsage,
  discounts: { readonly held?: string; readonly kept?: string } = {},
): Clawback {
  const price = ({ rate }: NearestRate, discount?: string): Bill =>
    priceBill(rate, usageIn(usage, rate.calendarMonth), discount && findDiscount(rate.edition, discount).id);
  const months = rates.map(({ month, ...each }): ClawbackMonth => {
    const paid = price(each.paid, discounts.held);
    const due = price(each.due, discounts.kept);
    const borrowedFuel = each.paid.borrowedFuel ?? each.due.borrowedFuel;
    const { borrowedEdition } = each.due.rate;
    const estimated = Boolean(borrowedFuel) || [paid, due].some(hasRoughPrices);
    return {
      month,
      paid,
      due,
      difference: due.total.minus(paid.total),
      borrowedFuel,
      borrowedEdition,
      estimated,
    };
  });
  const difference = sum(months.map((month) => month.difference));
  return { months, difference, owed: Decimal.max(difference, ZERO) };
}

/** The discounts that a home can still qualify for: those that do not need all that the lost one needed. */
export function discountsLeft(edition: Edition, lost: Discount): Discount[] {
  const needs = ({ conditions }: Discount): string[] =>
    conditions.map((condition) => JSON.stringify({ ...condition, source: undefined, clause: undefined }));
  return edition.discounts.filter(
    (other) => !other.automatic && !needs(lost).every((need) => needs(other).includes(need)),
  );
}
