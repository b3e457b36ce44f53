import type { Lost } from '../engine/clawback.ts';
import {
  cheapest,
  costsLess,
  isEligible,
  isPriced,
  isRuledOut,
  type Comparison,
  type Contract,
  type PlanCost,
  type PlanResult,
} from '../engine/comparison.ts';
import { assess, type Condition } from '../engine/eligibility.ts';
import { once } from '../engine/once.ts';
import { isEntered } from '../engine/source.ts';
import { GENERAL, type Omission, type Supplier } from '../engine/tariff.ts';
import type { Customer } from '../usage/estimate.ts';
import { likeliestFirst, offersOf, type Offer } from './offers.ts';

export type Finding =
  /** This plan beats what the home pays now. `better` is a discount on it that one more answer could open. */
  | { readonly kind: 'switch'; readonly plan: Offer; readonly better?: Offer }
  /** The home is on the cheapest plan it may take. `rival` is the nearest one that it could take instead. */
  | { readonly kind: 'stay'; readonly plan: Offer; readonly rival?: Offer }
  /** Nothing here beats the general tariff, but we hold no plan of the supplier's, or are `lacking` one for such a home. */
  | {
      readonly kind: 'no-plans';
      readonly plan: Offer;
      readonly rival?: Offer;
      readonly lacking: readonly Omission[];
    }
  | { readonly kind: 'unpriced'; readonly plan: PlanResult }
  /** The home does not qualify for its plan or its discount. `plan` is what it will pay instead of `paid`. */
  | {
      readonly kind: 'unqualified';
      readonly plan: Offer;
      readonly lost: Lost;
      readonly held: PlanResult;
      readonly paid?: PlanCost;
    };

export interface Verdict {
  readonly lead: Finding;
  readonly also: readonly Finding[];
  /** What the home pays if it applies for nothing. Every saving is measured from it. */
  readonly now: Offer;
  /** One for each plan that the home may take: the verdict's first, then the likeliest and cheapest. */
  readonly offers: readonly Offer[];
  /** Every plan with every discount that an ordinary such home may take. */
  readonly likely: readonly Offer[];
  /** The plans that are ruled out or have no price. */
  readonly closed: readonly PlanResult[];
}

const isLikely = ({ unlikely }: Offer): boolean => unlikely.length === 0;

function lossOf(held: PlanResult | undefined, { discount }: Contract): Lost | undefined {
  if (held && isRuledOut(held)) return 'plan';
  return held?.discounts.some((each) => each.discount.id === discount && isRuledOut(each))
    ? 'discount'
    : undefined;
}

/** The cheapest likely offer that saves anything, or else the likeliest that would. */
function switchFrom(now: Offer, all: readonly Offer[]): Finding | undefined {
  const gains = all.filter(({ cost }) => costsLess(cost, now.cost));
  const outdated = ({ edition }: Offer): number => Number(edition.reference ?? false);
  const plan =
    cheapest(gains.filter(isLikely)) ??
    gains.toSorted((a, b) => outdated(a) - outdated(b) || likeliestFirst(a, b))[0];
  if (!plan) return undefined;
  const better = cheapest(gains.filter(({ id, cost }) => id === plan.id && costsLess(cost, plan.cost)));
  return { kind: 'switch', plan, better: isLikely(plan) ? better : undefined };
}

/** What the supplier offers and we do not price, less any plan for equipment that the user has pasted one for. */
export const notCoveredBy = once(({ notCovered, plans }: Supplier): Omission[] => {
  const pasted = plans
    .filter(({ latest }) => isEntered(latest.prices.source))
    .flatMap(({ latest }) => latest.conditions);
  const placeOf = (condition: Condition): string =>
    condition.kind === 'heating' ? condition.where : condition.kind;
  return notCovered.filter(
    ({ conditions }) => !conditions.some((own) => pasted.some((each) => placeOf(each) === placeOf(own))),
  );
});

/** The supplier's plans that we do not price, and that this home has the equipment for. */
export const plansLacking = ({ supplier, home }: Customer): Omission[] =>
  notCoveredBy(supplier).filter(
    ({ conditions }) => conditions.length > 0 && assess(conditions, home).eligibility === 'eligible',
  );

export function verdictOf(comparison: Comparison, customer: Customer): Verdict {
  const { plans, current } = comparison;
  const { home, contract } = customer;
  const all: Offer[] = [];
  for (const plan of plans.filter(isPriced)) all.push(...offersOf(plan, comparison, home, contract));
  const [general] = all;
  if (!general) throw new Error('The general tariff is always open and priced.');

  const held = plans.find(({ id }) => id === contract.plan);
  const paid = current?.value;
  const lost = lossOf(held, contract);
  const kept = all.find(({ id }) => id === contract.plan) ?? general;
  const now = paid && !lost ? { ...kept, cost: paid } : kept;

  const unqualified: Finding[] = held && lost ? [{ kind: 'unqualified', plan: now, lost, held, paid }] : [];
  // Nothing can be said to beat a plan that has no price.
  const unpriced = plans
    .filter((plan) => !plan.cost && (isEligible(plan) || (plan === held && !lost)))
    .map((plan): Finding => ({ kind: 'unpriced', plan }));
  const change = unpriced.length === 0 && switchFrom(now, all);
  const holdsPlans = plans.some(
    ({ id, edition }) => id !== GENERAL && !edition.seller && !isEntered(edition.prices.source),
  );
  // A plan that the user entered is what they came to compare, whoever may take it.
  const rival = cheapest(
    all.filter((offer) => offer.id !== now.id && (isLikely(offer) || isEntered(offer.edition.prices.source))),
  );
  const lacking = plansLacking(customer);
  const stay: Finding =
    now.id === GENERAL && (!holdsPlans || lacking.length > 0)
      ? { kind: 'no-plans', plan: now, rival, lacking }
      : { kind: 'stay', plan: now, rival };
  const [lead = stay, ...also] = [...unqualified, ...unpriced, ...(change ? [change] : [])];

  const featured = 'provisos' in lead.plan ? [lead.plan] : [];
  const ranked = [...new Set([...featured, ...all.toSorted(likeliestFirst)])];
  return {
    lead,
    also,
    now,
    offers: ranked.filter((offer) => ranked.find(({ id }) => id === offer.id) === offer),
    likely: all.filter(isLikely),
    closed: plans.filter((plan) => !all.some(({ id }) => id === plan.id)),
  };
}
