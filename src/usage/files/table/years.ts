import type { Column } from './columns.ts';
import { yearIn, yearNamed, type YearLabel } from '../dates.ts';
import { cellAt } from '../grid.ts';
import type { Table } from './tables.ts';

/** A year in a column of its own is often written once, and holds for the rows below. */
function labelsOf(table: Table, columns: readonly Column[]): (YearLabel | undefined)[] {
  const column = columns.find(({ holds }) => holds === 'years');
  let last: YearLabel | undefined;
  return table.rows.map(({ cells, year }) => {
    const { plain } = cellAt(cells, column?.index);
    const named = yearNamed(plain.replace(/^([2-9]\d)年?$/, '20$1').replace(/^\d年?$/, 'r$&'));
    if (named) last = { ...named, fiscal: named.fiscal || /年度|fiscal/.test(column?.heading ?? '') };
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
  const runs = new Map<YearLabel, { at: number; month: number }[]>();
  labelsOf(table, columns).forEach((own, at) => {
    const [label, month] = [heading ?? own, months[at]];
    if (!label || !month) return;
    const run = runs.get(label) ?? [];
    run.push({ at, month });
    runs.set(label, run);
  });

  const years: (number | undefined)[] = [];
  for (const [label, run] of runs) {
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
