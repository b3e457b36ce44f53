import { BLANK_INPUTS, withSupplier, type Inputs } from '../advice/inputs.ts';
import type { EditionDocument } from '../catalog/edition-schema.ts';
import type { Fault } from '../catalog/fault.ts';
import { pathOf, type TariffDocument } from '../catalog/files.ts';
import type { Day } from '../engine/calendar.ts';
import { Decimal } from '../engine/decimal.ts';
import { compareFormulas } from '../engine/fuel-adjustment.ts';
import { latestFuelRecord } from '../engine/lookup.ts';
import { GENERAL, type Edition } from '../engine/tariff.ts';
import { rebased } from './as-entered.ts';
import type { Conversion, Gap, PriceAnswers } from './conversion.ts';
import {
  checkEdition,
  editionToChange,
  generalOf,
  sitePlan,
  subjectOf,
  supplierIn,
  type Shelf,
} from './entered.ts';
import { siteDigest } from './outlived.ts';

/** An entry that is ready to be stored. */
export interface Proposal {
  readonly document: EditionDocument;
  readonly edition: Edition;
  readonly conversion: Conversion;
  /** The entered tariffs with this one among them. */
  readonly tariffs: readonly TariffDocument[];
  /** The one row that a slip sets. */
  readonly only?: { readonly season: number; readonly band: number };
  /** Whether the year is priced at the printed adjustment. With no formula, there is nothing else to price it at. */
  readonly yearAdjustment?: 'taken' | 'left' | 'needed';
  /** What was taken for the answers that the user did not know, and whether the slip's amount bears it out. */
  readonly guess?: { readonly answers: PriceAnswers; readonly proven: boolean };
  /** What these prices would bill for the slip, where that is not its amount. */
  readonly wouldBill?: Decimal;
  /** A new plan is so cheap that its table is probably old, or another company's. */
  readonly tooCheap?: boolean;
  /** A new plan's prices fit the general tariff as it was before this day's revision. */
  readonly predates?: Day;
}

export interface Outcome {
  readonly gaps: readonly Gap[];
  /** The fields of a supplier's own file start with 'owner', as they do in an entry. */
  readonly faults: readonly Fault[];
  /** The prices are from before this day's revision, and say nothing of the table being compared. */
  readonly revisedOn?: Day;
  /** The general tariff would start after the comparison does. */
  readonly startsLate?: boolean;
  readonly proposal?: Proposal;
}

/** A printed adjustment prices the year only if it holds for the general tariff too, and our own prices are no newer. */
function yearAdjustmentOf(shelf: Shelf, edition: Edition, answers: PriceAnswers): Proposal['yearAdjustment'] {
  const general = (edition.plan !== GENERAL && generalOf(shelf, edition.supplier)) || edition;
  const shared =
    compareFormulas(general.adjustment, edition.adjustment) === 'same' &&
    general.prices.tax === edition.prices.tax;
  if (!shared || answers.month < (edition.printedAdjustment?.month ?? '')) return undefined;
  if (!edition.adjustment) return 'needed';
  const ours = latestFuelRecord(shelf.catalog).month;
  if (answers.month < ours) return undefined;
  return (answers.priceYear ?? answers.month > ours) ? 'taken' : 'left';
}

/** Checks a document whose prices are converted, and puts it among the entered tariffs in place of its earlier self. */
export function propose(
  shelf: Shelf,
  converted: EditionDocument,
  answers: PriceAnswers,
  conversion: Conversion,
): Outcome {
  const checked = checkEdition(converted);
  if (!checked.edition) return { gaps: [], faults: checked.faults };
  const printed = conversion.adjustment?.printed ? conversion.adjustment.yen : undefined;
  const yearAdjustment = printed && yearAdjustmentOf(shelf, checked.edition, answers);
  const corrects = siteDigest(shelf, converted);
  const document: EditionDocument = {
    ...converted,
    ...(corrects && { corrects }),
    ...(printed &&
      yearAdjustment &&
      yearAdjustment !== 'left' && { printedAdjustment: { month: answers.month, yen: printed.toFixed() } }),
  };
  const { edition, faults } = checkEdition(document);

  // A plan of the site has one entered document. Any other may have older editions that were imported.
  const current = editionToChange(shelf, document);
  const others = shelf.tariffs.filter((each) =>
    sitePlan(shelf, document)
      ? subjectOf(each) !== subjectOf(document)
      : ![pathOf(document), current && pathOf(current)].includes(pathOf(each)),
  );
  const tariffs = [
    ...others.map((each) => (yearAdjustment === 'needed' ? rebased(each, document) : each)),
    document,
  ];
  return {
    gaps: [],
    faults,
    proposal: edition && { document, edition, conversion, tariffs, yearAdjustment },
  };
}

/** The answers once a proposal is stored. A new supplier is chosen, and a new adjustment replaces one that was typed. */
export function inputsAfter(
  { catalog }: Shelf,
  inputs: Inputs,
  { document, yearAdjustment }: Proposal,
): Inputs {
  const chosen = supplierIn(catalog, document.supplier) ? inputs : withSupplier(inputs, document.supplier);
  const replaces = yearAdjustment && yearAdjustment !== 'left' && chosen.supplier === document.supplier;
  return replaces ? { ...chosen, fuel: BLANK_INPUTS.fuel } : chosen;
}
