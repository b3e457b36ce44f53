import { editionSchema, type EditionDocument } from '../catalog/edition-schema.ts';
import { limitsOf, schemaAt, type Schema } from '../catalog/schema-parts.ts';
import { CALENDAR_MONTHS, type Day } from '../engine/calendar.ts';
import type { Quantity } from '../engine/quantity.ts';
import { GENERAL } from '../engine/tariff.ts';
import { readNumber } from '../usage/number.ts';

// A draft is a tariff document whose numbers are still as they were typed. So the editor keeps every
// field that it does not show, and the schema's faults point at the editor's own fields.

type PricesDraft = EditionDocument['prices'];
export type SeasonDraft = PricesDraft['seasons'][number];
export type BandDraft = Exclude<SeasonDraft['bands'], string>[number];
export type SourceDraft = PricesDraft['source'];
export type FormulaDraft = NonNullable<EditionDocument['adjustment']>;
export type ConditionDraft = NonNullable<EditionDocument['conditions']>[number];
export type DiscountDraft = NonNullable<EditionDocument['discounts']>[number];
export type NameDraft = EditionDocument['name'];

export const enteredSource = (document: string, asOf: Day): SourceDraft => ({
  grade: 'entered',
  asOf,
  document,
});

/** What a figure that the user typed cites as its source. A file has one name for it, so it is in Japanese. */
export const SHEET_TITLE = '利用者が入力した料金表';

export const nameOf = (name: NameDraft): string => (typeof name === 'string' ? name : name.ja).trim();

/** The first of A, B, C… that no band has. */
export function blankBand(others: readonly BandDraft[]): BandDraft {
  const name = [...'ABCDEFGHIJKLMNOPQRSTU'].find((letter) => others.every((band) => band.name !== letter));
  return { name: name ?? '', basic: '', unit: '' };
}

export const isPriced = ({ basic, unit }: BandDraft): boolean => Boolean(basic || unit);

/** The bands, named A, B, C… in their order. */
export const lettered = (rows: readonly Omit<BandDraft, 'name'>[]): BandDraft[] =>
  rows.reduce<BandDraft[]>((bands, row) => [...bands, { ...blankBand(bands), ...row }], []);

export const blankYear = (): SeasonDraft[] => [
  { months: CALENDAR_MONTHS.map(String), bands: [blankBand([])] },
];

/** The first of `stem-1`, `stem-2`… that is free. */
export function freeId(stem: string, taken: readonly string[]): string {
  let count = 1;
  while (taken.includes(`${stem}-${count}`)) count += 1;
  return `${stem}-${count}`;
}

/** The bands of all of a plan's own tables. */
export const bandsOf = ({ prices }: EditionDocument): BandDraft[] =>
  prices.seasons.flatMap(({ bands }) => (bands === GENERAL ? [] : bands));

export function withBands(prices: PricesDraft, change: (band: BandDraft) => BandDraft): PricesDraft {
  const seasons = prices.seasons.map((season) =>
    season.bands === GENERAL ? season : { ...season, bands: season.bands.map(change) },
  );
  return { ...prices, seasons };
}

/** Gives a figure as a file writes it. Text that is no number stays, for the schema to refuse. */
function written(text: string, quantity: Quantity): string {
  const { value } = readNumber(text, quantity);
  if (!value) return text;
  const places = Math.min(/\.(\d+)/.exec(text.normalize('NFKC'))?.[1]?.length ?? 0, 4);
  return value.toFixed(Math.max(value.decimalPlaces(), quantity === 'output' ? 0 : places));
}

function withWrittenFigures(schema: Schema, value: unknown): unknown {
  const { quantity } = limitsOf(schema, value);
  if (typeof value === 'string') return quantity ? written(value, quantity) : value;
  const part = (each: unknown, key: PropertyKey): unknown =>
    withWrittenFigures(schemaAt(schema, value, key), each);
  if (Array.isArray(value)) return value.map(part);
  return value && Object.fromEntries(Object.entries(value).map(([key, each]) => [key, part(each, key)]));
}

/** Trims every text and leaves out the blank ones, so that the schema calls them missing. */
export function withoutBlanks<Document>(document: Document): Document {
  const trimmed = (_key: string, value: unknown): unknown =>
    typeof value === 'string' ? value.trim() || undefined : value;
  return JSON.parse(JSON.stringify(document, trimmed)) as Document;
}

/** The draft as the content of a file, not yet checked. */
export const tidy = (draft: EditionDocument): EditionDocument =>
  withoutBlanks(withWrittenFigures(editionSchema, draft) as EditionDocument);

/** A month that one season has just taken leaves the others, and a season left alone covers the year. */
export function withSeasons(before: readonly SeasonDraft[], after: readonly SeasonDraft[]): SeasonDraft[] {
  if (after.length === 1 && before.length > 1)
    return after.map((season) => ({ ...season, name: undefined, months: CALENDAR_MONTHS.map(String) }));
  const changed = after.find((season) => !before.includes(season));
  const taken = new Set(changed?.months.map(Number));
  return after.map((season) =>
    season === changed
      ? season
      : { ...season, months: season.months.filter((month) => !taken.has(Number(month))) },
  );
}
