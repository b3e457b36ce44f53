import { daysBetween } from '../../../engine/calendar.ts';
import type { Column } from './columns.ts';
import { readDateColumn } from './date-column.ts';
import { dayOf, LEAP_YEAR } from '../dates.ts';
import type { DateRole } from '../headings.ts';

interface DateColumns {
  /** The column that names each row's month. */
  readonly label?: Column;
  readonly end?: Column;
  readonly start?: Column;
}

/** Periods follow each other without a gap. A reading day and a due date do not. */
function arePeriods(starts: Column, ends: Column): boolean {
  const days = (column: Column): string[] =>
    readDateColumn(column.cells).flatMap((date) =>
      typeof date === 'string' ? [] : (dayOf({ ...date, year: LEAP_YEAR }) ?? []),
    );
  const last = [...new Set(days(ends))];
  const gaps = [...new Set(days(starts))].filter(
    (first) => !last.some((day) => [0, 1, -365].includes(daysBetween(day, first))),
  );
  return gaps.length <= 1;
}

/** What each of a table's columns of dates is for. */
export function dateColumns(columns: readonly Column[]): DateColumns {
  const all = columns.filter((column) => column.holds === 'dates');
  const named = (role: DateRole | undefined): Column[] => all.filter((column) => column.dates === role);
  const hasDays = (column: Column): boolean =>
    readDateColumn(column.cells).some((date) => typeof date !== 'string' && (date.day ?? date.start));
  const ends = [...named('end'), ...named(undefined).filter(hasDays)];
  const [first, second] = ends;
  // Two columns under one merged heading, or under none, may be a period's first and last days.
  const pair =
    first &&
    second?.heading === '' &&
    first.index < second.index &&
    columns.slice(first.index, second.index).every(({ holds }) => holds !== 'numbers') &&
    arePeriods(first, second);
  const end = pair ? second : first;
  const start = named('start')[0] ?? named('previous-end')[0] ?? (pair ? first : undefined);
  const label = named('month')[0] ?? named(undefined).find((column) => !ends.includes(column));
  return { label: label ?? (end ? undefined : (named('payment')[0] ?? all[0])), end, start };
}
