import { BLANK_INPUTS, type Inputs } from '../advice/inputs.ts';
import type { EditionDocument } from '../catalog/edition-schema.ts';
import { pathOf, type TariffDocument } from '../catalog/files.ts';
import type { Month } from '../engine/calendar.ts';
import { latestFuelRecord } from '../engine/lookup.ts';
import { GENERAL, type Edition } from '../engine/tariff.ts';
import type { Text } from '../engine/text.ts';
import { canonical } from '../storage/records.ts';
import { digestOf } from './digest.ts';
import { bandsOf, type NameDraft } from './documents.ts';
import {
  editionToChange,
  generalOf,
  editionsFor,
  isEdition,
  sitePlan,
  supplierIn,
  type Shelf,
} from './entered.ts';

// What a user typed stays on the device, while the site's prices move on. This finds what the site has overtaken.

/** The site's edition that an entered one stands in place of. */
const hiddenBy = (shelf: Shelf, document: EditionDocument): Edition | undefined =>
  sitePlan(shelf, document)?.editions.findLast(({ effective }) => effective <= document.effective);

const WORDS = new Set(['source', 'clause', 'name', 'chargeRule', 'taxRule']);

/** A checksum of the site's figures for a plan, which a correction keeps. A reworded note does not change it. */
export function siteDigest(shelf: Shelf, document: EditionDocument): string | undefined {
  const hidden = hiddenBy(shelf, document);
  if (!hidden) return undefined;
  const { effective, prices, adjustment, discounts } = hidden;
  const figures = JSON.stringify({ effective, prices, adjustment, discounts }, (key, value: unknown) =>
    WORDS.has(key) ? undefined : value,
  );
  return digestOf(canonical(JSON.parse(figures)));
}

/** The last day on which any of a table's rows was known to hold. */
const knownOn = ({ prices: { source, seasons } }: Pick<EditionDocument | Edition, 'prices'>): string =>
  seasons
    .flatMap(({ bands }) => (typeof bands === 'string' ? [] : bands.map((band) => band.source?.asOf ?? '')))
    .reduce((last, day) => (day > last ? day : last), source.asOf);

/** The site has changed its prices for this plan since the entry, or now has a plan of its name. */
function isOvertaken(shelf: Shelf, document: EditionDocument, edition: Edition): boolean {
  const hidden = hiddenBy(shelf, document);
  // A file from a clerk or from an earlier release has no checksum, so the dates of its sources decide.
  if (hidden)
    return document.corrects
      ? document.corrects !== siteDigest(shelf, document)
      : knownOn(hidden) > knownOn(document);
  const plans = supplierIn(shelf.bundled.catalog, document.supplier)?.plans ?? [];
  return plans.some(
    ({ latest }) => latest.name.ja === edition.name.ja && knownOn(latest) > knownOn(document),
  );
}

export interface Outlived {
  /** The plans whose entered prices the site has overtaken. */
  readonly plans: readonly Text[];
  /** The month of a typed adjustment or fuel price, and the site's newer one. */
  readonly fuel?: { readonly typed: Month; readonly site: Month };
  /** The entered tariffs and the fuel prices, once the site's are used instead. */
  readonly tariffs: readonly TariffDocument[];
  readonly fuelInput: Inputs['fuel'];
}

export function outlivedOn(
  shelf: Shelf,
  { supplier, fuel }: Pick<Inputs, 'supplier' | 'fuel'>,
): Outlived | undefined {
  const site = latestFuelRecord(shelf.bundled.catalog).month;
  // The site's fuel prices are of no use to a tariff that has no formula.
  const isOld = (month?: Month): month is Month =>
    month !== undefined && month < site && generalOf(shelf, supplier)?.adjustment !== undefined;
  const typed = fuel.kind !== 'recorded' && isOld(fuel.month) ? [fuel.month] : [];
  const fuelInput = typed.length > 0 ? BLANK_INPUTS.fuel : fuel;
  const plans: Text[] = [];

  const tariffs = shelf.tariffs.flatMap((document): TariffDocument[] => {
    if (!isEdition(document) || document.supplier !== supplier) return [document];
    const edition = editionToChange(shelf, document);
    if (edition && pathOf(edition) === pathOf(document) && isOvertaken(shelf, document, edition)) {
      plans.push(edition.name);
      return [];
    }
    const { printedAdjustment, ...rest } = document;
    if (!isOld(printedAdjustment?.month)) return [document];
    if (fuelInput.kind === 'recorded' && !fuelInput.month) typed.push(printedAdjustment.month);
    return [rest];
  });
  const [month] = typed;
  if (!month && plans.length === 0) return undefined;
  return { plans, fuel: month ? { typed: month, site } : undefined, tariffs, fuelInput };
}

/** Prices whose adjustment is unknown compare only with the same month's. This names the plans of another month than the general tariff. */
export function outOfStep(tariffs: readonly TariffDocument[], supplier: string): NameDraft[] {
  const own = editionsFor(tariffs, supplier).filter(({ adjustment }) => !adjustment);
  const general = own.findLast(({ plan }) => plan === GENERAL);
  const isUnknown = ({ enteredAs: was }: EditionDocument): boolean => was !== undefined && !was.adjustment;
  const differs = (plan: EditionDocument): boolean =>
    general !== undefined &&
    [plan, general].some(isUnknown) &&
    plan.enteredAs?.month !== general.enteredAs?.month;
  return own.filter((plan) => bandsOf(plan).length > 0 && differs(plan)).map(({ name }) => name);
}
