import { priceBill } from '../engine/bill.ts';
import { calendarMonthOf, lastDayOf, monthOf, type Month, monthsFrom } from '../engine/calendar.ts';
import { Decimal, percentOf } from '../engine/decimal.ts';
import { findPlan, findSupplier, subsidyOf } from '../engine/lookup.ts';
import { nearestRate, type NearestRate } from '../engine/nearest-rate.ts';
import { attempt } from '../engine/problem.ts';
import { rateFor } from '../engine/rate.ts';
import { GENERAL, type Catalog, type Edition } from '../engine/tariff.ts';
import { readNumber } from '../usage/number.ts';
import type { PriceAnswers } from './conversion.ts';
import type { Shelf } from './entered.ts';
import type { Outcome } from './proposal.ts';

// Where the user does not know what kind of price is printed, each kind is tried against a bill.

const CHOICES = {
  kind: ['adjusted', 'base'],
  tax: ['included', 'excluded'],
  subsidised: ['yes', 'no'],
} as const;

/** Every way to fill in what the user does not know, the commonest first. */
function candidatesOf(catalog: Catalog, answers: PriceAnswers): PriceAnswers[] {
  return (answers.unsure ?? [])
    .filter(
      (question) => !answers[question] && (question !== 'subsidised' || subsidyOf(catalog, answers.month)),
    )
    .reduce(
      (all, question) =>
        all.flatMap((each) => CHOICES[question].map((choice) => ({ ...each, [question]: choice }))),
      [answers],
    );
}

/** What the user has typed of the month, which comes before our records. */
interface Printed {
  readonly adjustment?: Decimal;
  readonly subsidy?: Decimal;
}

/** A month's bill under an edition that need not be in the catalog yet. `rough`: another month's fuel stood in. */
function billUnder(
  catalog: Catalog,
  edition: Edition,
  month: Month,
  { usage, discount }: Test,
  { adjustment, subsidy }: Printed,
): { total: Decimal; rough: boolean } | undefined {
  const { plans, ...rest } = findSupplier(catalog, edition.supplier);
  const others = plans.filter(({ id }) => id !== edition.plan);
  const supplier = {
    ...rest,
    plans: [...others, { id: edition.plan, editions: [edition], latest: edition }],
  };
  const request = { supplier, plan: edition.plan, period: { end: lastDayOf(month) }, subsidy };
  return attempt(() => {
    const { rate, borrowedFuel }: NearestRate = adjustment
      ? { rate: rateFor(catalog, { ...request, fuel: { kind: 'adjustment', yen: adjustment } }) }
      : nearestRate(catalog, request);
    return { total: priceBill(rate, usage, discount).total, rough: borrowedFuel !== undefined };
  }).value;
}

/** A tax conversion may move a bill by a yen or two. */
const SAME_BILL_YEN = 2;
/** Derived fuel prices move a bill by less than one part in so many, which is no sign of a mistake. */
const NEAR_MISS_PARTS = 100;
/** A sheet is tried on a small home's month. Plans differ least there, so the kind of price shows most. */
export const SMALL_MONTH = new Decimal(15);

interface Test {
  readonly usage: Decimal;
  /** What a bill for that usage should come close to: the slip's amount, or else ours. */
  readonly amount?: Decimal;
  readonly like: Edition;
  readonly discount?: string;
  /** An unknown tax basis is taken as included, and not tried both ways. */
  readonly taxIncluded?: boolean;
}

/** Corrects by the answers given, or by those of the unknown ones that bring a bill closest. */
export function bestGuess(
  { catalog, today }: Shelf,
  given: PriceAnswers,
  test: Test,
  correct: (answers: PriceAnswers, guessed: boolean) => Outcome,
): Outcome {
  const { amount, like, taxIncluded } = test;
  const month = given.month || monthOf(today);
  const candidates = candidatesOf(catalog, given);
  const outcomes = candidates
    .filter(({ tax }) => !taxIncluded || given.tax || tax !== 'excluded')
    .map((answers) => ({ answers, outcome: correct(answers, false) }));
  const tried = outcomes.map(({ answers, outcome }) => {
    // Only an adjusted price needs the typed adjustment, but a base price is billed with it too.
    const adjustment = [
      outcome,
      ...outcomes.filter((each) => each.answers.tax === answers.tax).map((each) => each.outcome),
    ]
      .map(({ proposal }) => proposal?.conversion.adjustment)
      .find((each) => each?.printed)?.yen;
    const subsidy = answers.subsidised === 'yes' ? readNumber(answers.subsidy, 'subsidy').value : undefined;
    const billOf = (edition: Edition): ReturnType<typeof billUnder> =>
      billUnder(catalog, edition, month, test, { adjustment, subsidy });
    const bill = outcome.proposal && billOf(outcome.proposal.edition);
    const target = amount ?? billOf(like)?.total;
    const miss = bill && target ? bill.total.minus(target).abs() : new Decimal(Number.MAX_SAFE_INTEGER);
    return { answers, outcome, bill, miss };
  });
  const [best] = tried.toSorted((a, b) => a.miss.cmp(b.miss));
  // A guess must not be the only kind that could be worked out.
  const stuck = tried.find(({ outcome }) => outcome.gaps.length > 0);
  if (stuck || !best?.outcome.proposal) return (stuck ?? best)?.outcome ?? correct(given, false);

  const proven = Boolean(amount) && !best.bill?.rough && best.miss.lte(SAME_BILL_YEN);
  const guess = candidates.length > 1 ? { answers: best.answers, proven } : undefined;
  const { proposal, ...rest } = guess && !proven ? correct(best.answers, true) : best.outcome;
  const misses = amount && !proven && !best.bill?.rough && best.miss.times(NEAR_MISS_PARTS).gt(amount);
  return {
    ...rest,
    proposal: proposal && { ...proposal, guess, wouldBill: misses ? best.bill?.total : undefined },
  };
}

/** Plans save on heavy use. One that takes this much off a small month probably has another base for its adjustment. */
const MOST_PERCENT_OFF = 8;

/** Whether a new plan is too cheap beside the general tariff in any of its seasons, from a month on. */
export function undercuts({ catalog }: Shelf, plan: Edition, general: Edition, from: Month): boolean {
  const test = { usage: SMALL_MONTH, like: general };
  const year = monthsFrom(from, 12);
  return plan.prices.seasons.some(({ months }) => {
    const month = year.find((each) => months.includes(calendarMonthOf(each))) ?? from;
    const [own, usual] = [plan, general].map(
      (edition) => billUnder(catalog, edition, month, test, {})?.total,
    );
    return own && usual && usual.minus(own).gte(percentOf(usual, new Decimal(MOST_PERCENT_OFF)));
  });
}

/** The earlier general tariff under whose fuel formula a plan's base prices would not be too cheap. */
export function formerGeneral(
  shelf: Shelf,
  plan: Edition,
  general: Edition,
  from: Month,
): Edition | undefined {
  return findPlan(findSupplier(shelf.catalog, general.supplier), GENERAL).editions.findLast(
    ({ effective, prices, adjustment }) =>
      effective < general.effective &&
      prices.tax === general.prices.tax &&
      !undercuts(shelf, { ...plan, adjustment }, general, from),
  );
}
