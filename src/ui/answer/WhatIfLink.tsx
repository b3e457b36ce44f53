import type { ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { hasWhatIf, thinkingOf } from '../../advice/what-if/thinking.ts';
import { notCounted, WHAT_IF_LINKS } from '../../i18n/what-if/links.ts';
import { Link } from '../controls/Link.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useInputs, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';

/** Says that the board leaves out what the home is thinking of, or its fuel cell's electricity, and leads to the what-if. */
export function WhatIfLink({ advice }: { readonly advice: Advice }): ReactElement | null {
  const t = useT();
  const inputs = useInputs();
  if (!hasWhatIf(inputs)) return null;
  const choices = thinkingOf(inputs);
  const { wouldItPay, notItsWorth, gasAlone, itsWorth } = WHAT_IF_LINKS;
  const [remark, label] =
    choices.length > 0
      ? [notCounted(choices), wouldItPay]
      : [advice.verdict.lead.kind === 'switch' ? notItsWorth : gasAlone, itsWorth];
  return (
    <Notice>
      <div>
        <p>{t(remark)}</p>
        <Link to={ROUTES.whatIf}>{t(label)}</Link>
      </div>
    </Notice>
  );
}
