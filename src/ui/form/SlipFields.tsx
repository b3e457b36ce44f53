import { useState, type ComponentProps, type ReactElement } from 'react';
import { addMonths, calendarMonthOf, monthOf, monthsFrom } from '../../engine/calendar.ts';
import { UNITS } from '../../i18n/controls.ts';
import { USAGE_FORM } from '../../i18n/form.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import { readingMonth } from '../../usage/estimate.ts';
import type { Inputs } from '../../advice/inputs.ts';
import {
  doubtedOnSlip,
  moveSlip,
  slipText,
  typeOnSlip,
  type SlipEntry,
  type SlipFigure,
} from '../../advice/slip.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { MonthSelect } from '../controls/MonthSelect.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { reveal } from '../controls/reveal.ts';
import { useEvaluation } from '../state/evaluation.tsx';
import { usePasteToRead } from '../state/import.ts';
import { useT } from '../state/language.tsx';
import { useToday } from '../state/today.ts';
import { useActions, useWorkspace } from '../state/workspace.tsx';
import { doubtId, DoubtNotice } from './DoubtNotice.tsx';
import { ReplacedNotice } from './UsageImport.tsx';
import { YenHint } from './YenHint.tsx';

const MONTHS_OFFERED = 24;
const MONTH_ID = 'slip-month';
const VOLUME = { quantity: 'usage', unit: UNITS.volume } as const;

interface Props {
  /** Doubts are raised here, and not among the twelve fields. */
  readonly asksHere: boolean;
  readonly onType: () => void;
}

/** One slip's figures, in its own words. They are the same inputs as the twelve fields. */
export default function SlipFields({ asksHere, onType }: Props): ReactElement {
  const t = useT();
  const today = useToday();
  const { inputs } = useWorkspace();
  const { amountProblems, doubts = [] } = useEvaluation();
  const { update } = useActions();
  const [slip, setSlip] = useState((): SlipEntry => {
    const index = inputs.months.findIndex(({ amount, yearAgo }) => amount || yearAgo);
    const begun = { calendarMonth: index + 1, year: inputs.months[index]?.year };
    return { month: index < 0 ? monthOf(today) : readingMonth(begun, today), typed: [] };
  });

  const apply = ([{ months }, entry]: [Inputs, SlipEntry]): void => {
    update({ months });
    setSlip(entry);
  };
  const paste = usePasteToRead({
    firstMonth: calendarMonthOf(slip.month),
    onApplied: (latest) => setSlip({ month: readingMonth(latest, today), typed: [] }),
  });
  const bound = (
    figure: SlipFigure,
  ): Pick<ComponentProps<typeof NumberField>, 'id' | 'value' | 'onChange' | 'onPaste'> => ({
    id: `slip-${figure}`,
    value: slipText(inputs, slip, figure),
    onChange: (text) => {
      apply(typeOnSlip(inputs, slip, figure, text));
      onType();
    },
    onPaste: paste,
  });
  const offered = monthsFrom(addMonths(monthOf(today), 1 - MONTHS_OFFERED), MONTHS_OFFERED);
  const problem = amountProblems[calendarMonthOf(slip.month) - 1];
  // A doubt about a month that is not on this slip is asked at the end.
  const questions = (figure?: SlipFigure): ReactElement[] =>
    doubts
      .filter((doubt) => asksHere && doubtedOnSlip(slip, doubt) === figure)
      .map((doubt) => (
        <DoubtNotice key={doubtId(doubt)} doubt={doubt} fieldId={figure ? `slip-${figure}` : MONTH_ID} />
      ));
  const yenHint = (figure: SlipFigure, offset: number): ReactElement | false =>
    asksHere && (
      <YenHint
        calendarMonth={calendarMonthOf(addMonths(slip.month, offset))}
        text={slipText(inputs, slip, figure)}
      />
    );

  return (
    <>
      <MonthSelect
        id={MONTH_ID}
        label={USAGE_FORM.slipMonth}
        months={[...new Set([...offered, slip.month])].toSorted().toReversed()}
        value={slip.month}
        onChange={(month) => apply(moveSlip(inputs, slip, month))}
      />
      <NumberField {...VOLUME} {...bound('usage')} label={USAGE_FORM.slipUsage} />
      {yenHint('usage', 0)}
      {questions('usage')}
      <NumberField
        {...bound('amount')}
        label={USAGE_FORM.slipAmount}
        hint={USAGE_FORM.slipAmountHint}
        error={problem && describeProblem(problem)}
        quantity="amount"
        unit={UNITS.yen}
      />
      {questions('amount')}
      <p className={layout.muted}>{t(USAGE_FORM.slipMore)}</p>
      <NumberField {...VOLUME} {...bound('previous')} label={USAGE_FORM.slipPrevious} />
      {yenHint('previous', -1)}
      {questions('previous')}
      <NumberField {...VOLUME} {...bound('yearAgo')} label={USAGE_FORM.slipYearAgo} />
      {questions('yearAgo')}
      {questions()}
      {asksHere && <ReplacedNotice />}
      {slip.typed.length > 0 && (
        <div className={layout.row}>
          <Button
            onClick={() => {
              setSlip({ month: addMonths(slip.month, -1), typed: [] });
              reveal(MONTH_ID);
            }}
          >
            {t(USAGE_FORM.anotherSlip)}
          </Button>
        </div>
      )}
    </>
  );
}
