import { addMonths, calendarMonthOf, monthOf, yearOf, type Day, type Month } from '../engine/calendar.ts';
import type { Doubt } from './doubts.ts';
import { readingMonth } from '../usage/estimate.ts';
import { hasFigures, withMonth, type Inputs, type MonthInput } from './inputs.ts';

/** The figures of one meter slip, each of which is a field of its own month or of the month before. */
const PLACES = {
  usage: { field: 'usage', offset: 0 },
  amount: { field: 'amount', offset: 0 },
  yearAgo: { field: 'yearAgo', offset: 0 },
  previous: { field: 'usage', offset: -1 },
  unitPrice: { field: 'unitPrice', offset: 0 },
  basicCharge: { field: 'basicCharge', offset: 0 },
  periodStart: { field: 'periodStart', offset: 0 },
  periodEnd: { field: 'periodEnd', offset: 0 },
} as const;

export type SlipFigure = keyof typeof PLACES;

/** The slip at hand. Its figures are the inputs' own. */
export interface SlipEntry {
  readonly month: Month;
  /** The month before was typed as this slip's 前月ご使用量. */
  readonly withPrevious?: boolean;
  /** The slip that the user turned away from, while they may still say that they only had its month wrong. */
  readonly left?: Omit<SlipEntry, 'left' | 'leftBefore'>;
  /** The one that they turned away from before that, since they may have picked the last by mistake. */
  readonly leftBefore?: SlipEntry['left'];
}

const monthFor = (slip: SlipEntry, figure: SlipFigure): Month => addMonths(slip.month, PLACES[figure].offset);
const inputFor = (inputs: Inputs, month: Month): MonthInput | undefined =>
  inputs.months[calendarMonthOf(month) - 1];

export type GivenMonth = MonthInput & { readonly month: Month };

/** The months for which something was given, the latest first. */
export const givenMonths = ({ months }: Pick<Inputs, 'months'>, today: Day): GivenMonth[] =>
  months
    .map((input, index) => ({
      ...input,
      month: readingMonth({ calendarMonth: index + 1, year: input.year }, today),
    }))
    .filter(hasFigures)
    .toSorted((a, b) => b.month.localeCompare(a.month));

/** The slip at hand, until the user names another: the latest month with an amount, or with anything. */
export function latestSlip(inputs: Inputs, today: Day): SlipEntry {
  const given = givenMonths(inputs, today);
  return { month: (given.find(({ amount }) => amount) ?? given[0])?.month ?? monthOf(today) };
}

export function slipText(inputs: Inputs, slip: SlipEntry, figure: SlipFigure): string {
  return inputFor(inputs, monthFor(slip, figure))?.[PLACES[figure].field] ?? '';
}

/** The slip's figure that a doubt is about, if it is about one. */
export function doubtedOnSlip(slip: SlipEntry, { figures }: Doubt): SlipFigure | undefined {
  return (Object.keys(PLACES) as SlipFigure[]).find((name) =>
    figures.some(
      ({ calendarMonth, figure }) =>
        figure === PLACES[name].field && calendarMonth === calendarMonthOf(monthFor(slip, name)),
    ),
  );
}

export function typeOnSlip(inputs: Inputs, slip: SlipEntry, figure: SlipFigure, text: string): Inputs {
  const month = monthFor(slip, figure);
  return withMonth(inputs, calendarMonthOf(month), { [PLACES[figure].field]: text, year: yearOf(month) });
}

/** What stands in a month's place. Only one year of each calendar month is kept, so it may be another year's. */
export const occupantOf = (
  inputs: Pick<Inputs, 'months'>,
  month: Month,
  today: Day,
): GivenMonth | undefined =>
  givenMonths(inputs, today).find((given) => calendarMonthOf(given.month) === calendarMonthOf(month));

/** Turns to another month, and changes no figure. */
export function turnSlip(inputs: Inputs, entry: SlipEntry, to: Month, today: Day): SlipEntry {
  const { left, leftBefore, ...slip } = entry;
  if (to === left?.month) return left;
  if (to === leftBefore?.month) return leftBefore;
  return occupantOf(inputs, slip.month, today)
    ? { month: to, left: slip, leftBefore: leftBefore ?? left }
    : { month: to, left, leftBefore };
}

/** The user has turned from a slip with figures to an empty month, and has not said whether those figures belong there. */
export const isUndecided = (inputs: Inputs, { month, left }: SlipEntry, today: Day): boolean =>
  Boolean(left && occupantOf(inputs, left.month, today)) && !occupantOf(inputs, month, today);

const withWholeMonth = (inputs: Inputs, month: Month, input: MonthInput): Inputs => ({
  ...inputs,
  months: inputs.months.with(calendarMonthOf(month) - 1, input),
});

export const withoutMonth = (inputs: Inputs, month: Month): Inputs =>
  withWholeMonth(inputs, month, { usage: '' });

export function withoutSlip(inputs: Inputs, slip: SlipEntry): Inputs {
  const rest = withoutMonth(inputs, slip.month);
  return slip.withPrevious ? withoutMonth(rest, monthFor(slip, 'previous')) : rest;
}

/**
 * Moves a slip's figures to the month that it was really for, in place of any there. Its dates are of the wrong month, and
 * go. Its 前月ご使用量 goes along, unless the month that it would land on has figures of its own.
 */
export function moveSlip(inputs: Inputs, slip: SlipEntry, to: Month, today: Day): Inputs {
  const { periodStart: _start, periodEnd: _end, ...figures } = inputFor(inputs, slip.month) ?? { usage: '' };
  const moved = withWholeMonth(withoutSlip(inputs, slip), to, { ...figures, year: yearOf(to) });
  const previous =
    slip.withPrevious && !occupantOf(moved, addMonths(to, -1), today) && slipText(inputs, slip, 'previous');
  return previous ? typeOnSlip(moved, { month: to }, 'previous', previous) : moved;
}
