import { CALENDAR_MONTHS } from '../engine/calendar.ts';
import { GENERAL } from '../engine/tariff.ts';
import { blankBand, type BandDraft, type SeasonDraft } from './documents.ts';
import {
  MOST_SHEET_CHARACTERS,
  readPriceSheet,
  takeColumns,
  type PriceColumn,
  type Stated,
} from './price-sheet.ts';

/** One table of a pasted page. Without months, it is for whichever season it was pasted into. */
export interface SheetPart {
  readonly months?: readonly number[];
  readonly text: string;
}

const SEASON = /[夏冬][期季]|暖房期|その他の?[期季]|通常期|winter|summer/i;
/** An introduction or a note may name a season too. */
const SENTENCE = /。|ます|です/;
const RANGE = /(?<![\d年])(\d{1,2})月?(?:検針)?分?\s*(?:[~〜-]|から)\s*(?:翌年?)?(\d{1,2})月/;

/** The months of a heading such as 「冬期（12月～4月検針分）」. */
function monthsOf(line: string): number[] | undefined {
  const [first, last] = (RANGE.exec(line.normalize('NFKC')) ?? []).slice(1).map(Number);
  if (!SEASON.test(line) || SENTENCE.test(line) || !first || !last || first > 12 || last > 12)
    return undefined;
  return Array.from({ length: ((last - first + 12) % 12) + 1 }, (_, at) => ((first + at - 1) % 12) + 1);
}

const hasTable = (lines: readonly string[]): boolean =>
  readPriceSheet(lines.join('\n')).problem?.code !== 'no-table';

/** Splits a page at each season's heading that a table follows. A part keeps the page's title and line numbers. */
export function partsOf(text: string): [SheetPart, ...SheetPart[]] {
  const lines = text.split('\n');
  const headings = lines
    .flatMap((line, at) => {
      const months = monthsOf(line);
      return months ? [{ at, months }] : [];
    })
    .filter(({ at }, index, all) => hasTable(lines.slice(at + 1, all[index + 1]?.at)));
  const titleEnd = headings[0]?.at ?? 0;
  const [first, ...rest] = headings.map(({ at, months }, index) => {
    const end = headings[index + 1]?.at ?? lines.length;
    return {
      months,
      text: lines.map((line, on) => (on < titleEnd || (on > at && on < end) ? line : '')).join('\n'),
    };
  });
  return first && !hasTable(lines.slice(0, titleEnd)) ? [first, ...rest] : [{ text }];
}

export interface TakenPart {
  readonly months?: readonly number[];
  readonly bands: BandDraft[];
}

type ReadPart = SheetPart & ReturnType<typeof readPriceSheet>;
type Conflict = Extract<ReturnType<typeof takeColumns>, string>;

/** Only a page that is pasted as the `whole` year is divided into seasons. */
export function readParts(text: string, whole: boolean): ReadPart[] {
  const parts = whole && text.length <= MOST_SHEET_CHARACTERS ? partsOf(text) : [{ text }];
  return parts.map((part) => ({ ...part, ...readPriceSheet(part.text) }));
}

/** The only column, or the one whose place the user chose. */
export const chosenColumn = (columns: readonly PriceColumn[], place: string): PriceColumn | undefined =>
  columns.find((_, index) => columns.length === 1 || String(index) === place);

/** The bands of each table that can be taken. What one table's headings state must agree with the next's. */
export function takeParts(
  parts: readonly ReadPart[],
  chosen: Readonly<Record<'basic' | 'unit', string>>,
  answered: Stated,
): { taken: TakenPart[]; said: Stated; conflict?: Conflict } {
  const taken: TakenPart[] = [];
  let said = answered;
  let conflict: Conflict | undefined;
  for (const { months, sheet } of parts) {
    const basic = sheet && chosenColumn(sheet.basic, chosen.basic);
    const unit = sheet && chosenColumn(sheet.unit, chosen.unit);
    if (!sheet || !basic || !unit) continue;
    const columns = takeColumns(sheet, basic, unit, said);
    if (typeof columns === 'string') conflict = columns;
    else {
      said = columns.stated;
      taken.push({ months, bands: columns.bands });
    }
  }
  return { taken, said, conflict };
}

/** The year of those tables. Months that none names take the general tariff, or in that tariff itself, wait to be filled. */
export function seasonsOf(parts: readonly TakenPart[], isGeneral: boolean): SeasonDraft[] {
  const left = CALENDAR_MONTHS.filter((month) => !parts.some(({ months }) => months?.includes(month)));
  const rest: SeasonDraft = { months: left.map(String), bands: isGeneral ? [blankBand([])] : GENERAL };
  return [
    ...parts.map(({ months = [], bands }) => ({ months: months.map(String), bands })),
    ...(left.length > 0 ? [rest] : []),
  ];
}
