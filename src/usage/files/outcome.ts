import type { Decimal } from '../../engine/decimal.ts';
import type { NumberFault } from '../../engine/quantity.ts';
import type { Reading } from '../reading.ts';

export interface ReadOptions {
  /** The id of one of the choices that an ambiguous outcome offered. */
  readonly column?: string;
  /** 1 to 12: where fewer than twelve bare numbers start, and the month of a slip that names none. */
  readonly firstMonth?: number;
}

export interface ColumnChoice {
  readonly id: string;
  readonly label: string;
  readonly meaning: Meaning;
  readonly samples: string[];
}

/** What a column's numbers are. */
export type Meaning = 'usage' | 'amount' | 'dial';

export type ForeignFormat = 'old-excel' | 'pdf' | 'image' | 'archive' | 'markup';

export type DateFault = 'not-a-month' | 'no-such-date' | 'unclear-date' | 'unclear-month' | 'long-period';

export type SlipField = 'usage' | 'amount' | 'previous' | 'yearAgo' | 'unitPrice' | 'basicCharge' | 'meter';

/** A slip's usage is not what its two dial readings give. */
export interface SlipMismatch {
  readonly code: 'slip-mismatch';
  readonly usage: Decimal;
  readonly dials: readonly [previous: Decimal, present: Decimal];
}

/** What a slip says of the household rather than of one month. */
export interface SlipFacts {
  readonly meter?: Decimal;
  /** The plan's name as the slip prints it. */
  readonly planName?: string;
  /** The gas companies that it names. */
  readonly companies?: readonly string[];
}

/**
 * Why the reader asks: equal columns, a title about another utility, a usage that moves like a dial, a word that may be
 * another unit, or lines that tell of something while none tells of gas.
 */
type Ambiguity = 'columns' | 'other-utility' | 'dial' | 'other-unit' | 'not-said-gas';

/** Lines count from 1, as an editor or a spreadsheet shows them. */
export type ReadProblem =
  | { readonly code: 'too-large' | 'too-many-rows' | 'too-many-cells' | 'unpacks-too-large' }
  | { readonly code: 'unsupported-format'; readonly format: ForeignFormat }
  | { readonly code: 'damaged-workbook' | 'not-text' | 'empty' | 'uncalculated' | 'only-hidden' }
  | { readonly code: 'no-months' | 'no-gas-column' | 'no-values' | 'only-estimates' | 'lp-gas' }
  | { readonly code: 'bare-count'; readonly count: number }
  | { readonly code: 'other-measure' | 'other-unit' | 'not-said-gas'; readonly text: string }
  | {
      readonly code:
        'slip-other-utility' | 'slip-no-month' | 'slip-two-months' | 'slip-no-figures' | 'slip-too-long';
    }
  | SlipMismatch
  | { readonly code: 'no-such-column'; readonly column: string }
  | { readonly code: 'uneven-row'; readonly line: number }
  | { readonly code: DateFault; readonly line: number; readonly text: string }
  | {
      readonly code: 'bad-number';
      readonly line: number;
      readonly text: string;
      readonly meaning: Meaning;
      readonly fault: NumberFault;
    }
  | { readonly code: 'two-values'; readonly lines: readonly number[]; readonly calendarMonth: number }
  | { readonly code: 'dial-backwards'; readonly lines: readonly number[] };

export type ReadNote =
  | { readonly code: 'bare-numbers'; readonly firstMonth: number; readonly count: number }
  | { readonly code: 'column-used'; readonly label: string; readonly meaning: Meaning }
  | { readonly code: 'amounts-only' | 'from-dial' | 'month-from-period' | 'latest-twelve' }
  | { readonly code: 'dial-rollover'; readonly line: number }
  | {
      readonly code: 'two-readings';
      readonly lines: readonly number[];
      readonly calendarMonth: number;
      readonly moved: 'earlier' | 'later';
    }
  | { readonly code: 'slip-month-assumed'; readonly calendarMonth: number }
  | { readonly code: 'slip-table-skipped' | 'slip-not-said-gas' | 'mentions-lp' | 'hidden-skipped' }
  | { readonly code: 'slip-left-blank'; readonly fields: readonly SlipField[] }
  | SlipMismatch
  | {
      readonly code: 'not-billed' | 'no-value' | 'meter-changed' | 'dial-gap' | 'estimates-skipped';
      readonly calendarMonths: readonly number[];
    }
  | { readonly code: 'lines-skipped' | 'amounts-skipped'; readonly lines: readonly number[] };

export interface Ambiguous {
  readonly kind: 'ambiguous';
  readonly reason: Ambiguity;
  /** The words of the file that raised the question. */
  readonly text?: string;
  readonly choices: ColumnChoice[];
}

export type ReadOutcome =
  | {
      readonly kind: 'read';
      readonly readings: Reading[];
      readonly notes: ReadNote[];
      readonly slip?: SlipFacts;
    }
  | Ambiguous
  | { readonly kind: 'refused'; readonly problem: ReadProblem };
