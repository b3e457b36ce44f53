import type { PlanResult } from '../../engine/comparison.ts';
import { assess } from '../../engine/eligibility.ts';
import type { Household } from '../../engine/household.ts';
import type { Advice } from '../advice.ts';
import type { Addition, ChangeInput } from './input.ts';
import { hasAlready } from './thinking.ts';

/** The choices that would open a plan to the home, or none if no equipment that we can weigh would. */
export function choicesToOpen(
  { home }: Advice,
  plan: PlanResult,
): Pick<ChangeInput, 'choices' | 'heater'> | undefined {
  const candidates: [Addition, Household][] = [
    ['floor-heating', { roomHeating: true }],
    ['bath-dryer', { bathDryer: true }],
    ['condensing-heater', { condensingHeater: true }],
    ['gas-heater', { gasHeater: 'fan' }],
    ['gas-heater', { gasHeater: 'ff' }],
    ['fuel-cell', { generator: 'fuel-cell', outputW: undefined }],
  ];
  const failures = (facts: Household): number =>
    assess(plan.edition.conditions, facts).conditions.filter(
      ({ eligibility }) => eligibility === 'ineligible',
    ).length;
  let [facts, choices] = [home, [] as Addition[]];
  for (const [addition, change] of candidates) {
    const helps =
      !hasAlready((fact) => facts[fact], addition) && failures({ ...facts, ...change }) < failures(facts);
    if (helps) [facts, choices] = [{ ...facts, ...change }, [...choices, addition]];
  }
  const opens = choices.length > 0 && assess(plan.edition.conditions, facts).eligibility !== 'ineligible';
  if (!opens || (choices.includes('fuel-cell') && (home.generator ?? 'none') !== 'none')) return undefined;
  return { choices, heater: facts.gasHeater === 'ff' ? 'ff' : 'fan' };
}
