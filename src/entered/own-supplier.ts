import type { EditionDocument } from '../catalog/edition-schema.ts';
import type { Fault } from '../catalog/fault.ts';
import { pathOf, supplierOf, type TariffDocument } from '../catalog/files.ts';
import { supplierSchema, type SupplierDocument } from '../catalog/supplier-schema.ts';
import { validate } from '../catalog/validate.ts';
import type { Day } from '../engine/calendar.ts';
import { taxRateOn } from '../engine/lookup.ts';
import { GENERAL } from '../engine/tariff.ts';
import { sameData } from '../storage/records.ts';
import { digestOf } from './digest.ts';
import { nameOf, withoutBlanks } from './documents.ts';
import { documentOf, editionToChange, generalOf, isEdition, type Shelf } from './entered.ts';
import type { Proposal } from './proposal.ts';

// A supplier that the site lacks is entered with its general tariff, and its plans are then added like any other's.

/** Where prices with no date are filed. They then serve any recent slip, and hold today's tax. */
export const undated = ({ catalog, today }: Shelf): Day => taxRateOn(catalog, today).from;

export const ownerOf = ({ tariffs }: Shelf, id: string): SupplierDocument | undefined =>
  tariffs.find((document): document is SupplierDocument => !isEdition(document) && document.id === id);

/** The identifier comes from the name, so that suppliers entered on two devices do not replace each other on import. */
function idFor(name: string, taken: readonly string[]): string {
  const id = `supplier-${digestOf(name)}`;
  return taken.includes(id) ? idFor(`${name}+`, taken) : id;
}

/** The supplier's file as it will be stored. `editing` is its identifier so far, or '' if it is new. */
export function checkOwner(
  shelf: Shelf,
  typed: SupplierDocument,
  editing: string,
): { owner: SupplierDocument; faults: Fault[] } {
  const taken = [...shelf.catalog.suppliers.map(({ id }) => id).filter((id) => id !== editing), 'national'];
  const owner = withoutBlanks({ ...typed, id: typed.id.trim() || idFor(nameOf(typed.name), taken) });
  const faults: Fault[] = [];
  validate(supplierSchema, pathOf(owner), owner, faults);
  if (taken.includes(owner.id))
    faults.push({ code: 'repeated', given: owner.id, path: pathOf(owner), field: ['id'] });
  return { owner, faults: faults.map((fault) => ({ ...fault, field: ['owner', ...fault.field] })) };
}

/** The entered tariffs with this supplier's file. Plans that shared the general tariff's formula and tax basis go on sharing them. */
export function withOwner(
  shelf: Shelf,
  editing: string,
  owner: SupplierDocument,
  { document: general, tariffs }: Pick<Proposal, 'document' | 'tariffs'>,
): TariffDocument[] {
  const edition = generalOf(shelf, editing);
  const before = edition && documentOf(shelf, edition);
  const follow = (plan: EditionDocument): EditionDocument => {
    const latest = editionToChange(shelf, plan)?.effective === plan.effective;
    if (!latest || plan.plan === GENERAL || plan.prices.tax !== before?.prices.tax) return plan;
    const { adjustment } = sameData(plan.adjustment, before.adjustment) ? general : plan;
    return withoutBlanks({ ...plan, adjustment, prices: { ...plan.prices, tax: general.prices.tax } });
  };
  const rest = tariffs.flatMap((document): TariffDocument[] => {
    if (document === general) return [];
    if (supplierOf(document) !== editing) return [document];
    if (!isEdition(document) || document === before) return [];
    const moved = { ...follow(document), supplier: owner.id };
    return pathOf(moved) === pathOf(general) ? [] : [moved];
  });
  return [...rest, owner, general];
}
