import { isYear } from '../dates.ts';
import { BLANK, cellAt, filled, isNumber, widthOf, type Cell, type Row } from '../grid.ts';
import { dateRole, isKnownHeading, isUtilityName, isYearHeading } from '../headings.ts';

interface Header {
  /** One cell a column, joined from the header's rows. Empty where there is no header. */
  readonly headings: Row;
  readonly titles: readonly Row[];
  /** Rows with numbers between the header and the first month. */
  readonly rest: readonly Row[];
}

const MAX_HEADER_ROWS = 4;

export const hasFigure = (row: Row): boolean => row.some((cell) => isNumber(cell) && !isYear(cell.plain));
export const knownHeadings = (row: Row): number =>
  row.filter((cell) => cell.kind !== 'date' && (isKnownHeading(cell.plain) || isYear(cell.plain))).length;

function joined(cells: Row): Cell {
  const parts = filled(cells);
  const join = (key: 'text' | 'plain'): string => parts.map((cell) => cell[key]).join(' ');
  return parts[0] ? { text: join('text'), plain: join('plain'), line: parts[0].line, kind: 'text' } : BLANK;
}

/** A merged cell names its first column only, and stands for those after it. */
function spread(row: Row, width: number): Row {
  let last = BLANK;
  return Array.from({ length: width }, (_, column) => {
    if (cellAt(row, column).kind !== 'blank') last = cellAt(row, column);
    return last;
  });
}

/** A header that was copied without its empty corner cell stands one column to the left of its figures. */
export function withCorner(headings: Row, dated: readonly Row[]): Row {
  const used = (row: Row): number => row.findLastIndex((cell) => cell.kind !== 'blank') + 1;
  const { plain, kind } = cellAt(headings, 0);
  const overMonths = kind === 'blank' || dateRole(plain) || isYearHeading(plain);
  const overFigures = isYear(plain)
    ? filled(headings).every((cell) => isYear(cell.plain))
    : isKnownHeading(plain) || knownHeadings(headings) === 0;
  const beyond = dated.filter((row) => used(row) > used(headings) && isNumber(cellAt(row, used(headings))));
  return !overMonths && overFigures && beyond.length * 2 >= dated.length ? [BLANK, ...headings] : headings;
}

/** Tells the header, with its group names and units, from the titles among the rows above a table. */
export function readHeader(above: readonly Row[]): Header {
  const near = above.filter((row) => !hasFigure(row) && row.length > 1).slice(-MAX_HEADER_ROWS);
  const main = near
    .filter((row) => filled(row).length > 1 || cellAt(row, 0).kind === 'blank')
    .reduce<Row | undefined>(
      (best, row) => (best && knownHeadings(best) > knownHeadings(row) ? best : row),
      undefined,
    );
  if (!main) return { headings: [], titles: above, rest: [] };

  const at = above.lastIndexOf(main);
  const below = above.slice(at + 1);
  const units = below.filter((row) => near.includes(row));
  const names = filled(main).map((cell) => cell.plain);
  const over = above[at - 1] ?? [];
  const grouped =
    over.length > 1 &&
    (new Set(names).size < names.length || over.slice(1).some((cell) => isUtilityName(cell.plain)));
  const width = widthOf([main, ...units]);
  const groups = grouped ? spread(over, width) : [];

  const headings = Array.from({ length: width }, (_, column) => {
    const own = [main, ...units].map((row) => cellAt(row, column));
    // A heading merged down over two rows is written in the upper one.
    if (filled(own).length === 0) return filled(over).length > 1 ? cellAt(over, column) : BLANK;
    return joined([cellAt(groups, column), ...own]);
  });
  const titles = [
    ...above.slice(0, grouped ? at - 1 : at),
    ...below.filter((row) => filled(row).length === 1 && !units.includes(row)),
  ];
  return { headings, titles, rest: below.filter(hasFigure) };
}
