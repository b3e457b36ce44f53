import type { EditionDocument } from '../catalog/edition-schema.ts';
import type { Fault } from '../catalog/fault.ts';
import { FORMAT } from '../catalog/fields.ts';
import { pathOf, supplierOf, type TariffDocument } from '../catalog/files.ts';
import { supplierSchema, type SupplierDocument } from '../catalog/supplier-schema.ts';
import { validate } from '../catalog/validate.ts';
import { lastDayOf, monthOf, type Day } from '../engine/calendar.ts';
import { compareFormulas } from '../engine/fuel-adjustment.ts';
import { findSupplier, firstBillDay, taxRateOn } from '../engine/lookup.ts';
import { GENERAL, type Edition, type Formula } from '../engine/tariff.ts';
import { sameData } from '../storage/records.ts';
import { tariffsOf } from '../storage/snapshot.ts';
import {
  BLANK_ANSWERS,
  conversionOf,
  convertBand,
  type Conversion,
  type Gap,
  type PriceAnswers,
} from './conversion.ts';
import {
  blankYear,
  edited,
  tidy,
  withBands,
  withoutBlanks,
  type NameDraft,
  type SourceDraft,
} from './documents.ts';
import { checkEdition, documentOf, firstMonth, isEdition, type Shelf } from './entered.ts';

export interface PlanDraft {
  readonly document: EditionDocument;
  /** It takes the general tariff's fuel formula, whatever that becomes. */
  readonly generalFormula: boolean;
}

export interface SupplierDraft {
  /** The identifier of the saved supplier that this one replaces. */
  readonly editing?: string;
  readonly supplier: SupplierDocument;
  readonly answers: PriceAnswers;
  readonly general: EditionDocument;
  readonly plans: readonly PlanDraft[];
  /** Imported editions from before those being edited. */
  readonly older: readonly EditionDocument[];
}

interface SupplierOutcome {
  readonly gaps: readonly Gap[];
  /** Fields start with 'supplier', 'general' or 'plans' and an index, as the draft's do. */
  readonly faults: readonly Fault[];
  /** The general tariff starts after the comparison does, or one month's prices follow several formulas. */
  readonly objection?: 'starts-late' | 'mixed-formulas';
  /** The general tariff's formula, once that tariff can be read. */
  readonly formula?: Formula;
  readonly ready?: {
    readonly id: string;
    readonly editions: readonly Edition[];
    readonly conversion: Conversion;
    readonly tariffs: readonly TariffDocument[];
  };
}

function blankEdition(
  plan: string,
  name: NameDraft,
  prices: Pick<EditionDocument['prices'], 'tax' | 'source'>,
): EditionDocument {
  return {
    format: FORMAT,
    supplier: '',
    plan,
    effective: '',
    name,
    prices: { ...prices, seasons: blankYear() },
  };
}

export function blankPlan(id: string, general: EditionDocument, source: SourceDraft): PlanDraft {
  return { document: blankEdition(id, '', { tax: general.prices.tax, source }), generalFormula: true };
}

export function blankSupplier(generalName: NameDraft, source: SourceDraft): SupplierDraft {
  const general = blankEdition(GENERAL, generalName, { tax: 'included', source });
  const supplier = { format: FORMAT, id: '', name: '' };
  return {
    supplier,
    answers: BLANK_ANSWERS,
    general,
    plans: [blankPlan('plan-1', general, source)],
    older: [],
  };
}

/** Where prices with no date are filed. They then serve any recent slip, and hold today's tax. */
const undated = ({ catalog, today }: Shelf): Day => taxRateOn(catalog, today).from;

export function draftOfSupplier(shelf: Shelf, id: string): SupplierDraft {
  const own = tariffsOf(shelf.tariffs, id);
  const supplier = own.find((document): document is SupplierDocument => !isEdition(document));
  const latest = findSupplier(shelf.catalog, id).plans.map((plan) => documentOf(shelf, plan.latest));
  const older = own.filter(isEdition).filter((document) => !latest.includes(document));
  const dateless =
    older.length === 0 &&
    latest.every(
      ({ effective, prices }) => effective === undated(shelf) && prices.source.grade === 'entered',
    );
  const [general, ...plans] = latest.map((document) =>
    dateless ? { ...document, effective: '' } : document,
  );
  if (!supplier || !general) throw new Error(`${id} is not an entered supplier.`);
  return {
    editing: id,
    supplier,
    answers: { ...BLANK_ANSWERS, kind: 'base', tax: general.prices.tax },
    general,
    plans: plans.map((document) => ({
      document,
      generalFormula: sameData(document.adjustment, general.adjustment),
    })),
    older,
  };
}

