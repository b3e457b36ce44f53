import type { Month } from '../engine/calendar.ts';
import type { Decimal } from '../engine/decimal.ts';
import type { Place } from './fault.ts';

/** A figure that could be true alone, and probably is not, given its meaning or the figures around it. */
export type Typo =
  | { code: 'fraction'; value: Decimal }
  | { code: 'other-formula'; own: string; general: string; generalPath: string }
  | { code: 'replaces-month'; value: Decimal; bundled: Decimal }
  | { code: 'fuel-jump'; value: Decimal; neighbour: Decimal; month: Month };

export type TypoWarning = Place & Typo;
