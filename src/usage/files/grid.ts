import { annotated } from './brackets.ts';
import { isDate } from './dates.ts';
import { MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from './limits.ts';
import { plain, unwrapped } from './plain.ts';
import { refuse } from './refusal.ts';

export interface Cell {
  /** The cell as it was written, which messages quote. */
  readonly text: string;
  /** The text in half-width and lower case, which patterns are matched against. */
  readonly plain: string;
  /** What stood in brackets beside a number. It is no part of `plain`. */
  readonly remark?: string;
  readonly line: number;
  readonly kind: 'blank' | 'date' | 'number' | 'text';
}

export type Row = readonly Cell[];

export interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
  /** The lines were split at spaces, so an empty cell left no trace and its neighbours moved up. */
  readonly spaced: boolean;
  /** The day that a workbook's dates count from. */
  readonly dayZero?: string;
  /** It has a formula whose result was never saved. */
  readonly uncalculated?: boolean;
  /** It has values in hidden rows or columns, which are no part of `rows`. */
  readonly hides?: boolean;
}

const NUMBER =
  /^[-+▲△]?[¥\\]? ?-?(\d{1,3}(,\d{3})+|\d+)?(\.\d*)?(?<=\d\.?)(e[-+]?\d+)? ?(m\^?3|m?\?|立方.{1,4}|立米|リューベ|円|yen|kwh|日|%)?$/;
const PLACEHOLDER =
  /^([-ー*_.…/?×x ]*|n\/?a|#n\/a|null|none|なし|不明|データなし|未.{0,4}|(検針|請求|確定)前)( ?(m3|円))?((?<=.) ?\(\D*\))?$/;

export const BLANK: Cell = { text: '', plain: '', line: 0, kind: 'blank' };

function kindOf(text: string): Cell['kind'] {
  if (text === '') return 'blank';
  if (isDate(text)) return 'date';
  return NUMBER.test(text) ? 'number' : 'text';
}

export function toCell(written: string, line: number): Cell {
  const text = unwrapped(written);
  // An accountant writes a negative amount in brackets.
  const matched = plain(text).replace(/^\((¥?\d{1,3},?\d{3})\)$/, '-$1');
  const kind = kindOf(matched);
  const parts = kind === 'text' ? annotated(matched) : undefined;
  return parts && NUMBER.test(parts.figure) && !isDate(parts.figure)
    ? { text, plain: parts.figure, remark: parts.remark, line, kind: 'number' }
    : { text, plain: matched, line, kind };
}

export const cellAt = (row: Row | undefined, column: number | undefined): Cell =>
  row?.[column ?? -1] ?? BLANK;
export const filled = (row: Row): Cell[] => row.filter((cell) => cell.kind !== 'blank');
export const isNumber = (cell: Cell): boolean => cell.kind === 'number';
export const isDated = (cell: Cell): boolean => cell.kind === 'date';
/** Blank, or a mark such as "-" or 未確定 that stands for no value. */
export const isVacant = (cell: Cell): boolean => PLACEHOLDER.test(cell.plain);
export const lineOf = (row: Row): number => filled(row)[0]?.line ?? 0;
export const widthOf = (rows: readonly (readonly unknown[])[]): number =>
  rows.reduce((widest, row) => Math.max(widest, row.length), 0);

/** The letter that a spreadsheet gives a column: A for 0, and AA for 26. */
export const letterOf = (column: number): string =>
  (column >= 26 ? letterOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

export function transpose(rows: readonly Row[]): Row[] {
  return Array.from({ length: widthOf(rows) }, (_, column) => rows.map((row) => cellAt(row, column)));
}

export function checkSize(rows: number, columns: number, cells: number = rows * columns): void {
  if (rows > MAX_ROWS) refuse({ code: 'too-many-rows' });
  if (columns > MAX_COLUMNS || cells > MAX_CELLS) refuse({ code: 'too-many-cells' });
}
