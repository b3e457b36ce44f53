import { cheapest } from '../../engine/comparison.ts';
import type { Condition } from '../../engine/eligibility.ts';
import type { Household } from '../../engine/household.ts';
import { Refusal } from '../../engine/problem.ts';
import type { Omission } from '../../engine/tariff.ts';
import type { YearlyUsage } from '../../engine/year.ts';
import { advise, type Advice } from '../advice.ts';
import type { Offer } from '../offers.ts';
import { plansLacking } from '../verdict.ts';

/** The home before or after the change, and the plan that it is then on. */
export interface Side {
  readonly advice: Advice;
  readonly offer: Offer;
}

/** Refuses when a plan that the home may take has no price, as the verdict does. */
function checked(advice: Advice): Advice {
  for (const finding of [advice.verdict.lead, ...advice.verdict.also])
    if (finding.kind === 'unpriced' && finding.plan.problem) throw new Refusal(finding.plan.problem);
  return advice;
}

export const presentSide = (advice: Advice): Side => ({ advice, offer: checked(advice).verdict.now });

/** The same customer with other equipment and gas, on the cheapest plan that an ordinary such home may take. */
export function changedSide(today: Advice, change: Household, gas: YearlyUsage): Side {
  const home = { ...today.home, ...change };
  const months = today.usage.months.map((month, index) => ({ ...month, usage: gas[index] ?? month.usage }));
  const advice = checked(
    advise({ ...today, home }, today.comparison.year, { ...today.usage, months }, today.fuel),
  );
  const { now, likely } = advice.verdict;
  return { advice, offer: cheapest([now, ...likely]) ?? now };
}

/** An owner who gives up the unit and takes the cheapest plan. */
export const cheapestWithoutUnit = (today: Advice, gas: YearlyUsage): Side =>
  changedSide(today, { generator: 'none', outputW: undefined }, gas);

/** That owner stays on the present plan, unless it needed the unit. */
export function staying(side: Side): Side {
  const { lead, now } = side.advice.verdict;
  return lead.kind === 'unqualified' ? side : { ...side, offer: now };
}

const asksForUnit = (condition: Condition): boolean =>
  condition.kind === 'generator' && condition.oneOf.includes('fuel-cell');

/** The cheapest plan or discount that an owner may take only with the unit, if it beats the present one. */
export function unitPlanSide(today: Advice): Side | undefined {
  const { now, likely } = today.verdict;
  const offer = cheapest(
    likely.filter(
      ({ edition, cost }) =>
        cost.annual.lt(now.cost.annual) &&
        [...edition.conditions, ...(cost.discount?.conditions ?? [])].some(asksForUnit),
    ),
  );
  return offer && { advice: today, offer };
}

/** Whether any plan or discount that we hold of the supplier's is for homes with a fuel cell. */
export const holdsFuelCellPlan = ({ comparison }: Advice): boolean =>
  comparison.plans.some(({ edition }) =>
    [edition, ...edition.discounts].flatMap(({ conditions }) => conditions).some(asksForUnit),
  );

/** The supplier's plans that we do not price, and that only the change would open to the home. */
export function lackingAfter(today: Advice, after: Side): Omission[] {
  const already = plansLacking(today);
  return plansLacking(after.advice).filter((omission) => !already.includes(omission));
}
