import { BLANK, checkSize, toCell, type Sheet } from '../grid.ts';
import { MAX_COLUMNS } from '../limits.ts';

/** A sheet's filled cells as text, by row and column. Rows and cells without a value are holes. */
export interface WrittenSheet {
  readonly name: string;
  readonly rows: string[][];
  readonly dayZero?: string;
  /** It has a formula whose result was never saved. */
  uncalculated?: boolean;
  /** It has values in hidden rows or columns, which are no part of `rows`. */
  hides?: boolean;
}

/** Puts a cell's text at a row and a column, both from 0, and row by row. A `logical` cell is TRUE or FALSE. */
export type Put = (sheet: WrittenSheet, row: number, column: number, text: string, logical?: boolean) => void;

/** Holds all of a workbook's sheets to the size limits as they fill. Borders and colours alone never count. */
export function newPut(): Put {
  const widths = new Map<WrittenSheet, number>();
  let cells = 0;
  return (sheet, row, column, text, logical) => {
    if (logical || text.trim() === '') return;
    const before = widths.get(sheet) ?? 0;
    const [height, width] = [Math.max(sheet.rows.length, row + 1), Math.max(before, column + 1)];
    cells += height * width - sheet.rows.length * before;
    checkSize(height, width, cells);
    widths.set(sheet, width);
    (sheet.rows[row] ??= [])[column] = text;
  };
}

/** Which of a sheet's columns are hidden, from 0. */
export class HiddenColumns {
  readonly #flags = new Uint8Array(MAX_COLUMNS);

  hide(first: number, count: number): void {
    this.#flags.fill(1, first, first + count);
  }

  has(column: number): boolean {
    return this.#flags[column] === 1;
  }
}

export function toSheet({ rows, ...rest }: WrittenSheet): Sheet {
  return {
    ...rest,
    spaced: false,
    rows: Array.from(rows, (row = [], at) =>
      Array.from(row, (text) => (text ? toCell(text, at + 1) : BLANK)),
    ),
  };
}
