import type { Day } from '../engine/calendar.ts';
import type { Decimal } from '../engine/decimal.ts';

export const READING_FIGURES = ['usage', 'amount', 'yearAgo'] as const;
export type ReadingFigure = (typeof READING_FIGURES)[number];

/** One month that a household knows. It has a usage, a billed amount, or both. */
export interface Reading {
  /** 1 to 12: the month in which the period ends. */
  readonly calendarMonth: number;
  readonly year?: number;
  readonly usage?: Decimal;
  readonly amount?: Decimal;
  /** The same month's usage a year earlier. */
  readonly yearAgo?: Decimal;
  /** These prices are as a slip prints them. Only the bill check and a correction use them. */
  readonly unitPrice?: Decimal;
  readonly basicCharge?: Decimal;
  readonly periodStart?: Day;
  readonly periodEnd?: Day;
  /** The figures that were doubted, and that the user says are right. */
  readonly confirmed?: readonly ReadingFigure[];
}
