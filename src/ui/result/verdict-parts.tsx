import type { ReactElement } from 'react';
import { RESULT } from '../../i18n/result.ts';
import { roughly } from '../../advice/rounding.ts';
import { amount } from '../../i18n/advice/savings.ts';
import type { WordedFinding } from '../../i18n/advice/verdict.ts';
import { savingOf, type Advice } from '../../advice/advice.ts';
import { useT } from '../state/language.tsx';

// The verdict's card and the proposal each set these in their own style.

/** The verdict's sentence, with its amount in a `strong`. */
export function Sentence({ sentence, amount: parts }: WordedFinding): ReactElement {
  const highlight = parts?.size;
  const t = useT();
  const whole = t(sentence);
  if (!highlight) return <>{whole}</>;
  const at = whole.indexOf(t(highlight));
  return (
    <>
      {whole.slice(0, at)}
      <strong>{t(highlight)}</strong>
      {whole.slice(at + t(highlight).length)}
    </>
  );
}

/** The year's cost now and after the change, if the verdict is to change. */
export function BeforeAndAfter({
  advice,
  className,
}: {
  readonly advice: Advice;
  readonly className?: string;
}): ReactElement | null {
  const t = useT();
  const { lead } = advice.verdict;
  if (lead.kind !== 'switch') return null;
  const { current, baseline } = advice.comparison;
  const now = current?.cost.value ?? baseline;
  const { yen, estimated } = savingOf(advice, lead.plan.cost, now);
  const percent = yen.times(100).div(now.annual);
  const subtracts = !estimated || roughly(now.annual).minus(roughly(lead.plan.cost.annual)).eq(roughly(yen));
  return (
    <p className={className}>
      {t(now.bills[0]?.rate.edition.name ?? '')} <span>{t(amount(now.annual, estimated))}</span> →{' '}
      <strong>{t(amount(lead.plan.cost.annual, estimated))}</strong>{' '}
      {percent.gte(1) && <span>(−{percent.toFixed(estimated ? 0 : 1)}%)</span>}{' '}
      {!subtracts && <span>{t(RESULT.rounded)}</span>}
    </p>
  );
}
