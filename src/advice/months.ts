import { calendarMonthOf, monthOf, type Month } from '../engine/calendar.ts';
import { costOf, type PlanCost, type PricedPlan } from '../engine/comparison.ts';
import type { Decimal } from '../engine/decimal.ts';
import { attempt, type Attempt } from '../engine/problem.ts';
import { GENERAL } from '../engine/tariff.ts';
import { prepareYear, ratesOfPlan, replayAssumptions, type YearCost } from '../engine/year.ts';
import { isKnown, readingMonth } from '../usage/estimate.ts';
import { readNumber } from '../usage/number.ts';
import { advise, type Advice } from './advice.ts';
import type { Inputs } from './inputs.ts';
import { monthlyPairs, pairOf, type Pair } from './rounding.ts';
import { isGuide, isGuideBill } from './trust.ts';

/** One month's bill under the general tariff, which is `before`, and under a plan, which is `after`. */
export interface MonthPair extends Pair {
  readonly month: Month;
  readonly usage: Decimal;
  /** The usage was given, and not estimated. */
  readonly known: boolean;
  /** The amounts are rounded. */
  readonly guide: boolean;
  /** What the household says that it was billed for this very month. */
  readonly paid?: Decimal;
}

export function monthPairsOf(advice: Advice, general: YearCost, cost: YearCost): MonthPair[] {
  const guide = isGuide(advice, cost, general);
  const pairs = monthlyPairs(general, cost, guide);
  return general.bills.map((bill, at) => ({
    month: monthOf(bill.rate.period.end),
    usage: bill.usage,
    known: isKnown(advice.usage, bill.rate.calendarMonth),
    guide,
    ...(pairs[at] ?? pairOf(bill.total, bill.total, guide)),
  }));
}

/** The last twelve months under one plan, as they would have been billed. */
export interface Replay {
  readonly advice: Advice;
  readonly cost: PlanCost;
  readonly months: readonly MonthPair[];
  readonly year: Pair;
  readonly guide: boolean;
}

export function replayOf(present: Advice, plan: PricedPlan, given: Inputs['months']): Attempt<Replay> {
  const { catalog, supplier, usage, today } = present;
  const paidIn = (month: Month): Decimal | undefined => {
    const calendarMonth = calendarMonthOf(month);
    const { amount = '', year } = given[calendarMonth - 1] ?? {};
    return readingMonth({ calendarMonth, year }, today) === month
      ? readNumber(amount, 'amount').value
      : undefined;
  };
  return attempt(() => {
    const year = prepareYear(catalog, supplier, replayAssumptions(catalog));
    // The present contract is left out, because last year's edition may not have had its discount.
    const advice = advise({ ...present, contract: { plan: GENERAL } }, year, usage, { kind: 'replayed' });
    const { baseline } = advice.comparison;
    const cost = costOf(ratesOfPlan(year, plan.id), advice.comparison.usage, baseline, plan.cost.discount);
    const guide = isGuide(advice, cost, baseline);
    return {
      advice,
      cost,
      months: monthPairsOf(advice, baseline, cost).map((pair, at) => {
        const paid = paidIn(pair.month);
        const [general, own] = [baseline.bills[at], cost.bills[at]];
        // Beside what was paid, a bill that holds to the yen is shown so, though other months are guides.
        const exact = paid && general && own && !isGuideBill(advice, general) && !isGuideBill(advice, own);
        return { ...pair, paid, ...(exact && { guide: false, ...pairOf(general.total, own.total, false) }) };
      }),
      year: pairOf(baseline.annual, cost.annual, guide),
      guide,
    };
  });
}
