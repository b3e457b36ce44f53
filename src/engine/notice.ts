import { monthOf, monthsBetween, type Day } from './calendar.ts';
import {
  dayAfter,
  exactly,
  monthsAfter,
  readingFrom,
  type ContractDates,
  type Dated,
} from './contract-dates.ts';
import { requireOrder } from './problem.ts';
import type { Terms } from './terms.ts';

/** What a notice ends runs through `lastDay`. What it begins runs from `nextDay`. */
export interface Switch {
  readonly lastDay: Dated;
  readonly nextDay: Dated;
}

export interface Leaving extends Switch {
  /** The supplier may refuse a new start before this day. Absent when this leaving sets off no bar. */
  readonly barredBefore?: Dated;
}

/** A notice that takes effect at the first reading from its own day on. Nothing without a reading day. */
export function switchAtReading(
  { acceptedOn, nextReading }: ContractDates,
  noticeOn: Day,
): Switch | undefined {
  requireOrder('acceptedOn', acceptedOn, 'noticeOn', noticeOn);
  if (!nextReading) return undefined;
  const lastDay = readingFrom(nextReading, noticeOn);
  return { lastDay, nextDay: dayAfter(lastDay) };
}

function switchOn({ acceptedOn }: ContractDates, day: Day): Switch {
  requireOrder('acceptedOn', acceptedOn, 'noticeOn', day);
  return { lastDay: exactly(day), nextDay: dayAfter(exactly(day)) };
}

function endsATerm(terms: Terms, { term, nextReading }: ContractDates, day: Day): boolean {
  if (!terms.term || !term || !nextReading) return false;
  const beyond = monthsBetween(term.first.month, monthOf(day));
  return beyond >= 0 && beyond % terms.term.months === 0 && readingFrom(nextReading, day).day === day;
}

/** `day` is the day of notice where the contract waits for a reading, and otherwise the last day itself. */
export function leaving(terms: Terms, dates: ContractDates, day: Day): Leaving | undefined {
  const waits = terms.provisions?.['cancel-at-next-reading'];
  const end = waits ? switchAtReading(dates, day) : switchOn(dates, day);
  const bar = terms.reapplyBar;
  if (!end || !bar) return end;
  const { lastDay } = end;
  const barred = {
    'any-leaving': true,
    'leaving-in-first-year': lastDay.day < dates.firstYearOver,
    'leaving-in-term': !endsATerm(terms, dates, lastDay.day),
  }[bar.after];
  // The year is full only as its last day ends (民法 §141), so a start on that day is still barred.
  const lastBarred = { ...lastDay, day: monthsAfter(lastDay.day, bar.months) };
  return barred ? { ...end, barredBefore: dayAfter(lastBarred) } : end;
}
