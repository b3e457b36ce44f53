import { useState, type FocusEvent, type ReactElement } from 'react';
import { doubtedOnSlip, type SlipFigure } from '../../advice/slip.ts';
import { addMonths, calendarMonthOf, isDay, monthOf } from '../../engine/calendar.ts';
import { USAGE_FORM } from '../../i18n/ask/form.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import { Button } from '../controls/Button.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { MonthSelect } from '../controls/MonthSelect.tsx';
import { reveal } from '../controls/reveal.ts';
import { SlipField, slipFieldId } from '../controls/SlipField.tsx';
import { useEvaluation } from '../state/evaluation.ts';
import { useT } from '../state/language.tsx';
import { useSlip } from '../state/slip.ts';
import styles from './ask.module.css';
import { doubtId, DoubtNotice } from './DoubtNotice.tsx';
import { SlipDrawing } from './SlipDrawing.tsx';
import { YenHint } from './YenHint.tsx';

/** The doubts about these figures. Without a figure, about a month that is not on this slip. */
function Doubts({ about }: { readonly about: readonly (SlipFigure | undefined)[] }): ReactElement[] {
  const { entry } = useSlip();
  const { doubts = [] } = useEvaluation();
  return doubts.flatMap((doubt) => {
    const figure = doubtedOnSlip(entry, doubt);
    return about.includes(figure)
      ? [<DoubtNotice key={doubtId(doubt)} doubt={doubt} fieldId={slipFieldId(figure ?? 'month')} />]
      : [];
  });
}

/** The field that has the focus, as the drawing names it. */
function useLit(first: string): [string, (event: FocusEvent) => void] {
  const [lit, setLit] = useState(first);
  return [lit, ({ target }) => target.id.startsWith('slip-') && setLit(target.id.slice('slip-'.length))];
}

export function SlipForm(): ReactElement {
  const t = useT();
  const { entry, text, move } = useSlip();
  const [lit, onFocus] = useLit('usage');
  const calendarMonth = calendarMonthOf(entry.month);
  const problem = useEvaluation().amountProblems[calendarMonth - 1];
  return (
    <div className={layout.stack} onFocus={onFocus}>
      <SlipDrawing lit={lit} />
      <MonthSelect
        id={slipFieldId('month')}
        label={USAGE_FORM.slipMonth}
        value={entry.month}
        onChange={move}
      />
      <div className={layout.tight}>
        <p className={layout.muted}>{t(USAGE_FORM.either)}</p>
        <div className={styles.pair}>
          <SlipField figure="usage" />
          <SlipField figure="amount" error={problem && describeProblem(problem)} />
        </div>
      </div>
      <YenHint calendarMonth={calendarMonth} text={text('usage')} />
      <Doubts about={['usage', 'amount', undefined]} />
    </div>
  );
}

/** For a household with no slip, that knows roughly what it pays. */
export function AmountForm(): ReactElement {
  const { entry, move } = useSlip();
  const problem = useEvaluation().amountProblems[calendarMonthOf(entry.month) - 1];
  return (
    <>
      <SlipField figure="amount" error={problem && describeProblem(problem)} />
      <MonthSelect
        id={slipFieldId('month')}
        label={USAGE_FORM.amountMonth}
        hint={USAGE_FORM.amountMonthHint}
        value={entry.month}
        onChange={move}
      />
      <Doubts about={['amount']} />
    </>
  );
}

export function MoreFromSlip(): ReactElement {
  const t = useT();
  const { entry, text, turnTo } = useSlip();
  const [lit, onFocus] = useLit('previous');
  const before = addMonths(entry.month, -1);
  const end = text('periodEnd');
  const { obstacle } = useEvaluation();
  const hidesFault =
    obstacle?.kind === 'doubt'
      ? ['previous', 'yearAgo'].includes(doubtedOnSlip(entry, obstacle.doubt) ?? '')
      : obstacle?.kind === 'bad-month' && obstacle.calendarMonth === calendarMonthOf(before);
  return (
    <Disclosure summary={USAGE_FORM.more} mustOpen={hidesFault}>
      <div className={layout.stack} onFocus={onFocus}>
        <p className={layout.muted}>{t(USAGE_FORM.moreHint)}</p>
        <SlipDrawing lit={lit} more />
        <div className={styles.pair}>
          <SlipField figure="previous" />
          <SlipField figure="yearAgo" />
        </div>
        <YenHint calendarMonth={calendarMonthOf(before)} text={text('previous')} />
        <Doubts about={['previous', 'yearAgo']} />
        <div className={styles.pair}>
          <SlipField figure="basicCharge" />
          <SlipField figure="unitPrice" />
        </div>
        <SlipField figure="periodStart" />
        <SlipField
          figure="periodEnd"
          error={isDay(end) && monthOf(end) !== entry.month ? USAGE_FORM.otherMonth : undefined}
        />
        <Button
          onClick={() => {
            turnTo(before);
            reveal(slipFieldId('month'));
          }}
        >
          {t(USAGE_FORM.anotherSlip)}
        </Button>
      </div>
    </Disclosure>
  );
}
