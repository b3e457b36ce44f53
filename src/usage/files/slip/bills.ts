import { addDays, daysBetween } from '../../../engine/calendar.ts';
import type { Reading } from '../../reading.ts';
import { dayOf, firstDayOf, monthsApart, shifted, type DateParts, type When } from '../dates.ts';
import { MAX_PERIOD_DAYS } from '../limits.ts';
import type { ReadNote } from '../outcome.ts';
import { refuse } from '../refusal.ts';
import type { Statement } from './statements.ts';
import { isDate } from './tokens.ts';

/** The statements about one month. */
export type Bill = Statement[];

export type BillDate = Pick<Reading, 'calendarMonth' | 'year' | 'periodStart' | 'periodEnd'> & {
  /** The month that the slip calls it, where that is another. */
  readonly named?: DateParts;
};

const FIGURES = ['usage', 'billed', 'gasCharge'];
export const OWN_FIGURES = [...FIGURES, 'dial'];

export const hasFigures = (bill: Bill): boolean => bill.some(({ noun }) => OWN_FIGURES.includes(noun));
export const whenOf = ({ value }: Statement): When | undefined =>
  typeof value.date === 'object' ? value.date : undefined;

function differ(one: Statement, other: Statement): boolean {
  const [a, b] = [whenOf(one), whenOf(other)];
  return Boolean(
    a &&
    b &&
    (a.month !== b.month ||
      (a.year && b.year && a.year !== b.year) ||
      (a.day && b.day && Math.abs(a.day - b.day) > 19)),
  );
}

/** Finds where in this bill the next one begins, if the `next` statement shows that it is really two. */
function breakIn(bill: Bill, next: Statement): number | undefined {
  const dates = bill.filter(isDate);
  if (dates.length === 0 || !hasFigures(bill)) return undefined;
  if (isDate(next))
    return dates.some((date) => date.noun === next.noun && differ(date, next)) ? bill.length : undefined;
  const before = bill.findLastIndex(({ noun }) => noun === next.noun);
  if (before < 0 || !FIGURES.includes(next.noun)) return undefined;
  const at = bill.findIndex(
    (each, index) =>
      index > before &&
      isDate(each) &&
      dates.some((date) => bill.indexOf(date) < before && differ(date, each)),
  );
  return at >= 0 ? at : bill.length;
}

/** Cuts statements into a bill for each month. Figures that no date sets apart stay with the bill before them. */
export function billsOf(statements: readonly Statement[]): Bill[] {
  const parts: Bill[] = [[]];
  for (const statement of statements) {
    const bill = parts.at(-1) ?? [];
    const at = breakIn(bill, statement);
    if (at === undefined) bill.push(statement);
    else parts.push([...bill.splice(at), statement]);
  }
  const bills: Bill[] = [];
  for (const part of parts) {
    const before = bills.at(-1);
    const dates = part.filter(isDate);
    const same = dates.every((date) => before?.some((other) => isDate(other) && !differ(date, other)));
    if (before && same) before.push(...part);
    else if (hasFigures(part) || !before) bills.push(part);
  }
  return bills;
}

/** Gives only the surest of a bill's dates of one kind. A labelled date, or one such as 2月分, outweighs a bare 2月. */
function datesOf(bill: Bill, noun: Statement['noun']): When[] {
  const all = bill.filter((each) => each.noun === noun && isDate(each));
  const sure = all.filter(({ label, value }) => label ?? value.text.endsWith('分'));
  return (sure.length > 0 ? sure : all).flatMap(({ value: { date, text }, line }) =>
    typeof date === 'string' ? refuse({ code: date, line, text }) : (date ?? []),
  );
}

function theOne(dates: readonly When[]): When | undefined {
  const known = dates.find(({ year }) => year) ?? dates[0];
  if (dates.some(({ month, year }) => month !== known?.month || (year && year !== known.year)))
    refuse({ code: 'slip-two-months' });
  return known;
}

/** A reading that a holiday moved over the turn of the month keeps the month that the slip gives it. */
const isAtTurn = (end: When, shift: number): boolean =>
  shift < 0 ? (end.day ?? 0) >= 28 : (end.day ?? 31) <= 3;

/** A bill's month, and its period if that ends in it. `previousReading` is the day before the period. */
export function dateOf(bill: Bill, notes: ReadNote[], previousReading?: DateParts): BillDate | undefined {
  const last = theOne(datesOf(bill, 'period')) ?? theOne(datesOf(bill, 'readOn'));
  const months = datesOf(bill, 'month');
  const agreeing = months.filter(({ month }) => month === last?.month);
  const named = theOne(agreeing.length > 0 ? agreeing : months);
  if (!last) return named && { calendarMonth: named.month, year: named.year };

  const shift = named ? monthsApart(named, last) : 0;
  const lent = named && shifted(named, shift).year;
  if (Math.abs(shift) > 1 || (lent && last.year && lent !== last.year)) refuse({ code: 'slip-two-months' });
  const year = last.year ?? lent ?? datesOf(bill, 'readOn').find(({ month }) => month === last.month)?.year;
  if (named && shift !== 0 && isAtTurn(last, shift))
    return { calendarMonth: named.month, year: shifted({ year, month: last.month }, -shift).year };
  if (shift !== 0) notes.push({ code: 'month-from-period' });

  const periodEnd = dayOf({ ...last, year });
  const first = firstDayOf(last.start ?? previousReading, { ...last, year });
  const periodStart = first && addDays(first, last.start ? 0 : 1);
  const days = periodStart && periodEnd ? daysBetween(periodStart, periodEnd) : -1;
  return {
    calendarMonth: last.month,
    year,
    periodEnd,
    ...(days >= 0 && days <= MAX_PERIOD_DAYS && { periodStart }),
    ...(shift !== 0 && { named }),
  };
}
