import { lastDayOf, type Month } from '../engine/calendar.ts';
import { Decimal, percentOf, ZERO } from '../engine/decimal.ts';
import { adjust, cutAdjustment } from '../engine/fuel-adjustment.ts';
import { fuelRecordOf, subsidyOf, taxRateOn } from '../engine/lookup.ts';
import { attempt } from '../engine/problem.ts';
import { netOfTax } from '../engine/rate.ts';
import type { Catalog, Formula, TaxBasis } from '../engine/tariff.ts';
import { readNumber } from '../usage/number.ts';
import type { BandDraft } from './documents.ts';

export type PriceKind = 'base' | 'adjusted';

type YesNo = 'yes' | 'no' | '';

/** The questions that take わからない. */
export type Guessable = 'kind' | 'tax' | 'subsidised';

/** What the user says of printed prices. '' is "not answered", and nothing stands in for an answer. */
export interface PriceAnswers {
  readonly month: Month;
  readonly kind: PriceKind | '';
  readonly tax: TaxBasis | '';
  /** The subsidy is already taken off the unit price. */
  readonly subsidised: YesNo;
  /** The subsidy in yen/m³ with tax. If it is blank, the recorded one applies. */
  readonly subsidy: string;
  /** The printed adjustment, in the prices' tax basis. */
  readonly adjustment: string;
  readonly adjustmentSubsidised: YesNo;
  /** The blank answers that the user has said they do not know. */
  readonly unsure?: readonly Guessable[];
  /** Whether the year is to be priced at the printed adjustment. Left out, it is if that is newer than our fuel prices. */
  readonly priceYear?: boolean;
}

export const BLANK_ANSWERS: PriceAnswers = {
  month: '',
  kind: '',
  tax: '',
  subsidised: '',
  subsidy: '',
  adjustment: '',
  adjustmentSubsidised: '',
};

/** The unit price is one month's, or the user does not know whether it is. */
export const mayBeAdjusted = ({ kind, unsure = [] }: PriceAnswers): boolean =>
  kind ? kind === 'adjusted' : unsure.includes('kind');

/** An answer that is still needed. */
export type Gap = keyof PriceAnswers;

/** How printed prices become a table's. The subsidy and the adjustment are in the table's tax basis. */
export interface Conversion {
  readonly from: TaxBasis;
  readonly to: TaxBasis;
  readonly taxPercent: Decimal;
  readonly subsidy: Decimal;
  readonly adjustment?: { readonly yen: Decimal; readonly printed: boolean };
}

interface Table {
  readonly tax: TaxBasis;
  readonly formula?: Formula;
}

type Taxes = Pick<Conversion, 'from' | 'to' | 'taxPercent'>;

function inTableBasis(price: Decimal, { from, to, taxPercent }: Taxes): Decimal {
  if (from === to) return price;
  if (to === 'excluded') return netOfTax(price, taxPercent);
  return percentOf(price, taxPercent.plus(100)).toDecimalPlaces(4, Decimal.ROUND_HALF_UP);
}

/** The month's adjustment by the table's formula, if we have its fuel prices. */
export function recordedAdjustment(catalog: Catalog, month: Month, formula?: Formula): Decimal | undefined {
  const record = fuelRecordOf(catalog, month);
  if (!record || !formula) return undefined;
  const { value } = attempt(() =>
    adjust(formula, { kind: 'prices', ...record }, taxRateOn(catalog, lastDayOf(month)).percent),
  );
  return value && cutAdjustment(value.yen, formula);
}

/** Which questions about the subsidy these answers raise. */
export function subsidyQuestions(
  catalog: Catalog,
  answers: PriceAnswers,
): { recorded?: Decimal; ofAdjustment: boolean; amount: boolean } {
  const recorded = subsidyOf(catalog, answers.month)?.yen;
  const inPrice = answers.subsidised === 'yes';
  const ofAdjustment = (recorded !== undefined || inPrice) && answers.adjustment.trim() !== '';
  return {
    recorded,
    ofAdjustment,
    amount: inPrice || (ofAdjustment && answers.adjustmentSubsidised === 'yes'),
  };
}

export function conversionOf(
  catalog: Catalog,
  answers: PriceAnswers,
  table: Table,
): { conversion?: Conversion; gaps: Gap[] } {
  const { month, kind, tax } = answers;
  const gaps: Gap[] = (['month', 'kind', 'tax'] as const).filter((field) => !answers[field]);
  if (!month || !kind) return { gaps };
  const taxPercent = taxRateOn(catalog, lastDayOf(month)).percent;
  const taxes = tax ? { from: tax, to: table.tax, taxPercent } : undefined;
  if (kind === 'base') return { gaps, conversion: taxes && { ...taxes, subsidy: ZERO } };

  const asked = subsidyQuestions(catalog, answers);
  const withTax = answers.subsidy.trim() ? readNumber(answers.subsidy, 'subsidy').value : asked.recorded;
  const printed = answers.adjustment.trim() !== '';
  // With no formula and no adjustment given, the month's prices stand as they are, as if its adjustment were nought.
  const given = printed
    ? readNumber(answers.adjustment, 'adjustment').value
    : (recordedAdjustment(catalog, month, table.formula) ?? (table.formula ? undefined : ZERO));
  if (asked.recorded && !answers.subsidised) gaps.push('subsidised');
  if (asked.amount && !withTax) gaps.push('subsidy');
  if (asked.ofAdjustment && !answers.adjustmentSubsidised) gaps.push('adjustmentSubsidised');
  if (!given) gaps.push('adjustment');
  if (gaps.length > 0 || !taxes || !given) return { gaps };

  const asPrinted = tax === 'included' ? (withTax ?? ZERO) : netOfTax(withTax ?? ZERO, taxPercent);
  const subsidyIf = (taken: boolean): Decimal => (taken ? inTableBasis(asPrinted, taxes) : ZERO);
  const beforeSubsidy = (): Decimal =>
    inTableBasis(tax === table.tax ? cutAdjustment(given, table.formula) : given, taxes).plus(
      subsidyIf(asked.ofAdjustment && answers.adjustmentSubsidised === 'yes'),
    );
  const adjustment = { yen: printed ? beforeSubsidy() : given, printed: printed || !table.formula };
  return { gaps, conversion: { ...taxes, subsidy: subsidyIf(answers.subsidised === 'yes'), adjustment } };
}

/** Takes a band whose figures are plain decimals. */
export function convertBand(band: BandDraft, conversion: Conversion): BandDraft {
  const { from, to, subsidy, adjustment } = conversion;
  if (from === to && !adjustment) return band;
  const written = (price: Decimal): string => price.toFixed(Math.max(2, price.decimalPlaces()));
  const unit = inTableBasis(new Decimal(band.unit), conversion)
    .plus(subsidy)
    .minus(adjustment?.yen ?? 0);
  return { ...band, basic: written(inTableBasis(new Decimal(band.basic), conversion)), unit: written(unit) };
}
