import type { EditionDocument } from '../catalog/edition-schema.ts';
import { FORMAT } from '../catalog/fields.ts';
import type { SupplierDocument } from '../catalog/supplier-schema.ts';
import { monthOf } from '../engine/calendar.ts';
import { findSupplier, printedAdjustmentOf } from '../engine/lookup.ts';
import { isInexact } from '../engine/source.ts';
import { GENERAL, type Edition } from '../engine/tariff.ts';
import { sameData } from '../storage/records.ts';
import { asEntered } from './as-entered.ts';
import { BLANK_ANSWERS, type PriceAnswers } from './conversion.ts';
import {
  bandsOf,
  blankYear,
  enteredSource,
  isPriced,
  nameOf,
  SHEET_TITLE,
  withBands,
  type BandDraft,
  type SeasonDraft,
} from './documents.ts';
import { doubtOn } from './doubted-prices.ts';
import {
  documentOf,
  editionToChange,
  generalOf,
  isBundled,
  sitePlan,
  type PlanName,
  type Shelf,
} from './entered.ts';
import { isRead, unreadConditions, type Audience } from './needs.ts';
import { ownerOf, undated } from './own-supplier.ts';
import type { Told } from './sheet-parts.ts';

/**
 * One plan in the editor, whether it is new, entered before or the site's own. Its document has no `plan` while the plan
 * is new, and no `supplier` while the supplier is.
 */
export interface Entry {
  readonly document: EditionDocument;
  /** The supplier's own file, with the general tariff of a supplier that the site lacks. */
  readonly owner?: SupplierDocument;
  readonly answers: PriceAnswers;
  /** The plan takes the general tariff's fuel formula. */
  readonly generalFormula: boolean;
  /** The user's answer to whether a table that looks older than the last revision is today's. */
  readonly recent?: boolean;
  /** Who the user has said may take the plan, for as long as its conditions do not show it. */
  readonly audience?: Audience;
  /** What the page that was pasted last told besides its prices, and whether the plan kept its own name over that. */
  readonly page?: Pick<Told, 'name' | 'discount'> & { readonly keptName?: boolean };
  /** Text that is pasted and not yet taken, under `WHOLE_YEAR` or its season's index. */
  readonly pasted?: Readonly<Record<string, string>>;
  /** A plan that was half typed together with this entry, and opens once this one is saved. */
  readonly next?: Entry;
}

export const WHOLE_YEAR = 'year';

/** The name under which a plan's half-typed entry is kept. A new supplier has only its general tariff. */
export const formName = ({ supplier, plan }: PlanName): string => `plan:${supplier}/${supplier && plan}`;

const GENERAL_NAME = { ja: '一般料金', en: 'General tariff' };

export function blankEntry(shelf: Shelf, supplier: string): Entry {
  const source = enteredSource(SHEET_TITLE, shelf.today);
  const general = generalOf(shelf, supplier);
  const prices = { tax: general?.prices.tax ?? 'included', source, seasons: blankYear() };
  const blank = { format: FORMAT, supplier, plan: '', effective: '', name: '', prices };
  const answers = { ...BLANK_ANSWERS, month: monthOf(shelf.today) };
  if (!general) {
    const document = { ...blank, supplier: '', plan: GENERAL, name: GENERAL_NAME };
    return { document, owner: { format: FORMAT, id: '', name: '' }, answers, generalFormula: false };
  }
  // A second table of the same month needs the same adjustment, which the user should not have to find twice.
  const printed = printedAdjustmentOf(findSupplier(shelf.catalog, supplier));
  return {
    document: { ...blank, conditions: [unreadConditions(source)] },
    answers: printed
      ? { ...answers, month: printed.month, adjustment: printed.yen.isZero() ? '' : printed.yen.toFixed() }
      : answers,
    generalFormula: true,
  };
}

/** An estimated table's rows each keep its source, so that only those which are typed over count as entered. */
function rowsToEdit(prices: EditionDocument['prices']): EditionDocument['prices'] {
  const inherited = isInexact(prices.source.grade) ? prices.source : undefined;
  // A doubt is raised afresh from the figures.
  return withBands(prices, (band) => ({
    ...band,
    source: doubtOn(band) ? undefined : (band.source ?? inherited),
  }));
}