/** From the name, so that suppliers entered on two devices do not replace each other on import. */
function idFor(name: NameDraft, taken: readonly string[]): string {
  const text = typeof name === 'string' ? name.trim() : name.ja;
  const hash = [...text].reduce((total, letter) => (total * 31 + (letter.codePointAt(0) ?? 0)) % 36 ** 6, 0);
  const id = `supplier-${hash.toString(36)}`;
  return taken.includes(id) ? idFor(`${text}+`, taken) : id;
}

/** The schema allows a condition on output with no limit, which from a form is a field left blank. */
function missingLimits({ conditions, discounts = [] }: EditionDocument): Fault['field'][] {
  const lists = [
    { list: conditions, at: [] },
    ...discounts.map((discount, index) => ({ list: discount.conditions, at: ['discounts', index] })),
  ];
  return lists.flatMap(({ list = [], at }) =>
    list.flatMap((each, index) =>
      each.kind === 'output' && !(each.atLeast ?? each.atMost ?? each.under)
        ? [[...at, 'conditions', index]]
        : [],
    ),
  );
}

function checkAll(documents: readonly EditionDocument[], faults: Fault[]): Edition[] {
  return documents.flatMap((document, index) => {
    const { edition, faults: own } = checkEdition(document);
    const blank = missingLimits(document).map((field): Fault => ({
      code: 'missing',
      path: pathOf(document),
      field,
    }));
    const at = index === 0 ? ['general'] : ['plans', index - 1];
    faults.push(...[...own, ...blank].map((fault) => ({ ...fault, field: [...at, ...fault.field] })));
    return edition ? [edition] : [];
  });
}

export function buildSupplier(shelf: Shelf, draft: SupplierDraft, source: SourceDraft): SupplierOutcome {
  const { general, editing } = draft;
  const month = draft.answers.kind === 'adjusted' ? draft.answers.month : monthOf(shelf.today);
  const answers = { ...draft.answers, month };
  const taken = shelf.catalog.suppliers.map((each) => each.id).filter((each) => each !== editing);
  const id = draft.supplier.id.trim() || idFor(draft.supplier.name, taken);
  const supplier = withoutBlanks({ ...draft.supplier, id });

  const found: Fault[] = [];
  validate(supplierSchema, pathOf(supplier), supplier, found);
  if ([...taken, 'national'].includes(id))
    found.push({ code: 'repeated', given: id, path: pathOf(supplier), field: ['id'] });
  const faults = found.map((fault): Fault => ({ ...fault, field: ['supplier', ...fault.field] }));

  const [start] = [month || monthOf(shelf.today), firstMonth(shelf)].toSorted();
  // Beside older editions it must be the latest. A month's own prices hold that month's tax.
  const since = draft.older.length > 0 || `${start}-01` < undated(shelf) ? `${start}-01` : undated(shelf);
  const tax = answers.tax || general.prices.tax;
  const typed = [{ document: general, generalFormula: true }, ...draft.plans].map(
    ({ document, generalFormula }) => {
      const { prices } = document;
      const retaxed = prices.tax === general.prices.tax && prices.tax !== tax;
      return tidy({
        ...document,
        supplier: id,
        effective: document.effective || general.effective || since,
        prices: retaxed ? edited({ ...prices, tax }, source) : prices,
        adjustment: (generalFormula ? general : document).adjustment,
      });
    },
  );
  const asTyped = checkAll(typed, faults);
  const formula = asTyped.find(({ plan }) => plan === GENERAL)?.adjustment;
  const { conversion, gaps } = conversionOf(shelf.catalog, answers, { tax, formula });
  if (!conversion || faults.length > 0) return { gaps, faults, formula };
  if (
    conversion.adjustment &&
    asTyped.some(({ adjustment }) => compareFormulas(formula, adjustment) !== 'same')
  )
    return { gaps, faults, formula, objection: 'mixed-formulas' };

  const documents = typed.map((document) => ({
    ...document,
    prices: withBands(document.prices, (band) => convertBand(band, conversion)),
  }));
  const editions = checkAll(documents, faults);
  if (faults.length > 0) return { gaps, faults, formula };
  const older = draft.older
    .filter((old) =>
      documents.some(({ plan, effective }) => plan === old.plan && effective !== old.effective),
    )
    .map((old) => ({ ...old, supplier: id }));
  const late = (edition: Edition): boolean =>
    edition.plan === GENERAL && firstBillDay(edition) > lastDayOf(firstMonth(shelf));
  if (editions.some(late) && !older.some(({ plan }) => plan === GENERAL))
    return { gaps, faults, formula, objection: 'starts-late' };

  const others = shelf.tariffs.filter((document) => supplierOf(document) !== editing);
  return {
    gaps,
    faults,
    formula,
    ready: { id, editions, conversion, tariffs: [...others, supplier, ...older, ...documents] },
  };
}
