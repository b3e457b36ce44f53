import type { Column } from './columns.ts';
import { readDateColumn } from './date-column.ts';
import { yearIn, yearNamed, type DateParts, type When, type YearLabel } from './dates.ts';
import { cellAt, isVacant, type Cell } from './grid.ts';
import type { DateRole } from './headings.ts';
import type { DateFault, ReadNote } from './outcome.ts';
import type { Table } from './tables.ts';

export interface RowMonth extends When {
  /** `start` is the previous reading day, which belongs to the period before. */
  readonly startsNextDay?: boolean;
}

export interface MonthFault {
  readonly fault: DateFault;
  readonly cell: Cell;
}

const shiftBetween = (label: DateParts, end: DateParts): number => ((end.month - label.month + 18) % 12) - 6;

function shifted({ year, month }: DateParts, shift: number): DateParts {
  const index = month - 1 + shift;
  return { year: year && year + Math.floor(index / 12), month: ((index + 12) % 12) + 1 };
}

/** Which of the columns of dates names the month, which ends the period and which starts it. */
function dateColumns(columns: readonly Column[]): { label?: Column; end?: Column; start?: Column } {
  const all = columns.filter((column) => column.holds === 'dates');
  const named = (role: DateRole | undefined): Column[] => all.filter((column) => column.dates === role);
  const hasDays = (column: Column): boolean =>
    readDateColumn(column.cells).some((date) => typeof date !== 'string' && (date.day ?? date.start));
  const ends = [...named('end'), ...named(undefined).filter(hasDays)];
  const [first, second] = ends;
  // One merged heading, or none, over a first and a last day.
  const pair = first && second && second.heading === '' && second.index - first.index <= 2;
  const end = pair ? second : first;
  const start = named('start')[0] ?? named('previous-end')[0] ?? (pair ? first : undefined);
  const label = named('month')[0] ?? named(undefined).find((column) => !ends.includes(column));
  return { label: label ?? (end ? undefined : (named('payment')[0] ?? all[0])), end, start };
}

/** A year in a column of its own is often written once, and holds for the rows below. */
function yearsOf(table: Table, columns: readonly Column[]): (YearLabel | undefined)[] {
  const column = columns.find(({ holds }) => holds === 'years');
  let last: YearLabel | undefined;
  return table.rows.map(({ cells, year }) => {
    const named = yearNamed(
      cellAt(cells, column?.index)
        .plain.replace(/^([2-9]\d)年?$/, '20$1')
        .replace(/^\d年?$/, 'r$&'),
    );
    if (named) last = { ...named, fiscal: named.fiscal || /年度|fiscal/.test(column?.heading ?? '') };
    return last ?? year;
  });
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
      return named && last ? [shiftBetween(named, last)] : [];
    }),
  );
  const [shift = 0] = shifts.size === 1 ? shifts : [];
  if (shift !== 0) notes.push({ code: 'month-from-period' });

  const years = yearsOf(table, columns);
  let previous: { given: number; year: number; month: number } | undefined;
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

    const given = heading ?? years[at];
    let year = date.year ?? (given && yearIn(given, date.month));
    if (!date.year && given && !given.fiscal && year) {
      // A list that runs on from December to January has left the year that it began in.
      if (previous?.given === given.year)
        year = previous.year + (previous.month === 12 && date.month === 1 ? 1 : 0);
      previous = { given: given.year, year, month: date.month };
    }
    const month = shifted({ year, month: date.month }, named ? shift : 0);
    const own = label?.dates === 'payment' || label?.dates === 'start' || shift !== 0 ? undefined : named;
    const dates = last?.month === month.month ? last : own;
    return {
      year: dates?.year ?? month.year,
      month: month.month,
      day: dates?.day,
      start: dates?.start ?? (dates && valid(starts[at])),
      startsNextDay: !dates?.start && start?.dates === 'previous-end',
    };
  });
}
