import { groupBy } from '../../../engine/group.ts';
import type { Column } from './columns.ts';
import { yearIn, yearInColumn, type YearLabel } from '../dates.ts';
import { cellAt } from '../grid.ts';
import type { Table } from './tables.ts';

/** A year in a column of its own is often written once, and holds for the rows below. */
function labelsOf(table: Table, columns: readonly Column[]): (YearLabel | undefined)[] {
  const column = columns.find(({ holds }) => holds === 'years');
  let last: YearLabel | undefined;
  return table.rows.map(({ cells, year }) => {
    last = yearInColumn(cellAt(cells, column?.index).plain, column?.heading ?? '') ?? last;
    return last ?? year;
  });
}

/** The year of each row's month, from a title, a column of years, or the `heading` over the values. */
export function yearsOf(
  table: Table,
  columns: readonly Column[],
  heading: YearLabel | undefined,
  months: readonly (number | undefined)[],
): (number | undefined)[] {
  const rows = labelsOf(table, columns).flatMap((own, at) => {
    const [label, month] = [heading ?? own, months[at]];
    return label && month ? [{ at, label, month }] : [];
  });

  const years: (number | undefined)[] = [];
  for (const [label, run] of groupBy(rows, (row) => row.label)) {
    const first = (run[0]?.month ?? 1) - 1;
    // A list that runs on month by month past December has left the year that it began in.
    const way = (run.length > 2 ? [1, -1] : [1]).find((step) =>
      run.every(({ month }, at) => (first + step * at - month + 1) % 12 === 0),
    );
    run.forEach(({ at, month }, count) => {
      years[at] =
        way && !label.fiscal ? label.year + Math.floor((first + way * count) / 12) : yearIn(label, month);
    });
  }
  return years;
}