function storedEntry(shelf: Shelf, edition: Edition): Entry {
  const stored = documentOf(shelf, edition);
  const general = documentOf(shelf, generalOf(shelf, edition.supplier) ?? edition);
  const follows = sameData(stored.adjustment, general.adjustment) && stored.prices.tax === general.prices.tax;
  const [doubt] = bandsOf(stored).map(doubtOn);
  const entry = {
    answers: { ...BLANK_ANSWERS, month: monthOf(shelf.today) },
    generalFormula: edition.plan !== GENERAL && (follows || Boolean(edition.reference) || doubt === 'older'),
    recent: doubt && doubt === 'too-cheap',
  };
  // The site's own table opens without its figures, so that none of them can pass for entered.
  if (sitePlan(shelf, edition) && stored.prices.source.grade !== 'entered') {
    const prices = withBands(stored.prices, ({ name }) => ({ name, basic: '', unit: '' }));
    const seasons = prices.seasons.map(({ name, months, bands }) => ({ name, months, bands }));
    return { ...entry, document: { ...stored, prices: { ...prices, seasons } } };
  }
  const own = !isBundled(shelf, edition.supplier);
  const dateless = own && edition.effective === undated(shelf) && stored.prices.source.grade === 'entered';
  const { prices, answers } = asEntered(shelf.catalog, stored, edition) ?? {
    prices: stored.prices,
    answers: { ...entry.answers, kind: 'base' as const, tax: stored.prices.tax },
  };
  return {
    ...entry,
    document: { ...stored, effective: dateless ? '' : stored.effective, prices: rowsToEdit(prices) },
    owner: own && edition.plan === GENERAL ? ownerOf(shelf, edition.supplier) : undefined,
    answers,
  };
}

/** The entry for a plan. With no such plan it is a new one, and with no such supplier, a new supplier's general tariff. */
export function openEntry(shelf: Shelf, name: PlanName): Entry {
  const edition = editionToChange(shelf, name);
  return edition ? storedEntry(shelf, edition) : blankEntry(shelf, name.supplier);
}

export const hasPrices = ({ document }: Entry): boolean => bandsOf(document).some(isPriced);

/** Who may take the plan, or '' while the user has not yet said so of a new one. */
export function audienceOf({ document: { plan, conditions = [] }, audience }: Entry): Audience | '' {
  if (conditions.some(isRead)) return 'some';
  if (conditions.length === 0) return 'anyone';
  return audience ?? (plan ? 'unknown' : '');
}

/** The user has not said who may take the plan, or has said that it needs equipment but not which. */
export function lacksAudience(entry: Entry): boolean {
  const audience = audienceOf(entry);
  return audience === '' || (audience === 'some' && !entry.document.conditions?.some(isRead));
}

/** Suppliers call their general tariff 一般料金, 一般契約 and more. */
const plainName = (name: string): string => (name.startsWith('一般') ? GENERAL_NAME.ja : name);

/** The name on the pasted page, where that is not the plan that the form holds. */
export const otherNameOf = ({ document, page }: Entry): string | undefined =>
  page?.keptName && page.name && plainName(page.name) !== plainName(nameOf(document.name))
    ? page.name
    : undefined;

/** The answers that a paste must agree with. Those that were given for an earlier table go with that table. */
export const answersForPaste = (entry: Entry): PriceAnswers =>
  hasPrices(entry) ? { ...BLANK_ANSWERS, month: entry.answers.month } : entry.answers;

/** A table that is pasted for one season leaves the rest of the plan as it is. */
export function withSeasonTable(entry: Entry, index: number, bands: BandDraft[], told: Told): Entry {
  const { document, answers, pasted } = entry;
  const seasons = document.prices.seasons.map((season, at) => (at === index ? { ...season, bands } : season));
  return {
    ...entry,
    document: { ...document, prices: { ...document.prices, seasons } },
    answers: { ...answers, ...told.stated },
    pasted: { ...pasted, [index]: '' },
  };
}

/**
 * A page that is pasted for the whole year replaces every season, and the name that an earlier page gave. If it names
 * another plan than that page did, the earlier plan's equipment and discounts go too.
 */
export function withPage(shelf: Shelf, entry: Entry, seasons: SeasonDraft[], told: Told): Entry {
  const { plan, supplier, name } = entry.document;
  const typedName = plan !== '' || (nameOf(name) !== '' && name !== entry.page?.name);
  const another = !typedName && entry.page !== undefined && entry.page.name !== told.name;
  const { document } = another ? blankEntry(shelf, supplier) : entry;
  return {
    ...entry,
    document: {
      ...document,
      name: typedName ? name : (told.name ?? ''),
      prices: { ...document.prices, seasons },
    },
    answers: { ...answersForPaste(entry), ...told.stated },
    generalFormula: another || entry.generalFormula,
    audience: another ? undefined : entry.audience,
    recent: undefined,
    page: { name: told.name, discount: told.discount, keptName: typedName },
    pasted: undefined,
  };
}
