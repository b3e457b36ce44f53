import { boardOf } from '../../advice/board.ts';
import { offerName } from '../../i18n/names.ts';
import { savingAsShown } from '../../storage/quoting.ts';
import { sameAnswers, type AppliedFor, type Visit } from '../../storage/visit.ts';
import { useEvaluation, useForm, useInputs } from '../state/hooks.ts';

export interface AppliedPlan {
  /** Every plan that would save this home something. */
  readonly plans: readonly AppliedFor[];
  readonly key: string;
  readonly choose: (key: string) => void;
  /** The chosen plan, unless it is the one that was advised. */
  readonly other?: AppliedFor;
}

/** The plan that an application is for. It is the bar chosen on the board, or else the saved visit's, or the advised one. */
export function useAppliedPlan(stored?: Visit): AppliedPlan {
  const { advice } = useEvaluation();
  const inputs = useInputs();
  const [chosen, choose] = useForm('offer', '');
  if (advice?.verdict.lead.kind !== 'switch') return { plans: [], key: '', choose };
  const { open, featured } = boardOf(advice);
  // If only the notes have changed, the figure that was saved stays as it is.
  const saved = stored && sameAnswers(stored.inputs, inputs) ? stored.appliedFor : undefined;
  const plans = open
    .filter(({ plan }) => plan.cost.annual.lt(advice.verdict.now.cost.annual))
    .map(({ key, plan }) =>
      key === saved?.key ? saved : { key, plan: offerName(plan), saving: savingAsShown(advice, plan) },
    );
  const wanted = chosen || stored?.appliedFor?.key;
  const other = plans.find(({ key }) => key === wanted && key !== featured.key);
  return { plans, key: other?.key ?? featured.key, choose, other };
}
