import { useState, type FocusEvent, type ReactElement } from 'react';
import { withMonth } from '../../advice/inputs.ts';
import { doubtedOnSlip, givenMonths, occupantOf, type SlipFigure } from '../../advice/slip.ts';
import { addMonths, calendarMonthOf, isDay, monthOf, monthsFrom } from '../../engine/calendar.ts';
import { USAGE_FORM } from '../../i18n/ask/form.ts';
import { otherMonths } from '../../i18n/ask/slip-month.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import { Button } from '../controls/Button.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { Notice } from '../controls/Notice.tsx';
import { reveal } from '../controls/reveal.ts';
import { SlipField, slipFieldId } from '../controls/SlipField.tsx';
import { useActions, useEvaluation, useInputs, useT, useToday } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { useSlip } from '../state/slip.ts';
import styles from './ask.module.css';
import { doubtId, DoubtNotice } from './DoubtNotice.tsx';
import { SlipDrawing } from './SlipDrawing.tsx';
import { SlipMonth } from './SlipMonth.tsx';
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
  const { entry, text } = useSlip();
  const [lit, onFocus] = useLit('usage');
  const calendarMonth = calendarMonthOf(entry.month);
  const problem = useEvaluation().amountProblems[calendarMonth - 1];
  return (
    <div className={layout.stack} onFocus={onFocus}>
      <SlipDrawing lit={lit} />
      <SlipMonth label={USAGE_FORM.slipMonth} first="usage">
        <div className={layout.tight}>
          <p className={layout.muted}>{t(USAGE_FORM.either)}</p>
          <div className={styles.pair}>
            <SlipField figure="usage" />
            <SlipField figure="amount" error={problem && describeProblem(problem)} />
          </div>
        </div>
        <YenHint calendarMonth={calendarMonth} text={text('usage')} />
        <Doubts about={['usage', 'amount', undefined]} />
      </SlipMonth>
    </div>
  );
}

/** For a household with no slip, that knows roughly what it pays. */
export function AmountForm(): ReactElement {
  const t = useT();
  const { entry, text } = useSlip();
  const inputs = useInputs();
  const { replaceAnswers } = useActions();
  const calendarMonth = calendarMonthOf(entry.month);
  const problem = useEvaluation().amountProblems[calendarMonth - 1];
  const dropUsage = (): void =>
    replaceAnswers({ months: withMonth(inputs, calendarMonth, { usage: '' }).months }, USAGE_FORM.cleared);
  return (
    <SlipMonth label={USAGE_FORM.amountMonth} hint={USAGE_FORM.amountMonthHint} first="amount">
      <SlipField figure="amount" error={problem && describeProblem(problem)} />
      {text('usage') && (
        <Notice tone="caution">
          <p>{t(USAGE_FORM.amountUnused)}</p>
          <Button onClick={dropUsage}>{t(USAGE_FORM.useAmount)}</Button>
        </Notice>
      )}
      <Doubts about={['amount']} />
    </SlipMonth>
  );
}

/** Leads to the other months that the result uses, so that none counts unseen. */
export function OtherMonths(): ReactElement | null {
  const t = useT();
  const { month } = useSlip().entry;
  const others = givenMonths(useInputs(), useToday()).filter((given) => given.month !== month);
  if (others.length === 0) return null;
  return (
    <Link look="row" to={ROUTES.months}>
      {t(otherMonths(others))}
    </Link>
  );
}

/** Turns to the latest earlier month that has no figures, once this slip has some. For a user who is returning, this month comes first. */
export function AnotherSlip(): ReactElement | null {
  const t = useT();
  const { entry, returning, open } = useSlip();
  const [inputs, today] = [useInputs(), useToday()];
  const months = [...monthsFrom(addMonths(entry.month, -11), 11), ...(returning ? [monthOf(today)] : [])];
  const free = months.findLast((month) => !occupantOf(inputs, month, today));
  if (!free || !occupantOf(inputs, entry.month, today)) return null;
  const turn = (): void => {
    open({ month: free });
    reveal(slipFieldId('month'));
  };
  return <Button onClick={turn}>{t(USAGE_FORM.anotherSlip)}</Button>;
}

export function MoreFromSlip(): ReactElement {
  const t = useT();
  const { entry, text } = useSlip();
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
      </div>
    </Disclosure>
  );
}
