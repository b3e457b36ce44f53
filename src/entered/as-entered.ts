import type { EditionDocument } from '../catalog/edition-schema.ts';
import type { TariffDocument } from '../catalog/files.ts';
import { Decimal } from '../engine/decimal.ts';
import type { Catalog, Edition } from '../engine/tariff.ts';
import { readNumber } from '../usage/number.ts';
import {
  BLANK_ANSWERS,
  conversionOf,
  subsidyQuestions,
  type Conversion,
  type PriceAnswers,
} from './conversion.ts';
import { withBands } from './documents.ts';
import { isEdition } from './entered.ts';

// A table is stored at base prices. One that was typed as a month's adjusted prices remembers that, in `enteredAs`.

export function enteredAs(
  catalog: Catalog,
  answers: PriceAnswers,
  { adjustment }: Conversion,
): EditionDocument['enteredAs'] {
  if (!adjustment) return undefined;
  const subsidy = readNumber(answers.subsidy, 'subsidy').value ?? subsidyQuestions(catalog, answers).recorded;
  return {
    month: answers.month,
    ...(answers.adjustment.trim() && { adjustment: adjustment.yen.toFixed() }),
    ...(answers.subsidised === 'yes' && subsidy && { subsidy: subsidy.toFixed() }),
  };
}

const withUnitsMoved = (prices: EditionDocument['prices'], by: Decimal): EditionDocument['prices'] =>
  by.isZero() ? prices : withBands(prices, (band) => ({ ...band, unit: by.plus(band.unit).toFixed() }));

/** The prices and the answers as the user gave them, so that a figure from the same price page can be typed beside them. */
export function asEntered(
  catalog: Catalog,
  { enteredAs: was, prices, printedAdjustment }: EditionDocument,
  { adjustment: formula }: Edition,
): { prices: EditionDocument['prices']; answers: PriceAnswers } | undefined {
  if (!was) return undefined;
  const answers: PriceAnswers = {
    ...BLANK_ANSWERS,
    month: was.month,
    kind: 'adjusted',
    tax: prices.tax,
    adjustment: was.adjustment ?? '',
    adjustmentSubsidised: 'no',
    subsidised: was.subsidy ? 'yes' : 'no',
    subsidy: was.subsidy ?? '',
    priceYear: printedAdjustment !== undefined,
  };
  const { conversion } = conversionOf(catalog, answers, { tax: prices.tax, formula });
  const by = conversion?.adjustment?.yen.minus(conversion.subsidy);
  return by && { prices: withUnitsMoved(prices, by), answers };
}

/**
 * Another table of a supplier with no formula, once the adjustment of its month has been given or corrected. It is worked
 * back again by the new figure, so that the prices which were typed for it still hold.
 */
export function rebased(
  other: TariffDocument,
  { supplier, enteredAs: now, printedAdjustment }: EditionDocument,
): TariffDocument {
  const was = isEdition(other) && other.supplier === supplier && !other.adjustment && other.enteredAs;
  if (!was || was.month !== now?.month || !now.adjustment || was.adjustment === now.adjustment) return other;
  const prices = withUnitsMoved(other.prices, new Decimal(was.adjustment ?? 0).minus(now.adjustment));
  return { ...other, prices, printedAdjustment, enteredAs: { ...was, adjustment: now.adjustment } };
}
