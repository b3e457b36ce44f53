import {
  cheapest,
  isEligible,
  isPriced,
  type Comparison,
  type PlanResult,
  type PricedPlan,
} from './comparison.ts';
import { Decimal } from './decimal.ts';
import type { Fact } from './household.ts';
import { GENERAL, type Discount } from './tariff.ts';
import { priceYear, type YearlyUsage } from './year.ts';

export type Finding =
  /** This plan, with its discount, beats what the home pays now. */
  | { readonly kind: 'switch'; readonly plan: PricedPlan }
  /** The home is on the cheapest plan it may take. `rival` is the nearest one that it could take instead. */
  | { readonly kind: 'stay'; readonly plan: PricedPlan; readonly rival?: PricedPlan }
  /** One more answer decides whether the home may take a plan that could be cheaper. */
  | { readonly kind: 'answer'; readonly plan: PlanResult; readonly fact: Fact }
  /** One more answer decides whether the home gets a discount that would lower its cost. */
  | {
      readonly kind: 'answer-discount';
      readonly plan: PlanResult;
      readonly fact: Fact;
      readonly discount: Discount;
    }
  /** The contract's own wording leaves it open. */
  | { readonly kind: 'ask-supplier'; readonly plan: PlanResult }
  /** The home qualifies, but our edition is too old to promise a saving from. */
  | { readonly kind: 'reference'; readonly plan: PlanResult }
  | { readonly kind: 'unpriced'; readonly plan: PlanResult }
  /** By its answers the home does not qualify for the plan that it is on. */
  | { readonly kind: 'unqualified'; readonly plan: PlanResult };

export interface Verdict {
  readonly lead: Finding;
  readonly also: readonly Finding[];
}

function openQuestion(plan: PlanResult): Finding {
  const [fact] = plan.assessment.missing;
  return fact ? { kind: 'answer', plan, fact } : { kind: 'ask-supplier', plan };
}

function discountQuestion(plan: PricedPlan, usage: YearlyUsage, toBeat: Decimal): Finding[] {
  const rates = plan.cost.bills.map(({ rate }) => rate);
  const prospects = plan.discounts.flatMap(({ discount, assessment: { missing } }) => {
    const [fact] = missing;
    return fact ? [{ discount, fact, annual: priceYear(rates, usage, discount.id).annual }] : [];
  });
  const [best] = prospects.toSorted((a, b) => a.annual.cmp(b.annual));
  return best?.annual.lt(toBeat)
    ? [{ kind: 'answer-discount', plan, fact: best.fact, discount: best.discount }]
    : [];
}

export function verdictOf({ plans, current, baseline, usage }: Comparison): Verdict {
  const currentId = current?.plan ?? GENERAL;
  const held = plans.find(({ id }) => id === currentId);
  const unqualified = held?.assessment.eligibility === 'ineligible' ? held : undefined;
  // A home that is on a plan may keep it, though it has not answered every question.
  const open = plans.filter((plan) => isEligible(plan) || (plan === held && !unqualified));
  const comparable = open.filter(isPriced).filter((plan) => !plan.edition.reference);
  const best = cheapest(comparable);
  if (!best) throw new Error('The general tariff is always open and priced.');

  const blockers = open.flatMap((plan): Finding[] => {
    if (!plan.cost) return [{ kind: 'unpriced', plan }];
    return plan.edition.reference ? [{ kind: 'reference', plan }] : [];
  });
  const questions = plans
    .filter((plan) => plan.assessment.eligibility === 'unknown' && plan !== held)
    .filter(({ cost, edition }) => !cost || edition.reference || cost.annual.lt(best.cost.annual))
    .toSorted((a, b) => Number(a.edition.reference ?? false) - Number(b.edition.reference ?? false))
    .map(openQuestion);

  const paysNow = current?.cost.value?.annual ?? baseline.annual;
  const gains = best.cost.annual.lt(paysNow);
  const change: Finding[] = gains ? [{ kind: 'switch', plan: best }] : [];
  // Nothing can be said to beat a plan that has no price, or the home's own plan at outdated prices.
  const overriding = blockers.filter(({ kind, plan }) => kind === 'unpriced' || plan === held);
  const [lead, ...also]: Finding[] = [
    ...(unqualified ? [{ kind: 'unqualified', plan: unqualified } as const] : []),
    ...(overriding.length > 0 ? overriding : change),
    ...blockers.filter((finding) => !overriding.includes(finding)),
    ...questions,
    ...comparable.flatMap((plan) => discountQuestion(plan, usage, Decimal.min(best.cost.annual, paysNow))),
  ];
  if (lead) return { lead, also };

  const kept = comparable.find((plan) => plan === held) ?? best;
  const cost = current?.cost.value ?? kept.cost;
  const rival = cheapest(comparable.filter((plan) => plan !== kept));
  return { lead: { kind: 'stay', plan: { ...kept, cost }, rival }, also: [] };
}
