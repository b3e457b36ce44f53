import { sum } from '../../../engine/decimal.ts';
import { isYear } from '../dates.ts';
import {
  BLANK,
  filled,
  isDated,
  isNumber,
  isVacant,
  toCell,
  type Cell,
  type Row,
  type Sheet,
} from '../grid.ts';
import { isSummary } from '../headings.ts';
import type { ReadNote } from '../outcome.ts';
import { refuse } from '../refusal.ts';
import { MOST_AROUND, topicOf, type Table } from './tables.ts';
import { numberIn } from './values.ts';

const isLabel = (cell: Cell): boolean =>
  cell.kind === 'text' && !isVacant(cell) && !/^[-+]?\d/.test(cell.plain);

/** The numbers in reading order. An empty cell among them holds its month's place. */
function inOrder(rows: readonly Row[]): Cell[] {
  const present = filled(rows.flat());
  const lines = rows.filter((row) => filled(row).length > 0);
  const [first = []] = lines;
  if (rows.length === 1) {
    const row = first.slice(0, first.findLastIndex((cell) => cell.kind !== 'blank') + 1);
    return present.length >= 12 ? present : [...row];
  }
  if (lines.every((row) => filled(row).length === 1)) {
    // In a shorter list, a blank line may be a month or only spacing.
    if (present.length >= 12 || lines.length === rows.length) return present;
    if (rows.length === 12) return rows.map((row) => filled(row)[0] ?? BLANK);
  } else if (present.length === 12 && lines.length <= 3 && filled(first).length >= 4) return present;
  return refuse({ code: 'no-months' });
}

/** Drops a leading 2026, which is the year if the other numbers have three digits at most. */
function withoutYear(cells: Cell[]): Cell[] {
  const rest = cells.slice(1);
  const small = rest.length > 1 && rest.every(({ plain }) => !/\d,?\d{3}/.test(plain));
  return small && isYear(cells[0]?.plain ?? '') ? rest : cells;
}

function withoutTotal(cells: Cell[]): Cell[] {
  const values = cells.flatMap((cell) => numberIn(cell, 'dial').value ?? []);
  return cells.length === 13 && values[12]?.eq(sum(values.slice(0, 12))) ? cells.slice(0, 12) : cells;
}

/** Makes a table of numbers that have no months. Each takes its month from its place in the list. */
export function bareTable(sheets: readonly Sheet[], firstMonth?: number): { table: Table; note: ReadNote } {
  const [sheet, ...others] = sheets.filter(({ rows }) => rows.some((row) => row.some(isNumber)));
  const anyDate = (sheet ? [sheet] : sheets).some(({ rows }) => rows.some((row) => row.some(isDated)));
  if (!sheet || others.length > 0 || anyDate) refuse({ code: anyDate && !sheet ? 'no-values' : 'no-months' });

  const rows = sheet.rows.filter((row) => !isSummary(filled(row)[0]?.plain ?? ''));
  const isTitle = (row: Row): boolean =>
    filled(row).every((cell) => isLabel(cell) || (isYear(cell.plain) && !isNumber(cell)));
  const start = rows.findIndex((row) => !isTitle(row));
  if (start < 0) refuse({ code: 'no-months' });
  const [top = [], ...below] = rows.slice(start, rows.findLastIndex((row) => !isTitle(row)) + 1);
  const labelled = top[0] !== undefined && isLabel(top[0]);
  const titles = filled([...rows.slice(0, start).flat(), ...top.slice(0, labelled ? 1 : 0)]);
  // Twelve lines copied from a spreadsheet are a year, even where the first ones are empty.
  const empty = rows.length === 12 && titles.length === 0 ? rows.slice(0, start) : [];
  const cells = withoutTotal(withoutYear(inOrder([...empty, top.slice(labelled ? 1 : 0), ...below])));

  const count = cells.length;
  const first = count === 12 ? 1 : firstMonth;
  if (count > 12 || first === undefined) refuse({ code: 'bare-count', count });
  const table: Table = {
    name: '',
    headings: [BLANK, titles.at(-1) ?? BLANK],
    rows: cells.map((cell, at) => ({ cells: [toCell(`${((first + at - 1) % 12) + 1}月`, cell.line), cell] })),
    monthColumn: 0,
    spaced: false,
    around: rows.filter(isTitle).slice(0, MOST_AROUND),
    ...topicOf(titles),
  };
  return { table, note: { code: 'bare-numbers', firstMonth: first, count } };
}
