import { memo, type ReactElement } from 'react';
import { MAYBE_YEN, TAKE_AS_YEN } from '../../i18n/doubts.ts';
import { inMonth } from '../../i18n/form.ts';
import { readNumber } from '../../usage/number.ts';
import { withMonth } from '../../visits/inputs.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/language.tsx';
import { useActions } from '../state/workspace.tsx';

interface Props {
  readonly calendarMonth: number;
  readonly text: string;
}

/** Catches a billed amount that cannot be a usage at all, such as 21,050 or 9800円, and offers to take it as what it is. */
export const YenHint = memo(function YenHint({ calendarMonth, text }: Props): ReactElement | null {
  const t = useT();
  const { update } = useActions();
  if (!readNumber(text, 'usage').fault || !readNumber(text, 'amount').value) return null;
  return (
    <Notice tone="caution" announce>
      <p>{t(inMonth(calendarMonth, MAYBE_YEN))}</p>
      <div className={layout.row}>
        <Button
          onClick={() => update((inputs) => withMonth(inputs, calendarMonth, { usage: '', amount: text }))}
        >
          {t(TAKE_AS_YEN)}
        </Button>
      </div>
    </Notice>
  );
});
