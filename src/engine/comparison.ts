import { Decimal, numberOf } from './decimal.ts';
import { assess, type Assessment } from './eligibility.ts';
import type { Household } from './household.ts';
import { findDiscount, findPlan } from './lookup.ts';
import { attempt, type Attempt, type Problem } from './problem.ts';
import type { Rate } from './rate.ts';
import type { Grade } from './source.ts';
import type { Discount, Edition, Plan } from './tariff.ts';
import { gradeOf, priceYear, ratesOfPlan, type Year, type YearCost, type YearlyUsage } from './year.ts';

/** A plan, with the discount that the home has on it. */
export interface Contract {
  readonly plan: string;
  readonly discount?: string;
}

export interface PlanCost extends YearCost {
  readonly discount?: Discount;
  /** The general tariff's annual cost less this one. Negative for a loss. */
  readonly saving: Decimal;
}

export interface PlanResult {
  readonly id: string;
  /** The edition in force for the first month. */
  readonly edition: Edition;
  readonly assessment: Assessment;
  readonly discounts: readonly { readonly discount: Discount; readonly assessment: Assessment }[];
  /** Exactly one of `cost` and `problem` is present. */
  readonly cost?: PlanCost;
  readonly problem?: Problem;
}

export type PricedPlan = PlanResult & { readonly cost: PlanCost };

export interface Comparison {
  readonly year: Year;
  readonly usage: YearlyUsage;
  readonly baseline: YearCost;
  /** Every plan of the supplier, the general tariff first. */
  readonly plans: readonly PlanResult[];
  /** The cheapest eligible plan. Absent when an eligible plan could not be priced. */
  readonly best?: PricedPlan;
  /** What the home's present contract would cost. */
  readonly current?: Attempt<PlanCost>;
}

export const isPriced = (plan: PlanResult): plan is PricedPlan => plan.cost !== undefined;
export const isEligible = (plan: Pick<PlanResult, 'assessment'>): boolean =>
  plan.assessment.eligibility === 'eligible';

export const isRuledOut = (plan: Pick<PlanResult, 'assessment'>): boolean =>
  plan.assessment.eligibility === 'ineligible';

export const costsLess = (one: YearCost, other: YearCost): boolean =>
  numberOf(one.annual) < numberOf(other.annual);

/** The first of the cheapest, so a tie goes to the general tariff. */
export function cheapest<Priced extends PricedPlan>(plans: readonly Priced[]): Priced | undefined {
  return plans.reduce<Priced | undefined>(
    (best, next) => (best && !costsLess(next.cost, best.cost) ? best : next),
    undefined,
  );
}

export function costOf(
  rates: readonly Rate[],
  usage: YearlyUsage,
  baseline: YearCost,
  discount?: Discount,
): PlanCost {
  const { bills, annual } = priceYear(rates, usage, discount?.id);
  return { bills, annual, discount, saving: new Decimal(numberOf(baseline.annual) - numberOf(annual)) };
}

/** The weakest grade of the prices behind a plan's saving. */
export const gradeOfSaving = (cost: YearCost, baseline: YearCost): Grade =>
  gradeOf([...cost.bills, ...baseline.bills]);

function resultOf(
  plan: Plan,
  rates: Attempt<readonly Rate[]>,
  home: Household,
  usage: YearlyUsage,
  baseline: YearCost,
  held?: string,
): PlanResult {
  const edition = rates.value?.[0]?.edition ?? plan.latest;
  const discounts = edition.discounts.map((discount) => ({
    discount,
    assessment: assess(discount.conditions, home),
  }));
  const [id, assessment] = [plan.id, assess(edition.conditions, home)];
  if (rates.problem) return { id, edition, assessment, discounts, problem: rates.problem };

  const automatic = edition.discounts.find((each) => each.automatic);
  const { value: cost, problem } = attempt(() =>
    discounts
      // A home keeps the discount that it has until an answer rules it out.
      .filter((each) => isEligible(each) || (each.discount.id === held && !isRuledOut(each)))
      .map(({ discount }) => costOf(rates.value, usage, baseline, discount))
      .reduce(
        (best, next) => (costsLess(next, best) ? next : best),
        costOf(rates.value, usage, baseline, automatic),
      ),
  );
  return { id, edition, assessment, discounts, cost, problem };
}

export function compare(year: Year, home: Household, usage: YearlyUsage, contract?: Contract): Comparison {
  const baseline = priceYear(year.general, usage);
  const plans = year.plans.map(({ plan, rates }) =>
    resultOf(plan, rates, home, usage, baseline, plan.id === contract?.plan ? contract.discount : undefined),
  );
  const eligible = plans.filter(isEligible);
  const best = eligible.every(isPriced) ? cheapest(eligible) : undefined;
  if (!contract) return { year, usage, baseline, plans, best };

  const plan = findPlan(year.supplier, contract.plan);
  const { edition = plan.latest, cost } = plans.find(({ id }) => id === plan.id) ?? {};
  const discount = contract.discount ? findDiscount(edition, contract.discount) : undefined;
  const current =
    cost && cost.discount === discount
      ? { value: cost }
      : attempt(() => costOf(ratesOfPlan(year, plan.id), usage, baseline, discount));
  return { year, usage, baseline, plans, best, current };
}

/** Month by month, the general tariff's bill less the plan's. */
export function monthlySavings(cost: YearCost, baseline: YearCost): Decimal[] {
  return cost.bills.map((bill, index) => (baseline.bills[index] ?? bill).total.minus(bill.total));
}
