import { factsNeeded } from '../engine/eligibility.ts';
import type { Fact } from '../engine/household.ts';
import type { Customer } from '../usage/estimate.ts';

const ORDER: readonly Fact[] = [
  'generator',
  'outputW',
  'roomHeating',
  'bathDryer',
  'condensingHeater',
  'heaterSize',
  'housing',
  'meter',
];

/** What the supplier's plans and discounts need to know of this home, in the order asked. */
export function factsToAsk({ supplier, home }: Customer): Fact[] {
  const editions = supplier.plans.flatMap((plan) => plan.editions);
  const conditions = editions
    .flatMap((edition) => [edition, ...edition.discounts])
    .flatMap((each) => each.conditions);
  const needed = factsNeeded(conditions, home);
  return ORDER.filter((fact) => needed.has(fact));
}
