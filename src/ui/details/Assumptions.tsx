import type { ReactElement } from 'react';
import { wordFinding } from '../../i18n/advice/verdict.ts';
import { DETAILS } from '../../i18n/details/details.ts';
import type { Customer } from '../../usage/estimate.ts';
import { Notice } from '../controls/Notice.tsx';
import { Screen } from '../controls/Screen.tsx';
import { YearFields } from '../controls/YearFields.tsx';
import { useActions, useEvaluation, useInputs, useT } from '../state/hooks.ts';

export function Assumptions({ customer }: { readonly customer: Customer }): ReactElement {
  const t = useT();
  const { advice, obstacle } = useEvaluation();
  const { update } = useActions();
  const problem = obstacle?.kind === 'refused' ? obstacle.problem : undefined;
  return (
    <Screen title={DETAILS.assumptions}>
      <YearFields customer={customer} year={useInputs()} problem={problem} onChange={update} />
      {advice && (
        <Notice announce>
          <strong>{t(wordFinding(advice).sentence)}</strong>
        </Notice>
      )}
    </Screen>
  );
}
