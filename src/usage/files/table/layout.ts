import { DAY_ZERO, isYear } from '../dates.ts';
import { BLANK, cellAt, filled, isDated, isNumber, isVacant, lineOf, transpose } from '../grid.ts';
import type { Cell, Row, Sheet } from '../grid.ts';
import { dateRole, isSummary } from '../headings.ts';
import { withCountedMonths, withHeadedMonths } from './numbered-months.ts';
import { refuse } from '../refusal.ts';

/** Part of a sheet, turned so that its months run down one column. */
export interface Block {
  readonly titles: readonly Row[];
  readonly rows: readonly Row[];
  readonly spaced: boolean;
}

/** The column with the most dates that have a number beside them. */
export function monthColumn(rows: readonly Row[]): { column: number; count: number } {
  const counts = new Map<number, number>();
  // A misspelt number counts too, so that the message names it.
  const isFigure = (cell: Cell): boolean =>
    isNumber(cell) || (cell.kind === 'text' && /^約?\d/.test(cell.plain) && !isYear(cell.plain));
  for (const row of rows.filter((cells) => cells.some(isFigure))) {
    row.forEach((cell, column) => isDated(cell) && counts.set(column, (counts.get(column) ?? 0) + 1));
  }
  const [column, count] = [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0] ?? [0, 0];
  return { column, count };
}

/**
 * Rebuilds the rows of a table that came on one line, as "1月 96 2月 104", or with one cell to a line, as from a web
 * page.
 */
function refolded(rows: readonly Row[]): readonly Row[] {
  const dated = rows.filter((row) => row.some(isDated));
  const cells = filled(rows.flat());
  const starts = cells.flatMap((cell, at) => (isDated(cell) && !isDated(cellAt(cells, at - 1)) ? [at] : []));
  const [first = 0, second = 0] = starts;
  const oneColumn = rows.every((row) => filled(row).length <= 1);
  const oneLine =
    dated.length === 1 &&
    rows.every((row) => row === dated[0] || (!row.some(isNumber) && row.length !== dated[0]?.length));
  const width = second - first;
  const regular =
    starts.every((start, at) => start === first + at * width) &&
    cells.slice(first, second).some((cell) => isNumber(cell) || isVacant(cell));
  if (starts.length < 2 || !(oneColumn || (oneLine && regular && (width === 2 || starts.length > 2)))) {
    return rows;
  }
  // A row may end in a link that has no heading, so the header starts at the heading of the months.
  const above = cells.slice(Math.max(0, first - width), first);
  const monthsAt = above.findIndex(({ plain }) => dateRole(plain));
  const header =
    monthsAt >= 0 && above.length - monthsAt > 1
      ? above.slice(monthsAt)
      : above.length === width
        ? above
        : [];
  const titles = cells.slice(0, first - header.length).map((cell) => [cell]);
  const body = starts.map((start, at) => {
    const row = cells.slice(start, starts[at + 1]);
    const end = row.findIndex((cell) => isSummary(cell.plain));
    return end < 0 ? row : row.slice(0, end);
  });
  return [...titles, ...(header.length > 0 ? [header] : []), ...body];
}

/** Where spaces separate, a row's label has no empty cell above it, so the rows are lined up here. */
function aligned(rows: readonly Row[], spaced: boolean): Row[] {
  const months = rows.find((row) => row.some(isDated)) ?? [];
  const isLabel = (row: Row): boolean =>
    (cellAt(row, 0).kind === 'text' && !isVacant(cellAt(row, 0))) || isYear(cellAt(row, 0).plain);
  if (
    !spaced &&
    !(isDated(cellAt(months, 0)) && rows.some((row) => isLabel(row) && row.length > months.length))
  ) {
    return [...rows];
  }
  const labelled = rows.map((row) => (isLabel(row) ? row : [BLANK, ...row]));
  const width = months.findLastIndex(isDated) + (isLabel(months) ? 1 : 2);
  const widest = months.length + (isLabel(months) ? 0 : 1);
  const uneven = labelled.find(
    (row) => row.slice(1).some(isNumber) && (row.length < width || row.length > widest),
  );
  return uneven && spaced ? refuse({ code: 'uneven-row', line: lineOf(uneven) }) : labelled;
}

/** Reads a table whose months run across. A year may be folded into several bands, each under its own row of months. */
function bands(rows: readonly Row[], spaced: boolean): Block[] {
  const labelOf = (row: Row): string => {
    const cell = cellAt(row, 0);
    return isDated(cell) || isYear(cell.plain) ? '' : cell.plain;
  };
  const most = rows.reduce((count, row) => Math.max(count, row.filter(isDated).length), 0);
  const first = rows.find((row) => row.filter(isDated).length >= most / 2) ?? [];
  const opens = (row: Row): boolean =>
    row.some(isDated) && !row.some(isNumber) && labelOf(row) === labelOf(first) && filled(row).length > 1;

  const found: { titles: Row[]; rows: Row[] }[] = [];
  let waiting: Row[] = [];
  for (const row of rows) {
    const band = found.at(-1);
    if (row === first || (band && opens(row))) {
      const belongs = (above: Row): boolean =>
        (!band && filled(above).length >= Math.max(2, most * 0.75)) ||
        (!spaced && above.slice(1).some((cell) => isYear(cell.plain)));
      found.push({
        titles: waiting.filter((above) => !belongs(above)),
        rows: [...waiting.filter(belongs), row],
      });
      waiting = [];
    } else if (band && row.some((cell) => isDated(cell) || (isNumber(cell) && !isYear(cell.plain)))) {
      for (const above of waiting) if (filled(above).length > 1) band.rows.push(above);
      band.rows.push(row);
      waiting = [];
    } else waiting.push(row);
  }
  for (const below of waiting) if (filled(below).length > 1) found.at(-1)?.rows.push(below);
  return found.map(({ titles, rows: band }) => ({
    titles,
    rows: transpose(aligned(band, spaced)),
    spaced: false,
  }));
}

/** Finds which way the months run. A sheet without months has no blocks. */
export function blocksOf({ rows: all, spaced, dayZero = DAY_ZERO[1900] }: Sheet): Block[] {
  const rows = refolded(all.filter((row) => filled(row).length > 0));
  const turned = transpose(rows);
  for (const withMonths of [withHeadedMonths, withCountedMonths]) {
    const [down, across] = [withMonths(rows, dayZero), withMonths(turned, dayZero)];
    const [downCount, acrossCount] = [monthColumn(down).count, monthColumn(across).count];
    if (acrossCount > downCount) {
      const back = transpose(across).map((row, at) => row.slice(0, rows[at]?.length));
      return bands(back, spaced);
    }
    if (downCount > 0) return [{ titles: [], rows: down, spaced }];
  }
  return [];
}
