import {
  costOf,
  costsLess,
  isRuledOut,
  type Comparison,
  type Contract,
  type PlanCost,
  type PricedPlan,
} from '../engine/comparison.ts';
import { Decimal, numberOf } from '../engine/decimal.ts';
import { assess, type Assessment, type Condition } from '../engine/eligibility.ts';
import type { Household } from '../engine/household.ts';
import { once } from '../engine/once.ts';

/** A plan with one of its discounts, which nothing known of the home rules out. */
export interface Offer extends PricedPlan {
  /** The conditions that the home is not known to meet. */
  readonly provisos: readonly Condition[];
  /** Those of them that an ordinary home would not meet either: equipment, and what only the supplier can say. */
  readonly unlikely: readonly Condition[];
}

/** What nearly every home would answer. It says nothing of equipment, which most homes lack. */
const ordinary = once((home: Household): Household =>
  Object.assign({}, home, {
    housing: home.housing ?? 'dedicated',
    meter: home.meter ?? new Decimal(6),
    outputW: home.outputW ?? new Decimal(home.generator === 'gas-engine' ? 1000 : 700),
    heaterSize: home.heaterSize ?? new Decimal(24),
  }),
);

const unmet = ({ eligibility, conditions }: Assessment): Condition[] =>
  eligibility === 'eligible'
    ? []
    : conditions.filter((each) => each.eligibility !== 'eligible').map(({ condition }) => condition);

/** Once the user has said which equipment a pasted plan is for, its unread conditions are taken to be ordinary ones. */
function decisive(conditions: readonly Condition[]): readonly Condition[] {
  const read = conditions.filter((condition) => !(condition.kind === 'stated' && condition.unread));
  return read.length > 0 ? read : conditions;
}

type Open = Pick<Offer, 'provisos' | 'unlikely'>;

const SETTLED: Open = { provisos: [], unlikely: [] };

/** For a home, what is still open in a list of conditions. */
const openFor = once((home: Household) =>
  once((conditions: readonly Condition[]): Open => ({
    provisos: unmet(assess(conditions, home)),
    unlikely: unmet(assess(decisive(conditions), ordinary(home))),
  })),
);

/** The plan with the best discount that is certain, then with each cheaper one that is still open. */
export function offersOf(
  plan: PricedPlan,
  { usage, baseline }: Comparison,
  home: Household,
  contract: Contract,
): Offer[] {
  if (isRuledOut(plan)) return [];
  // A home that is on a plan may keep it, though it has not answered every question.
  const own = plan.id === contract.plan ? SETTLED : openFor(home)(plan.edition.conditions);
  const offer = (cost: PlanCost, { provisos, unlikely }: Open): Offer => ({
    provisos: own.provisos.concat(provisos),
    unlikely: own.unlikely.concat(unlikely),
    ...plan,
    cost,
  });
  const offers = [offer(plan.cost, SETTLED)];
  for (const { discount, assessment } of plan.discounts) {
    if (assessment.eligibility !== 'unknown') continue;
    const rates = plan.cost.bills.map(({ rate }) => rate);
    const cost = costOf(rates, usage, baseline, discount);
    if (costsLess(cost, plan.cost)) offers.push(offer(cost, openFor(home)(discount.conditions)));
  }
  return offers;
}

/** The fewest unlikely conditions first, then the cheapest. */
export const likeliestFirst = (a: Offer, b: Offer): number =>
  a.unlikely.length - b.unlikely.length || numberOf(a.cost.annual) - numberOf(b.cost.annual);
