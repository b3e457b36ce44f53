import { Fragment, memo, type ReactElement } from 'react';
import { CALENDAR_MONTHS } from '../../engine/calendar.ts';
import { inMonth, USAGE_FORM } from '../../i18n/form.ts';
import { calendarMonthName } from '../../i18n/format.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import type { Text } from '../../i18n/text.ts';
import type { Doubt } from '../../advice/doubts.ts';
import { withMonth } from '../../advice/inputs.ts';
import { FieldError } from '../controls/Field.tsx';
import { faultIn, NumberInput } from '../controls/NumberInput.tsx';
import { useEvaluation } from '../state/evaluation.tsx';
import { usePasteToRead } from '../state/import.ts';
import { useT } from '../state/language.tsx';
import { useActions, useWorkspace } from '../state/workspace.tsx';
import { doubtId, DoubtNotice } from './DoubtNotice.tsx';
import styles from './form.module.css';
import { YenHint } from './YenHint.tsx';

const COLUMNS = 3;
const ROWS = [0, 1, 2, 3].map((row) => CALENDAR_MONTHS.slice(row * COLUMNS, (row + 1) * COLUMNS));

export const monthFieldId = (calendarMonth: number): string => `usage-${calendarMonth}`;

interface CellProps {
  readonly calendarMonth: number;
  readonly text: string;
  readonly estimate?: string;
  readonly invalid: boolean;
  /** The id of the question about this month's figure. */
  readonly question?: string;
}

const Cell = memo(function Cell({
  calendarMonth,
  text,
  estimate,
  invalid,
  question,
}: CellProps): ReactElement {
  const t = useT();
  const { update } = useActions();
  const id = monthFieldId(calendarMonth);
  const paste = usePasteToRead({ firstMonth: calendarMonth });
  return (
    <div>
      <div className={styles.month}>
        <label htmlFor={id}>{t(calendarMonthName(calendarMonth))}</label>
        {estimate && (
          <span id={`${id}-estimate`} className={styles.estimate}>
            {t(USAGE_FORM.estimated)}
          </span>
        )}
      </div>
      <NumberInput
        id={id}
        quantity="usage"
        value={text}
        placeholder={estimate}
        enterKeyHint="next"
        aria-invalid={invalid}
        aria-describedby={invalid ? `${id}-error` : (question ?? (estimate && `${id}-estimate`))}
        data-doubted={question && ''}
        onPaste={paste}
        onKeyDown={({ key, nativeEvent }) => {
          if (key === 'Enter' && !nativeEvent.isComposing)
            document.getElementById(monthFieldId(calendarMonth + 1))?.focus();
        }}
        onChange={(usage) => update((inputs) => withMonth(inputs, calendarMonth, { usage }))}
      />
    </div>
  );
});

/** `asksHere` is false while the slip's fields ask about doubted figures instead. */
export function MonthGrid({ asksHere }: { readonly asksHere: boolean }): ReactElement {
  const { months } = useWorkspace().inputs;
  const { usage, amountProblems, doubts = [] } = useEvaluation();
  const doubtOf = (calendarMonth: number): Doubt | undefined =>
    doubts.find(({ figures }) => figures.some((each) => each.calendarMonth === calendarMonth));

  const errorOf = (calendarMonth: number): Text | undefined => {
    const { usage: text = '', amount = '' } = months[calendarMonth - 1] ?? {};
    const problem = amountProblems[calendarMonth - 1];
    return text.trim()
      ? faultIn(text, 'usage')
      : (faultIn(amount, 'amount') ?? (problem && describeProblem(problem)));
  };

  return (
    <div className={styles.months}>
      {ROWS.map((row) => (
        <Fragment key={row[0]}>
          {row.map((calendarMonth) => {
            const month = usage?.months[calendarMonth - 1];
            const doubt = doubtOf(calendarMonth);
            return (
              <Cell
                key={calendarMonth}
                calendarMonth={calendarMonth}
                text={months[calendarMonth - 1]?.usage ?? ''}
                estimate={month && month.basis !== 'known' ? String(month.usage) : undefined}
                invalid={Boolean(errorOf(calendarMonth))}
                question={doubt && doubtId(doubt)}
              />
            );
          })}
          {row.map((calendarMonth) => {
            const error = errorOf(calendarMonth);
            const id = `${monthFieldId(calendarMonth)}-error`;
            return error && <FieldError key={id} id={id} error={inMonth(calendarMonth, error)} />;
          })}
          {asksHere &&
            row.map((calendarMonth) => (
              <YenHint
                key={`yen-${calendarMonth}`}
                calendarMonth={calendarMonth}
                text={months[calendarMonth - 1]?.usage ?? ''}
              />
            ))}
          {doubts
            .filter(({ figures }) => asksHere && row.includes(figures[0].calendarMonth))
            .map((doubt) => (
              <DoubtNotice
                key={doubtId(doubt)}
                doubt={doubt}
                fieldId={monthFieldId(doubt.figures[0].calendarMonth)}
              />
            ))}
        </Fragment>
      ))}
    </div>
  );
}
