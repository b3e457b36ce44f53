import { isPriced, type PlanResult, type PricedPlan } from '../../engine/comparison.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { ELIGIBILITY_NAMES } from '../../i18n/engine/conditions.ts';
import { planName } from '../../i18n/names.ts';
import { RESULT } from '../../i18n/result.ts';
import { en, ja, list, say, type Text } from '../../i18n/text.ts';
import { isEstimate, type Advice } from '../../advice/advice.ts';

/** How a plan looks, the same in every chart and on its card. The dashes tell lines apart without colour. */
export interface Look {
  readonly colour: string;
  readonly dashes?: string;
}

export interface Series extends Look {
  readonly plan: PricedPlan;
  /** Its name, with whatever keeps its figure from being an offer. */
  readonly label: Text;
  readonly muted: boolean;
  /** Its cost rests on estimated prices or usage. */
  readonly estimated: boolean;
}

const DASHES = [undefined, '10 4', '12 4 2 4', '2 4'];

export function lookOf({ comparison }: Advice, { id }: Pick<PlanResult, 'id'>): Look {
  if (id === GENERAL) return { colour: 'var(--plan-0)', dashes: '4 4' };
  const place = (comparison.plans.findIndex((plan) => plan.id === id) - 1) % DASHES.length;
  return { colour: `var(--plan-${place + 1})`, dashes: DASHES[place] };
}

export function seriesOf(advice: Advice): Series[] {
  return advice.comparison.plans.filter(isPriced).map((plan) => {
    const { eligibility } = plan.assessment;
    const name = planName(plan.edition, plan.cost.discount);
    const caveat = list([
      eligibility !== 'eligible' && ELIGIBILITY_NAMES[eligibility],
      plan.edition.reference && RESULT.reference,
    ]);
    return {
      ...lookOf(advice, plan),
      plan,
      label: caveat.ja ? say(ja`${name}［${caveat}］`, en`${name} [${caveat.en.toLowerCase()}]`) : name,
      muted: caveat.ja !== '',
      estimated: isEstimate(advice, plan.cost),
    };
  });
}
