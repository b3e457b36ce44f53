import { useState, type ReactElement } from 'react';
import { monthOf, type Month } from '../../../engine/calendar.ts';
import type { ContractDates } from '../../../engine/contract-dates.ts';
import { attempt, type Problem } from '../../../engine/problem.ts';
import type { Terms } from '../../../engine/terms.ts';
import { prepareYear } from '../../../engine/year.ts';
import { describeProblem } from '../../../i18n/engine/problems.ts';
import { compareFrom, comparingFrom, DATES, scheduleRows } from '../../../i18n/details/terms/dates.ts';
import type { Advice } from '../../../advice/advice.ts';
import { Button } from '../../controls/Button.tsx';
import { Facts } from '../../controls/Facts.tsx';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { useActions, useT } from '../../state/hooks.ts';

function CompareFrom({ advice, from }: { readonly advice: Advice; readonly from: Month }): ReactElement {
  const t = useT();
  const { update } = useActions();
  const [problem, setProblem] = useState<Problem>();
  const { catalog, supplier, comparison } = advice;
  const { assumptions } = comparison.year;
  const start = (): void => {
    // A year that cannot be priced would take this card, and the dates typed into it, off the screen.
    const refused = attempt(() => prepareYear(catalog, supplier, { ...assumptions, from })).problem;
    setProblem(refused);
    if (!refused) update({ from });
  };
  return (
    <>
      <div className={layout.row}>
        <Button onClick={start}>{t(compareFrom(from))}</Button>
        {assumptions.from === from && <p className={layout.good}>{t(comparingFrom(from))}</p>}
      </div>
      {problem && <Notice tone="error">{t(describeProblem(problem))}</Notice>}
    </>
  );
}

interface Props {
  readonly advice: Advice;
  readonly terms: Terms;
  readonly dates: ContractDates;
  readonly movingIn: boolean;
}

export function Schedule({ advice, terms, dates, movingIn }: Props): ReactElement {
  const t = useT();
  const { start, term, nextReading } = dates;
  const from = start?.firstBill && monthOf(start.firstBill.day);
  const notes = [
    !nextReading && DATES.needsReading,
    movingIn && start && (start.onMoveIn ? DATES.partMonth : DATES.generalFirst),
    (start?.firstBill?.approximate || term?.first.lastDay?.approximate) && DATES.approximate,
  ];
  return (
    <>
      <Facts rows={scheduleRows(terms, dates)} />
      {notes.map(
        (note, at) =>
          note && (
            <p key={at} className={layout.muted}>
              {t(note)}
            </p>
          ),
      )}
      {from && <CompareFrom key={from} advice={advice} from={from} />}
    </>
  );
}
