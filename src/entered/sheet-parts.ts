import { CALENDAR_MONTHS } from '../engine/calendar.ts';
import { GENERAL } from '../engine/tariff.ts';
import { readNumber } from '../usage/number.ts';
import { blankBand, type BandDraft, type SeasonDraft } from './documents.ts';
import { takeColumns, type PriceColumn, type Stated } from './price-sheet.ts';
import { allowedStep, stepAt } from './price-page/arithmetic.ts';
import type { SheetPart } from './price-page/page.ts';

export interface TakenPart {
  readonly months?: readonly number[];
  readonly bands: BandDraft[];
}

/** What a pasted page tells besides its prices. */
export interface Told {
  readonly stated: Stated;
  readonly name?: string;
  /** The page mentions a discount, which was not read. */
  readonly discount: boolean;
}

/** A column's place among the first table's, or '' while there is none. */
export type Chosen = Readonly<Record<'basic' | 'unit', string>>;

type Conflict = Extract<ReturnType<typeof takeColumns>, string> | 'other-columns';

/** The columns that need the fewest questions: base prices with tax, unless the user has said otherwise. */
export function plainest(columns: readonly PriceColumn[], answered: Stated): readonly PriceColumn[] {
  const narrowed = (
    all: readonly PriceColumn[],
    keep: (column: PriceColumn) => boolean,
  ): readonly PriceColumn[] => (all.some(keep) ? all.filter(keep) : all);
  const taxed = narrowed(columns, ({ tax }) => tax === (answered.tax || 'included'));
  return narrowed(taxed, ({ kind }) => kind === (answered.kind || 'base'));
}

/** The place of the plainest column, where there is only one. */
export function plainestColumns(sheet: SheetPart['sheet'], answered: Stated): Chosen {
  const placeIn = (columns: readonly PriceColumn[] = []): string => {
    const [only, other] = plainest(columns, answered);
    return only && !other ? String(columns.indexOf(only)) : '';
  };
  return { basic: placeIn(sheet?.basic), unit: placeIn(sheet?.unit) };
}

/** The bands of each table that can be taken. What one table's headings state must agree with the next's. */
export function takeParts(
  parts: readonly SheetPart[],
  chosen: Chosen,
  answered: Stated,
): { taken: TakenPart[]; said: Stated; conflict?: Conflict } {
  const taken: TakenPart[] = [];
  let said = answered;
  let conflict: Conflict | undefined;
  for (const { months, sheet } of parts) {
    if (!sheet || !chosen.basic || !chosen.unit) continue;
    const [basic, unit] = (['basic', 'unit'] as const).map((role) => {
      const [first = [], own, place] = [parts[0]?.sheet?.[role], sheet[role], Number(chosen[role])];
      const heading = first[place]?.heading;
      const alike = own.length === first.length && (own.length === 1 || own[place]?.heading === heading);
      return alike ? own[place] : own.find((column) => heading && column.heading === heading);
    });
    const columns = basic && unit ? takeColumns(sheet, basic, unit, said) : 'other-columns';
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
  const left = CALENDAR_MONTHS.filter(
    (month) => !parts.some(({ months }) => months?.includes(month) ?? true),
  );
  const rest: SeasonDraft = { months: left.map(String), bands: isGeneral ? [blankBand([])] : GENERAL };
  return [
    ...parts.map(({ months = CALENDAR_MONTHS, bands }) => ({ months: months.map(String), bands })),
    ...(left.length > 0 ? [rest] : []),
  ];
}

/** Two neighbouring bands whose bills at their edge differ by so many whole yen. */
export interface EdgeStep {
  readonly edge: string;
  readonly yen: string;
}

/** The edges at which a table does not meet. A misread or mistyped figure shows here, and so do some true tables. */
export function edgeSteps(bands: readonly BandDraft[]): EdgeStep[] {
  const priced = bands.map((band) => {
    const [basic, unit] = [
      readNumber(band.basic, 'basicCharge').value,
      readNumber(band.unit, 'unitPrice').value,
    ];
    return basic && unit && { basic, unit };
  });
  return bands.flatMap(({ upTo = '' }, at) => {
    const [edge, below, above] = [readNumber(upTo, 'bandEdge').value, priced[at], priced[at + 1]];
    const step = edge && below && above && stepAt(edge, below, above);
    return edge && step?.gt(allowedStep(edge)) ? [{ edge: edge.toString(), yen: step.toFixed(0) }] : [];
  });
}
