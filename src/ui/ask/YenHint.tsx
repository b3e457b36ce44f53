import { memo, type ReactElement } from 'react';
import { MAYBE_YEN, TAKE_AS_YEN, takenAsYen } from '../../i18n/advice/doubts.ts';
import { inMonth } from '../../i18n/ask/form.ts';
import { readNumber } from '../../usage/number.ts';
import { withMonth } from '../../advice/inputs.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useActions, useInputs, useT } from '../state/hooks.ts';

interface Props {
  readonly calendarMonth: number;
  readonly text: string;
}

function TakeAsYen({ calendarMonth, text }: Props): ReactElement {
  const t = useT();
  const inputs = useInputs();
  const { replaceAnswers } = useActions();
  const take = (): void =>
    replaceAnswers(
      { months: withMonth(inputs, calendarMonth, { usage: '', amount: text }).months },
      takenAsYen([calendarMonth]),
    );
  return <Button onClick={take}>{t(TAKE_AS_YEN)}</Button>;
}

/** Catches a billed amount that cannot be a usage at all, such as 21,050 or 9800円. */
export const YenHint = memo(function YenHint({ calendarMonth, text }: Props): ReactElement | null {
  const t = useT();
  if (!readNumber(text, 'usage').fault || !readNumber(text, 'amount').value) return null;
  return (
    <Notice tone="caution" announce>
      <p>{t(inMonth(calendarMonth, MAYBE_YEN))}</p>
      <div className={layout.row}>
        <TakeAsYen calendarMonth={calendarMonth} text={text} />
      </div>
    </Notice>
  );
});
