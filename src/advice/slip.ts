import { addMonths, calendarMonthOf, monthOf, yearOf, type Day, type Month } from '../engine/calendar.ts';
import type { Doubt } from './doubts.ts';
import { readingMonth } from '../usage/estimate.ts';
import { withMonth, type Inputs, type MonthInput } from './inputs.ts';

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

/** What was typed for a slip so far, each figure with the month's input that it displaced. */
export interface SlipEntry {
  readonly month: Month;
  readonly typed: readonly { readonly figure: SlipFigure; readonly displaced: Partial<MonthInput> }[];
}

const monthFor = (slip: SlipEntry, figure: SlipFigure): Month => addMonths(slip.month, PLACES[figure].offset);
const inputFor = (inputs: Inputs, month: Month): MonthInput | undefined =>
  inputs.months[calendarMonthOf(month) - 1];

/** The months for which something was given, the latest first. */
export const givenMonths = (
  { months }: Pick<Inputs, 'months'>,
  today: Day,
): (MonthInput & { month: Month })[] =>
  months
    .map((input, index) => ({
      ...input,
      month: readingMonth({ calendarMonth: index + 1, year: input.year }, today),
    }))
    .filter(({ usage, amount, yearAgo }) => usage || amount || yearAgo)
    .toSorted((a, b) => b.month.localeCompare(a.month));

/** The slip at hand, until the user names another: the latest month with an amount, or with anything. */
export function latestSlip(inputs: Inputs, today: Day): SlipEntry {
  const given = givenMonths(inputs, today);
  return { month: (given.find(({ amount }) => amount) ?? given[0])?.month ?? monthOf(today), typed: [] };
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

export function typeOnSlip(
  inputs: Inputs,
  slip: SlipEntry,
  figure: SlipFigure,
  text: string,
): [Inputs, SlipEntry] {
  const month = monthFor(slip, figure);
  const { field } = PLACES[figure];
  const displaced = { [field]: slipText(inputs, slip, figure), year: inputFor(inputs, month)?.year };
  const typed = slip.typed.some((each) => each.figure === figure)
    ? slip.typed
    : [...slip.typed, { figure, displaced }];
  return [
    withMonth(inputs, calendarMonthOf(month), { [field]: text, year: yearOf(month) }),
    { ...slip, typed },
  ];
}

/** Someone who types first and corrects the month afterwards means the same slip, so its figures move along. */
export function moveSlip(inputs: Inputs, slip: SlipEntry, to: Month): [Inputs, SlipEntry] {
  const restored = slip.typed.reduceRight(
    (now, { figure, displaced }) => withMonth(now, calendarMonthOf(monthFor(slip, figure)), displaced),
    inputs,
  );
  return slip.typed.reduce<[Inputs, SlipEntry]>(
    ([now, moved], { figure }) => typeOnSlip(now, moved, figure, slipText(inputs, slip, figure)),
    [restored, { month: to, typed: [] }],
  );
}
