import { Fragment, memo, type ReactElement } from 'react';
import { CALENDAR_MONTHS } from '../../engine/calendar.ts';
import { inMonth, USAGE_FORM } from '../../i18n/ask/form.ts';
import { billedAmount } from '../../i18n/ask/summary.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import type { Text } from '../../i18n/text.ts';
import type { Doubt } from '../../advice/doubts.ts';
import { withMonth } from '../../advice/inputs.ts';
import { FieldError } from '../controls/Field.tsx';
import { MonthField, MonthFields } from '../controls/MonthFields.tsx';
import { faultIn } from '../controls/NumberInput.tsx';
import { useActions, useEvaluation, useInputs, useT } from '../state/hooks.ts';
import { usePasteToRead } from '../state/paste.ts';
import { doubtId, DoubtNotice } from './DoubtNotice.tsx';
import styles from './ask.module.css';
import { YenHint } from './YenHint.tsx';
import { monthFieldId } from '../state/route.ts';

interface CellProps {
  readonly calendarMonth: number;
  readonly text: string;
  /** The month's billed amount as it was typed or read, if it has one. */
  readonly amount?: string;
  readonly estimate?: string;
  readonly invalid: boolean;
  /** The id of the question about this month's figure. */
  readonly question?: string;
}

const Cell = memo(function Cell({
  calendarMonth,
  text,
  amount,
  estimate,
  invalid,
  question,
}: CellProps): ReactElement {
  const t = useT();
  const { update } = useActions();
  const id = monthFieldId(calendarMonth);
  const paste = usePasteToRead({ firstMonth: calendarMonth });
  return (
    <MonthField
      id={id}
      calendarMonth={calendarMonth}
      note={
        estimate && (
          <span id={`${id}-estimate`} className={styles.estimate}>
            {t(USAGE_FORM.estimated)}
          </span>
        )
      }
      under={amount && <span className={styles.billed}>{t(billedAmount(amount))}</span>}
      quantity="usage"
      value={text}
      placeholder={estimate}
      aria-invalid={invalid}
      aria-describedby={invalid ? `${id}-error` : (question ?? (estimate && `${id}-estimate`))}
      data-doubted={question && ''}
      onPaste={paste}
      onChange={(usage) => update((inputs) => withMonth(inputs, calendarMonth, { usage }))}
    />
  );
});

export function MonthGrid(): ReactElement {
  const { months } = useInputs();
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
    <MonthFields>
      {CALENDAR_MONTHS.map((calendarMonth) => {
        const [month, doubt, error] = [
          usage?.months[calendarMonth - 1],
          doubtOf(calendarMonth),
          errorOf(calendarMonth),
        ];
        const text = months[calendarMonth - 1]?.usage ?? '';
        const id = monthFieldId(calendarMonth);
        return (
          <Fragment key={calendarMonth}>
            <Cell
              calendarMonth={calendarMonth}
              text={text}
              amount={months[calendarMonth - 1]?.amount}
              estimate={month && month.basis !== 'known' ? String(month.usage) : undefined}
              invalid={Boolean(error)}
              question={doubt && doubtId(doubt)}
            />
            {error && <FieldError id={`${id}-error`} error={inMonth(calendarMonth, error)} />}
            <YenHint calendarMonth={calendarMonth} text={text} />
            {doubts
              .filter(({ figures }) => figures[0].calendarMonth === calendarMonth)
              .map((each) => (
                <DoubtNotice key={doubtId(each)} doubt={each} fieldId={id} />
              ))}
          </Fragment>
        );
      })}
    </MonthFields>
  );
}
