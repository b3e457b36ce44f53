import { editionSchema, type EditionDocument } from '../catalog/edition-schema.ts';
import type { Fault } from '../catalog/fault.ts';
import { fileOf, pathOf, type TariffDocument, type TariffFile } from '../catalog/files.ts';
import { loadEntered, type Loaded } from '../catalog/load.ts';
import { validate } from '../catalog/validate.ts';
import { addMonths, monthOf, type Day, type Month } from '../engine/calendar.ts';
import { GENERAL, type Catalog, type Edition } from '../engine/tariff.ts';
import { withSupplier, type Inputs } from '../advice/inputs.ts';

/** The tariffs that an entry is made among. */
export interface Shelf {
  readonly bundled: { readonly files: readonly TariffFile[]; readonly catalog: Catalog };
  readonly tariffs: readonly TariffDocument[];
  /** The two together. */
  readonly catalog: Catalog;
  readonly today: Day;
  /** The comparison's first reading month, or '' for next month. */
  readonly from: Month;
}

export const firstMonth = ({ from, today }: Shelf): Month => from || addMonths(monthOf(today), 1);

/** What a plan is called if the user gave it no name. */
export const UNNAMED = { ja: 'このプラン', en: 'Pasted plan' };

export const isEdition = (document: TariffDocument): document is EditionDocument => 'plan' in document;

/** The same for every edition of a plan. */
export const subjectOf = (document: TariffDocument): string =>
  isEdition(document) ? `${document.supplier}/${document.plan}` : document.id;

export const isBundled = ({ bundled }: Pick<Shelf, 'bundled'>, supplier: string): boolean =>
  bundled.catalog.suppliers.some(({ id }) => id === supplier);

export function loadWith({ bundled }: Pick<Shelf, 'bundled'>, tariffs: readonly TariffDocument[]): Loaded {
  return loadEntered(bundled.files, tariffs);
}

export function checkEdition(document: EditionDocument): { edition?: Edition; faults: Fault[] } {
  const faults: Fault[] = [];
  return { edition: validate(editionSchema, pathOf(document), document, faults), faults };
}

/** The file behind an edition of the catalog. */
export function documentOf({ bundled, tariffs }: Shelf, edition: Edition): EditionDocument {
  const path = pathOf(edition);
  const file = [...tariffs.map(fileOf), ...bundled.files].find((each) => each.path === path);
  if (!file) throw new Error(`${path} is not among the tariffs.`);
  return file.data as EditionDocument;
}

/** A bundled edition that takes over from an entered one. */
export function successorOf(
  { bundled }: Pick<Shelf, 'bundled'>,
  document: EditionDocument,
): Edition | undefined {
  return bundled.catalog.suppliers
    .find(({ id }) => id === document.supplier)
    ?.plans.find(({ id }) => id === document.plan)
    ?.editions.find(({ effective }) => effective > document.effective);
}

/** Lets go of a supplier, plan or discount that the catalog no longer has. */
export function fitInputs(inputs: Inputs, catalog: Catalog): Inputs {
  const supplier = catalog.suppliers.find(({ id }) => id === inputs.supplier);
  if (!supplier) return withSupplier(inputs, '');
  const plan = supplier.plans.find(({ id }) => id === inputs.plan);
  if (!plan) return { ...inputs, plan: GENERAL, discount: '' };
  const kept = !inputs.discount || plan.latest.discounts.some(({ id }) => id === inputs.discount);
  return kept ? inputs : { ...inputs, discount: '' };
}
