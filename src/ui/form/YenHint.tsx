import { memo, type ReactElement } from 'react';
import { inMonth, USAGE_FORM } from '../../i18n/form.ts';
import { readNumber } from '../../usage/number.ts';
import { withMonth } from '../../visits/inputs.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/language.tsx';
import { useActions } from '../state/workspace.tsx';

/** Hardly any home uses this many m³ in a month, and hardly any bill is fewer yen. */
const LIKELY_YEN_FROM = 1000;

interface Props {
  readonly calendarMonth: number;
  readonly text: string;
}

/** Catches a billed amount that was typed as a usage, and offers to take it as what it is. */
export const YenHint = memo(function YenHint({ calendarMonth, text }: Props): ReactElement | null {
  const t = useT();
  const { update } = useActions();
  if (!readNumber(text, 'amount').value?.gte(LIKELY_YEN_FROM)) return null;
  return (
    <Notice tone="caution" announce>
      <p>{t(inMonth(calendarMonth, USAGE_FORM.maybeYen))}</p>
      <div className={layout.row}>
        <Button
          onClick={() => update((inputs) => withMonth(inputs, calendarMonth, { usage: '', amount: text }))}
        >
          {t(USAGE_FORM.takeAsYen)}
        </Button>
      </div>
    </Notice>
  );
});
