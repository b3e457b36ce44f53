import type { PlanResult } from '../../engine/comparison.ts';
import type { Appraisal } from '../../usage/appraisal.ts';

export default function BeforeYouApply(_props: {
  readonly appraisal: Appraisal;
  readonly plan: PlanResult;
}): null {
  return null;
}
