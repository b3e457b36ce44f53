import { editionSchema, type EditionDocument } from '../catalog/edition-schema.ts';
import type { Fault } from '../catalog/fault.ts';
import { fileOf, pathOf, type TariffDocument, type TariffFile } from '../catalog/files.ts';
import { loadEntered, type Loaded } from '../catalog/load.ts';
import { validate } from '../catalog/validate.ts';
import { addMonths, lastDayOf, monthOf, type Day, type Month } from '../engine/calendar.ts';
import { firstBillDay } from '../engine/lookup.ts';
import { GENERAL, type Catalog, type Edition, type Plan, type Supplier } from '../engine/tariff.ts';
import { withSupplier, type Inputs } from '../advice/inputs.ts';
import { enteredSource, nameOf, type NameDraft, type SourceDraft } from './documents.ts';

/** The tariffs that an entry is made among. */
export interface Shelf {
  readonly bundled: { readonly files: readonly TariffFile[]; readonly catalog: Catalog };
  readonly tariffs: readonly TariffDocument[];
  /** The bundled and the entered tariffs together. */
  readonly catalog: Catalog;
  readonly today: Day;
  /** The comparison's first reading month, or '' for next month. */
  readonly from: Month;
}

export type PlanName = Pick<Edition, 'supplier' | 'plan'>;

export const firstMonth = ({ from, today }: Shelf): Month => from || addMonths(monthOf(today), 1);

/** The source of a month's figures, which cannot be known to hold after today. */
export const sourceFor = ({ today }: Shelf, title: string, month: Month): SourceDraft =>
  enteredSource(title, lastDayOf(month) < today ? lastDayOf(month) : today);

/** What a plan is called if the user gave it no name. */
export const unnamed = (number: string): NameDraft => ({
  ja: `入力したプラン${number}`,
  en: `Entered plan ${number}`,
});

/** Earlier releases called such a plan このプラン. */
export const isUnnamed = (name: NameDraft): boolean => /^(入力した|この)プラン\d*$/.test(nameOf(name));

export const isEdition = (document: TariffDocument): document is EditionDocument => 'plan' in document;

export const editionsFor = (tariffs: readonly TariffDocument[], supplier: string): EditionDocument[] =>
  tariffs.filter(isEdition).filter((edition) => edition.supplier === supplier);

/** A document's subject is its supplier or its plan, and so is the same for every edition of a plan. */
export const subjectOf = (document: TariffDocument): string =>
  isEdition(document) ? `${document.supplier}/${document.plan}` : document.id;

export const supplierIn = ({ suppliers }: Catalog, supplier: string): Supplier | undefined =>
  suppliers.find(({ id }) => id === supplier);

export const isBundled = ({ bundled }: Pick<Shelf, 'bundled'>, supplier: string): boolean =>
  supplierIn(bundled.catalog, supplier) !== undefined;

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

function inForce(shelf: Shelf, plan: Plan): Edition {
  const first = lastDayOf(firstMonth(shelf));
  const day = first > shelf.today ? first : shelf.today;
  return plan.editions.findLast((edition) => firstBillDay(edition) <= day) ?? plan.editions[0] ?? plan.latest;
}

export const planIn = (catalog: Catalog, { supplier, plan }: PlanName): Plan | undefined =>
  supplierIn(catalog, supplier)?.plans.find(({ id }) => id === plan);

/** The plan as the site itself has it. A plan that the user added has none. */
export const sitePlan = ({ bundled }: Pick<Shelf, 'bundled'>, name: PlanName): Plan | undefined =>
  planIn(bundled.catalog, name);

export function siteEdition(shelf: Shelf, name: PlanName): Edition | undefined {
  const plan = sitePlan(shelf, name);
  return plan && inForce(shelf, plan);
}

/** The edition that a change starts from, if there is such a plan. Of a plan that the site lacks, that is the latest. */
export function editionToChange(shelf: Shelf, name: PlanName): Edition | undefined {
  const plan = planIn(shelf.catalog, name);
  return plan && (sitePlan(shelf, name) ? inForce(shelf, plan) : plan.latest);
}

export const generalOf = (shelf: Shelf, supplier: string): Edition | undefined =>
  editionToChange(shelf, { supplier, plan: GENERAL });

/** A bundled edition that takes over from an entered one. */
export const successorOf = (shelf: Pick<Shelf, 'bundled'>, document: EditionDocument): Edition | undefined =>
  sitePlan(shelf, document)?.editions.find(({ effective }) => effective > document.effective);

/** Lets go of a supplier, plan or discount that the catalog no longer has. */
export function fitInputs(inputs: Inputs, catalog: Catalog): Inputs {
  const supplier = supplierIn(catalog, inputs.supplier);
  if (!supplier) return withSupplier(inputs, '');
  const plan = supplier.plans.find(({ id }) => id === inputs.plan);
  if (!plan) return { ...inputs, plan: GENERAL, discount: '' };
  const kept = !inputs.discount || plan.latest.discounts.some(({ id }) => id === inputs.discount);
  return kept ? inputs : { ...inputs, discount: '' };
}
