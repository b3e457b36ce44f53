import { useEffect, useState, type ReactElement } from 'react';
import { describeDoubt, remedyDone, remedyName } from '../../i18n/advice/doubts.ts';
import type { Doubt } from '../../advice/doubts.ts';
import { remediesOf, withRemedy } from '../../advice/remedies.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useActions, useInputs, useT } from '../state/hooks.ts';

export const doubtId = ({ figures: [{ calendarMonth, figure }] }: Doubt): string =>
  `doubt-${calendarMonth}-${figure}`;

interface Props {
  readonly doubt: Doubt;
  /** The field that takes the focus once the question is answered and gone. */
  readonly fieldId: string;
}

/** Every amount is too small until its last digit, and a slow typist takes a second over each. */
const UNFINISHED_MS = 2500;

/** Asks about a figure beside its field, and offers the likely fix. */
export function DoubtNotice({ doubt, fieldId }: Props): ReactElement | null {
  const t = useT();
  const inputs = useInputs();
  const { update, replaceAnswers } = useActions();

  const { value } = doubt.figures[0];
  const unfinished = doubt.kind === 'amount' && value.lt(doubt.usual) ? value.toString() : undefined;
  const [waitedFor, setWaitedFor] = useState<string>();
  useEffect(() => {
    const ask = (): void => setWaitedFor(unfinished);
    const timer = setTimeout(ask, UNFINISHED_MS);
    // A tap, as on 次へ, shows that the typing is over.
    addEventListener('click', ask, true);
    return () => {
      clearTimeout(timer);
      removeEventListener('click', ask, true);
    };
  }, [unfinished]);
  if (unfinished && unfinished !== waitedFor) return null;

  return (
    <Notice tone="caution" announce>
      <p id={doubtId(doubt)} tabIndex={-1}>
        {t(describeDoubt(doubt))}
      </p>
      <div className={layout.row}>
        {remediesOf(doubt).map((remedy) => (
          <Button
            key={remedy}
            onClick={({ detail }) => {
              const { months } = withRemedy(inputs, doubt, remedy);
              const done = remedyDone(remedy, doubt);
              if (done) replaceAnswers({ months }, done);
              else update({ months });
              // After any other tap, the focus would only raise the phone's keyboard.
              if (remedy === 'retype' || detail === 0) document.getElementById(fieldId)?.focus();
            }}
          >
            {t(remedyName(remedy, doubt))}
          </Button>
        ))}
      </div>
    </Notice>
  );
}
