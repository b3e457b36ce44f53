import type { EditionDocument } from '../catalog/edition-schema.ts';
import { CALENDAR_MONTHS, type Day } from '../engine/calendar.ts';
import type { Quantity } from '../engine/quantity.ts';
import { GRADES } from '../engine/source.ts';
import { FUELS, GENERAL } from '../engine/tariff.ts';
import { readNumber } from '../usage/number.ts';
import { sameData } from '../storage/records.ts';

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

/** A changed figure no longer has the authority of its contract or notice. An estimate stays one. */
export function edited<Part extends { source: SourceDraft; clause?: string }>(
  part: Part,
  source: SourceDraft,
): Part {
  const weaker = GRADES.indexOf(part.source.grade) > GRADES.indexOf('entered');
  return weaker ? part : { ...part, source, clause: undefined };
}

/** The first of A, B, C… that no band has. */
export function blankBand(others: readonly BandDraft[]): BandDraft {
  const name = [...'ABCDEFGHIJKLMNOPQRSTU'].find((letter) => others.every((band) => band.name !== letter));
  return { name: name ?? '', basic: '', unit: '' };
}

export const blankYear = (): SeasonDraft[] => [
  { months: CALENDAR_MONTHS.map(String), bands: [blankBand([])] },
];

/** The first of `stem-1`, `stem-2`… that is free. */
export function freeId(stem: string, taken: readonly string[]): string {
  let count = 1;
  while (taken.includes(`${stem}-${count}`)) count += 1;
  return `${stem}-${count}`;
}

export function withBands(prices: PricesDraft, change: (band: BandDraft) => BandDraft): PricesDraft {
  const seasons = prices.seasons.map((season) =>
    season.bands === GENERAL ? season : { ...season, bands: season.bands.map(change) },
  );
  return { ...prices, seasons };
}

/** As a file writes it. Text that is no number stays, for the schema to refuse. */
function written(text: string, quantity: Quantity): string {
  const { value } = readNumber(text, quantity);
  if (!value) return text;
  const places = Math.min(/\.(\d+)/.exec(text.normalize('NFKC'))?.[1]?.length ?? 0, 4);
  return value.toFixed(Math.max(value.decimalPlaces(), quantity === 'output' ? 0 : places));
}

const optional = (text: string | undefined, quantity: Quantity): string | undefined =>
  text && written(text, quantity);

function tidyCondition(condition: ConditionDraft): ConditionDraft {
  switch (condition.kind) {
    case 'output':
      return {
        ...condition,
        atLeast: optional(condition.atLeast, 'output'),
        atMost: optional(condition.atMost, 'output'),
        under: optional(condition.under, 'output'),
      };
    case 'meter':
      return { ...condition, atMost: written(condition.atMost, 'meter') };
    case 'condensing-heater':
      return { ...condition, atMost: optional(condition.atMost, 'heaterSize') };
    default:
      return condition;
  }
}

function tidyFormula({ average, base, rate }: FormulaDraft): FormulaDraft {
  const weights = Object.fromEntries(FUELS.map((fuel) => [fuel, optional(average.weights[fuel], 'factor')]));
  return {
    average: { ...average, weights, cap: optional(average.cap, 'fuelPrice') },
    base: { ...base, price: written(base.price, 'fuelPrice') },
    rate: { ...rate, per100Yen: written(rate.per100Yen, 'factor') },
  };
}

function tidyDiscount(discount: DiscountDraft): DiscountDraft {
  return {
    ...discount,
    conditions: discount.conditions?.map(tidyCondition),
    rates: discount.rates.map((rate) => ({
      ...rate,
      percent: written(rate.percent, 'percent'),
      cap: optional(rate.cap, 'amount'),
    })),
  };
}

/** Trims every text and leaves out the blank ones, so that the schema calls them missing. */
export function withoutBlanks<Document>(document: Document): Document {
  const trimmed = (_key: string, value: unknown): unknown =>
    typeof value === 'string' ? value.trim() || undefined : value;
  return JSON.parse(JSON.stringify(document, trimmed)) as Document;
}

/** The draft as the content of a file, not yet checked. */
export function tidy(draft: EditionDocument): EditionDocument {
  return withoutBlanks({
    ...draft,
    prices: withBands(draft.prices, ({ name, upTo, basic, unit, source }) => ({
      name,
      upTo: optional(upTo, 'bandEdge'),
      basic: written(basic, 'basicCharge'),
      unit: written(unit, 'unitPrice'),
      source: sameData(source, draft.prices.source) ? undefined : source,
    })),
    adjustment: draft.adjustment && tidyFormula(draft.adjustment),
    conditions: draft.conditions?.map(tidyCondition),
    discounts: draft.discounts?.map(tidyDiscount),
  });
}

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
