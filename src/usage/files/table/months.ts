import type { Column } from './columns.ts';
import { readDateColumn } from './date-column.ts';
import { dateColumns } from './date-roles.ts';
import { monthsApart, shifted, type When, type YearLabel } from '../dates.ts';
import { cellAt, isVacant, type Cell } from '../grid.ts';
import type { DateFault, ReadNote } from '../outcome.ts';
import type { Table } from './tables.ts';
import { yearsOf } from './years.ts';

export interface RowMonth extends When {
  /** `start` is the previous reading day, which belongs to the period before. */
  readonly startsNextDay?: boolean;
  /** The day of the month, where a day alone gave the row its month. It may be a day of payment. */
  readonly dayWritten?: number;
}

interface MonthFault {
  readonly fault: DateFault;
  readonly cell: Cell;
}

/** The month of each row of a table. `heading` is the year that the column of values names. */
export function monthsOf(
  table: Table,
  columns: readonly Column[],
  heading: YearLabel | undefined,
  notes: ReadNote[],
): (RowMonth | MonthFault)[] {
  const { label, end, start } = dateColumns(columns);
  const read = (column: Column | undefined): (When | DateFault)[] =>
    column ? readDateColumn(table.rows.map(({ cells }) => cellAt(cells, column.index))) : [];
  const [labels, ends, starts] = [read(label), read(end), read(start)];
  const valid = (date: When | DateFault | undefined): When | undefined =>
    typeof date === 'object' ? date : undefined;

  // Some suppliers name a bill after the month in which it is paid. Where every row agrees, the period wins.
  const shifts = new Set(
    labels.flatMap((date, at) => {
      const [named, last] = [valid(date), valid(ends[at])];
      return named && last ? [monthsApart(named, last)] : [];
    }),
  );
  const [shift = 0] = shifts.size === 1 ? shifts : [];
  if (shift !== 0) notes.push({ code: 'month-from-period' });

  const written = table.rows.map((_, at) => (valid(labels[at]) ?? valid(ends[at]))?.month);
  const years = yearsOf(table, columns, heading, written);
  return table.rows.map(({ cells }, at) => {
    const [named, last] = [valid(labels[at]), valid(ends[at])];
    const endFault = ends[at];
    if (endFault === 'no-such-date' || endFault === 'long-period') {
      return { fault: endFault, cell: cellAt(cells, end?.index) };
    }
    const date = named ?? last;
    if (!date || (!named && label && !isVacant(cellAt(cells, label.index)))) {
      const fault = labels[at] ?? endFault;
      return {
        fault: typeof fault === 'string' ? fault : 'not-a-month',
        cell: cellAt(cells, (label ?? end)?.index),
      };
    }

    const month = shifted({ year: date.year ?? years[at], month: date.month }, named ? shift : 0);
    const own = label?.dates === 'payment' || label?.dates === 'start' || shift !== 0 ? undefined : named;
    const dates = last?.month === month.month ? last : own;
    return {
      year: dates?.year ?? month.year,
      month: month.month,
      day: dates?.day,
      dayWritten: date.day,
      start: dates?.start ?? (dates && valid(starts[at])),
      startsNextDay: !dates?.start && start?.dates === 'previous-end',
    };
  });
}
