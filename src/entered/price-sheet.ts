import { addMonths, calendarMonthOf, toMonth, type Month } from '../engine/calendar.ts';
import type { TaxBasis } from '../engine/tariff.ts';
import type { PriceKind } from './conversion.ts';
import type { BandDraft } from './documents.ts';
import { HEISEI_OFFSET, REIWA_OFFSET } from '../usage/files/dates.ts';

export const MOST_SHEET_CHARACTERS = 50_000;
export const MOST_BANDS = 20;

/** One price for every band, with what its heading says of it. */
export interface PriceColumn {
  readonly heading: string;
  readonly prices: readonly string[];
  readonly tax?: TaxBasis;
  readonly kind?: PriceKind;
}

/** Where there is more than one column for a price, the user must say which. */
interface PriceSheet {
  readonly bands: readonly BandDraft[];
  readonly basic: readonly PriceColumn[];
  readonly unit: readonly PriceColumn[];
  /** The one reading month that its title names. */
  readonly month?: Month;
}

export type SheetProblem =
  | { readonly code: 'too-long' | 'no-table' | 'daily-basic' }
  | {
      readonly code:
        | 'uneven'
        | 'bad-price'
        | 'no-prices'
        | 'no-range'
        | 'exclusive-edge'
        | 'gap'
        | 'too-many-bands'
        | 'season-midway'
        | 'closed-top';
      readonly line: number;
      readonly given: string;
    };

export type SheetReading =
  | { readonly sheet: PriceSheet; readonly problem?: undefined }
  | { readonly sheet?: undefined; readonly problem: SheetProblem };

const DATED = /(?:(令和|平成) ?)?(20\d\d|\d\d?)\s*年\s*(1[0-2]|0?[1-9])\s*月/;
/** One month's table, and not one that holds from that month on. */
const ONE_MONTH = new RegExp(
  String.raw`${DATED.source}(?:の|1日~\d+月\d+日)?(?:検針分?|分)(?!分|\s*(?:から|より|以降|~))`,
);

function datedMonth(text: string, pattern: RegExp): Month | undefined {
  const [, era, year, calendarMonth] = pattern.exec(text) ?? [];
  if (!year) return undefined;
  return toMonth(
    era ? (era === '令和' ? REIWA_OFFSET : HEISEI_OFFSET) + Number(year) : 2000 + (Number(year) % 100),
    Number(calendarMonth),
  );
}

/** The month of a column such as 「24年4月検針分」. With no year, the nearest to `near`. */
function monthOfColumn(heading: string, near?: Month): Month | undefined {
  const calendarMonth = /(?<!\d)(1[0-2]|0?[1-9])月(?!.?たり)/.exec(heading)?.[1];
  const nearest =
    near && calendarMonth && addMonths(near, ((Number(calendarMonth) - calendarMonthOf(near) + 20) % 12) - 8);
  return datedMonth(heading, DATED) ?? (nearest || undefined);
}

export const readingMonthIn = (title: string): Month | undefined => datedMonth(title, ONE_MONTH);

/** What a sheet's headings, or the user, say of the prices. */
export interface Stated {
  readonly tax: TaxBasis | '';
  readonly kind: PriceKind | '';
  readonly month?: Month;
}

/** The bands at the chosen prices, unless the headings contradict each other or what was already answered. */
export function takeColumns(
  sheet: PriceSheet,
  basic: PriceColumn,
  unit: PriceColumn,
  answered: Stated,
): { bands: BandDraft[]; stated: Stated } | 'same-column' | 'tax-conflict' | 'kind-conflict' {
  if (basic.heading === unit.heading && basic.prices.join() === unit.prices.join()) return 'same-column';
  const [tax = '', otherTax] = new Set(
    [answered.tax || undefined, basic.tax, unit.tax].filter((each) => each !== undefined),
  );
  if (otherTax) return 'tax-conflict';
  if (answered.kind && unit.kind && answered.kind !== unit.kind) return 'kind-conflict';
  const bands = sheet.bands.map((band, at) => ({
    ...band,
    basic: basic.prices[at] ?? '',
    unit: unit.prices[at] ?? '',
  }));
  const kind = unit.kind ?? answered.kind;
  const month = monthOfColumn(unit.heading, sheet.month ?? answered.month) ?? sheet.month ?? answered.month;
  // Only an adjusted price belongs to one month.
  return { bands, stated: { tax, kind, ...(kind === 'adjusted' && month && { month }) } };
}
