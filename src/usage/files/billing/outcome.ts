import type { Fact } from '../../../engine/household.ts';
import type { NumberFault, Quantity } from '../../../engine/quantity.ts';
import { MEGABYTE } from '../limits.ts';
import type { ForeignFormat } from '../outcome.ts';

// What the reader of billing files takes, and what it gives besides the customers. All of it is plain data.

/** The limit is a million customers, with room for the totals and headings among their rows. */
export const MAX_CUSTOMERS = 1_100_000;
/** A text file is never held whole, so this limit only stops one that is far larger than a million customers need. */
export const MAX_TEXT_BYTES = 4096 * MEGABYTE;
/** A workbook is held packed while it is read. */
export const MAX_WORKBOOK_BYTES = 200 * MEGABYTE;
export const MAX_SHEET_BYTES = 2048 * MEGABYTE;
export const MAX_LINE_CHARACTERS = 100_000;

/** With the months across, each of these is one month's usage. */
export const MONTH_FIELDS = [
  'jan',
  'feb',
  'mar',
  'apr',
  'may',
  'jun',
  'jul',
  'aug',
  'sep',
  'oct',
  'nov',
  'dec',
] as const;
export type MonthField = (typeof MONTH_FIELDS)[number];

/**
 * What a column can be taken for. `month` and `usage` are for a file with the months down. `item` says what a
 * row's figures are, such as 使用量 or 請求額.
 */
export type Field =
  | 'customer'
  | 'branch'
  | 'name'
  | 'address'
  | 'staff'
  | 'plan'
  | 'discount'
  | 'equipment'
  | Fact
  | 'item'
  | 'year'
  | 'month'
  | 'usage'
  | MonthField;

/** A column by its place from 0, by its heading, or by its letter in a spreadsheet. */
export type ColumnName = number | string;

/** The columns to take in place of those that the headings suggest. Null takes none. */
export type ColumnChoices = Partial<Record<Field, ColumnName | readonly ColumnName[] | null>>;

export interface Columns {
  /** The line of the headings, from 1, and in a workbook its sheet. */
  readonly line: number;
  readonly sheet?: string;
  /** Every column, with the first values under it. */
  readonly headings: readonly {
    readonly letter: string;
    readonly text: string;
    readonly samples: readonly string[];
  }[];
  readonly months: 'across' | 'down';
  /** The places of the columns that were taken. An address, say, may be in several. */
  readonly taken: Partial<Record<Field, readonly number[]>>;
}

/** Why no customer can be read. */
export type FileProblem =
  | { readonly code: 'too-many-customers' | 'too-many-rows' | 'too-large'; readonly limit: number }
  | { readonly code: 'long-line'; readonly line: number }
  | { readonly code: 'unsupported-format'; readonly format: ForeignFormat }
  | { readonly code: 'damaged-workbook' | 'not-text' | 'empty' }
  | { readonly code: 'no-customer-column' | 'no-usage-column' | 'no-customers' }
  | { readonly code: 'no-such-column'; readonly column: string };

export interface RefusedFile {
  readonly kind: 'refused';
  readonly problem: FileProblem;
  /** The columns are given if the file has headings, so that the user can choose among them. */
  readonly columns?: Columns;
}

export class FileRefusal extends Error {
  readonly problem: FileProblem;

  constructor(problem: FileProblem) {
    super(problem.code);
    this.problem = problem;
  }
}

export type FileNote =
  /** Titles, totals and repeated headings. `lines` has the first few. */
  | { readonly code: 'rows-skipped'; readonly count: number; readonly lines: readonly number[] }
  | { readonly code: 'sheets-skipped'; readonly sheets: readonly string[] }
  | { readonly code: 'hidden-skipped' | 'uncalculated' | 'no-plan-column' }
  /** Its heading names a field, but none of its first values could be read as that. */
  | { readonly code: 'column-unread'; readonly heading: string; readonly sample: string }
  | { readonly code: 'not-billed'; readonly calendarMonths: readonly number[] };

/** Where a row is. The sheet is named only in a workbook. */
export interface Place {
  readonly line: number;
  readonly sheet?: string;
}

/** A row that has something in it. In a workbook, an empty cell is a hole. */
export interface Row extends Place {
  readonly cells: readonly (string | undefined)[];
}

/** Why one customer cannot be read. */
export type RowFault =
  | { readonly code: 'no-customer' | 'no-usage' | 'uneven-row' }
  | { readonly code: 'shortened-number' | 'not-a-month'; readonly text: string }
  | {
      readonly code: 'bad-number';
      readonly field: Field;
      readonly text: string;
      readonly quantity: Quantity;
      readonly fault: NumberFault;
    }
  | { readonly code: 'unknown-word'; readonly field: Field; readonly text: string }
  /** An `earlier` row has the same number, with another name or address. */
  | { readonly code: 'two-households'; readonly earlier: Place }
  /** An `earlier` row of the same customer says otherwise. */
  | { readonly code: 'two-values'; readonly field: Field; readonly earlier: Place };
