import { useState, type ReactElement } from 'react';
import {
  addMonths,
  calendarMonthOf,
  monthOf,
  monthsFrom,
  yearOf,
  type Month,
} from '../../engine/calendar.ts';
import { UNITS } from '../../i18n/controls.ts';
import { USAGE_FORM } from '../../i18n/form.ts';
import { describeProblem } from '../../i18n/problems.ts';
import { readingMonth } from '../../usage/estimate.ts';
import { withMonth, type Inputs, type MonthInput } from '../../visits/inputs.ts';
import layout from '../controls/layout.module.css';
import { MonthSelect } from '../controls/MonthSelect.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { useEvaluation } from '../state/evaluation.tsx';
import { useT } from '../state/language.tsx';
import { useToday } from '../state/today.ts';
import { useActions, useWorkspace } from '../state/workspace.tsx';

const MONTHS_OFFERED = 24;
type Figure = 'usage' | 'amount' | 'yearAgo';
type Typed = {
  readonly own: Partial<Pick<MonthInput, Figure>>;
  readonly previous: Partial<Pick<MonthInput, 'usage'>>;
};

const blanked = (typed: object): Partial<MonthInput> =>
  Object.fromEntries(Object.keys(typed).map((key) => [key, '']));

function withSlip(inputs: Inputs, month: Month, { own, previous }: Typed): Inputs {
  const put = (into: Inputs, at: Month, figures: Partial<MonthInput>): Inputs =>
    Object.keys(figures).length > 0
      ? withMonth(into, calendarMonthOf(at), { ...figures, year: yearOf(at) })
      : into;
  return put(put(inputs, month, own), addMonths(month, -1), previous);
}

/** One slip's figures, in its own words. They are the same inputs as the twelve fields. */
export function SlipFields(): ReactElement {
  const t = useT();
  const today = useToday();
  const { months } = useWorkspace().inputs;
  const { amountProblems } = useEvaluation();
  const { update } = useActions();
  const [month, setMonth] = useState(() => {
    const index = months.findIndex(({ amount, yearAgo }) => amount || yearAgo);
    return index < 0
      ? monthOf(today)
      : readingMonth({ calendarMonth: index + 1, year: months[index]?.year }, today);
  });
  const [typed, setTyped] = useState<Typed>({ own: {}, previous: {} });

  const inputOf = (at: Month): MonthInput => months[calendarMonthOf(at) - 1] ?? { usage: '' };
  const problem = amountProblems[calendarMonthOf(month) - 1];
  const type = (change: Partial<Typed>): void => {
    const { own = {}, previous = {} } = change;
    setTyped({ own: { ...typed.own, ...own }, previous: { ...typed.previous, ...previous } });
    update((inputs) => withSlip(inputs, month, { own, previous }));
  };
  // Someone who types first and corrects the month afterwards means the same slip, so its figures move along.
  const move = (to: Month): void => {
    update((inputs) =>
      withSlip(
        withSlip(inputs, month, { own: blanked(typed.own), previous: blanked(typed.previous) }),
        to,
        typed,
      ),
    );
    setMonth(to);
  };
  const volume = { quantity: 'usage', unit: UNITS.volume } as const;

  return (
    <>
      <MonthSelect
        label={USAGE_FORM.slipMonth}
        months={monthsFrom(addMonths(monthOf(today), 1 - MONTHS_OFFERED), MONTHS_OFFERED).toReversed()}
        value={month}
        onChange={move}
      />
      <NumberField
        {...volume}
        label={USAGE_FORM.slipUsage}
        value={inputOf(month).usage}
        onChange={(usage) => type({ own: { usage } })}
      />
      <NumberField
        label={USAGE_FORM.slipAmount}
        hint={USAGE_FORM.slipAmountHint}
        error={problem && describeProblem(problem)}
        quantity="amount"
        unit={UNITS.yen}
        value={inputOf(month).amount ?? ''}
        onChange={(amount) => type({ own: { amount } })}
      />
      <p className={layout.muted}>{t(USAGE_FORM.slipMore)}</p>
      <NumberField
        {...volume}
        label={USAGE_FORM.slipPrevious}
        value={inputOf(addMonths(month, -1)).usage}
        onChange={(usage) => type({ previous: { usage } })}
      />
      <NumberField
        {...volume}
        label={USAGE_FORM.slipYearAgo}
        value={inputOf(month).yearAgo ?? ''}
        onChange={(yearAgo) => type({ own: { yearAgo } })}
      />
    </>
  );
}
