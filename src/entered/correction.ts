import type { EditionDocument } from '../catalog/edition-schema.ts';
import { pathOf } from '../catalog/files.ts';
import { calendarMonthOf, lastDayOf, monthOf, type Month } from '../engine/calendar.ts';
import type { Decimal } from '../engine/decimal.ts';
import { compareFormulas } from '../engine/fuel-adjustment.ts';
import { findPlan, findSupplier, firstBillDay } from '../engine/lookup.ts';
import { seasonOf } from '../engine/rate.ts';
import { GENERAL, type Band, type Edition, type Plan } from '../engine/tariff.ts';
import { readNumber } from '../usage/number.ts';
import { conversionOf, convertBand, type Conversion, type PriceAnswers } from './conversion.ts';
import {
  enteredSource,
  freeId,
  tidy,
  withBands,
  type DiscountDraft,
  type SeasonDraft,
  type SourceDraft,
} from './documents.ts';
import { bestGuess, formerGeneral, guessedSource, SMALL_MONTH, undercuts } from './guess.ts';
import { conditionsFor } from './needs.ts';
import type { Outcome, Proposal } from './outcome.ts';
import {
  checkEdition,
  documentOf,
  firstMonth,
  isBundled,
  subjectOf,
  UNNAMED,
  type Shelf,
} from './entered.ts';

interface SlipDraft {
  readonly usage: string;
  readonly basic: string;
  readonly unit: string;
  /** The billed amount and the discount in it, which check the result. */
  readonly amount?: string;
  readonly discount?: string;
  readonly answers: PriceAnswers;
}

export interface SheetDraft {
  readonly seasons: SeasonDraft[];
  readonly answers: PriceAnswers;
  /** The base prices go with the general tariff's fuel formula instead of the plan's old one. */
  readonly generalFormula: boolean;
  /** Of a new plan. A correction keeps the plan's own. */
  readonly discounts?: DiscountDraft[];
  /** The equipment that a new plan is for, as `needOf` writes it. */
  readonly needs?: readonly string[];
  /** The user has made sure that a table which looks older than the last revision is today's. */
  readonly recent?: boolean;
}

type NewPlan = Pick<EditionDocument, 'plan' | 'name'>;

/** Keeps the saving of a plan that is too cheap a guide. */
const TOO_CHEAP = {
  grade: 'estimated',
  likely: 'higher',
  note: {
    ja: '入力されたプランは一般料金より大幅に安いため、改定前やほかの会社の料金表かもしれません。',
    en: 'The plan that was entered is so far below the general tariff that its table may be old, or another company’s.',
  },
} as const;

/** A plan is usually revised with the general tariff, and upward. */
const BEFORE_REVISION = {
  ...TOO_CHEAP,
  note: {
    ja: '入力されたプランは、改定前の料金表のようです。今の一般料金と比べているため、改定による値上がり分もおトク額に入っています。',
    en: 'The plan that was entered looks older than the last revision. It is compared with today’s general tariff, so any rise since then counts as a saving.',
  },
} as const;

/** A pasted table does not say who may take the plan, so all but its equipment stays an open question. */
const UNKNOWN_CONDITIONS = { ja: 'お申し込みの条件', en: 'Meets the plan’s own conditions' };

const earlier = (a: string, b: string): string => (a < b ? a : b);

function inForce(shelf: Shelf, plan: Plan): Edition {
  const first = lastDayOf(firstMonth(shelf));
  const day = first > shelf.today ? first : shelf.today;
  return plan.editions.findLast((edition) => firstBillDay(edition) <= day) ?? plan.editions[0] ?? plan.latest;
}

/** The edition of a plan that a correction starts from. */
export function currentEdition(shelf: Shelf, supplier: string, plan: string): Edition {
  return inForce(shelf, findPlan(findSupplier(shelf.catalog, supplier), plan));
}

function bundledEdition(shelf: Shelf, { supplier, plan }: Edition): Edition | undefined {
  const plans = isBundled(shelf, supplier) ? findSupplier(shelf.bundled.catalog, supplier).plans : [];
  const found = plans.find(({ id }) => id === plan);
  return found && inForce(shelf, found);
}

const sourceFor = (shelf: Shelf, title: string, month: Month): SourceDraft =>
  enteredSource(title, earlier(lastDayOf(month), shelf.today));

function propose(
  shelf: Shelf,
  current: Edition,
  document: EditionDocument,
  conversion: Conversion,
  only?: Proposal['only'],
): Outcome {
  const { edition, faults } = checkEdition(document);
  if (!edition) return { gaps: [], faults };
  // A bundled plan has one entered document. The user's own supplier may have imported older editions.
  const others = shelf.tariffs.filter((each) =>
    bundledEdition(shelf, current) || document.plan !== current.plan
      ? subjectOf(each) !== subjectOf(document)
      : pathOf(each) !== pathOf(current),
  );
  const general = currentEdition(shelf, current.supplier, GENERAL);
  const shared =
    compareFormulas(general.adjustment, edition.adjustment) === 'same' &&
    general.prices.tax === edition.prices.tax;
  const yearAdjustment = shared && conversion.adjustment?.printed ? conversion.adjustment.yen : undefined;
  const tariffs = [...others, document];
  return { gaps: [], faults, proposal: { document, edition, conversion, tariffs, only, yearAdjustment } };
}

const bandIndex = (bands: readonly Band[], usage: Decimal): number =>
  bands.findIndex(({ upTo }) => !upTo || usage.lte(upTo));

/** The edition whose table a month's slip shows: the general tariff's in a season that falls back to it. */
export function slipTable(shelf: Shelf, edition: Edition, month: Month): Edition {
  const fallsBack = month && seasonOf(edition.prices, calendarMonthOf(month)).bands === GENERAL;
  return fallsBack ? currentEdition(shelf, edition.supplier, GENERAL) : edition;
}

function fromSlip(shelf: Shelf, plan: Edition, slip: SlipDraft, title: string, guessed: boolean): Outcome {
  const { month } = slip.answers;
  const current = slipTable(shelf, plan, month);
  if (current.reference) throw new Error('A reference plan can only be replaced whole.');
  const { conversion, gaps } = conversionOf(shelf.catalog, slip.answers, {
    tax: current.prices.tax,
    formula: current.adjustment,
  });
  const revised = bundledEdition(shelf, current) && month && lastDayOf(month) < firstBillDay(current);
  if (revised) return { gaps, faults: [], revisedOn: firstBillDay(current) };
  const usage = readNumber(slip.usage, 'usage').value;
  const basic = readNumber(slip.basic, 'basicCharge').value?.toString();
  const unit = readNumber(slip.unit, 'unitPrice').value?.toString();
  if (!conversion || !usage || !basic || !unit) return { gaps, faults: [] };

  const season = seasonOf(current.prices, calendarMonthOf(month));
  const only = {
    season: current.prices.seasons.indexOf(season),
    band: season.bands === GENERAL ? -1 : bandIndex(season.bands, usage),
  };
  const document = documentOf(shelf, current);
  const proven = document.prices.seasons[only.season]?.bands[only.band];
  const entered = sourceFor(shelf, title, month);
  const source = guessed ? guessedSource(entered) : entered;
  const prices = withBands(document.prices, (band) =>
    band === proven ? convertBand({ ...band, basic, unit, source }, conversion) : band,
  );
  return propose(shelf, current, { ...document, prices }, conversion, only);
}

/** Sets the one band of the one season that the slip was priced in. `title` names the slip as a source. */
export function correctFromSlip(shelf: Shelf, plan: Edition, slip: SlipDraft, title: string): Outcome {
  const like = slipTable(shelf, plan, slip.answers.month);
  const test = {
    like,
    usage: readNumber(slip.usage, 'usage').value ?? SMALL_MONTH,
    amount: like === plan ? readNumber(slip.amount ?? '', 'amount').value : undefined,
    discount: slip.discount,
  };
  return bestGuess(shelf, slip.answers, test, (answers, guessed) =>
    fromSlip(shelf, plan, { ...slip, answers }, title, guessed),
  );
}

/** The table's seasons and band names without its figures, so that none of ours can pass for entered. */
export function blankSeasons(shelf: Shelf, edition: Edition): SeasonDraft[] {
  const blank = withBands(documentOf(shelf, edition).prices, ({ name }) => ({ name, basic: '', unit: '' }));
  return blank.seasons.map(({ name, months, bands }) => ({ name, months, bands }));
}

/** The edition whose fuel formula a sheet's base prices go with. */
export function formulaOwner(shelf: Shelf, current: Edition, generalFormula: boolean): Edition {
  return current.reference && generalFormula ? currentEdition(shelf, current.supplier, GENERAL) : current;
}

/** `added` makes it a new plan beside `current`, which is then the general tariff. */
function fromSheet(
  shelf: Shelf,
  current: Edition,
  sheet: SheetDraft,
  title: string,
  guessed: boolean,
  added?: NewPlan,
): Outcome {
  const month = sheet.answers.month || monthOf(shelf.today);
  // A formula works in its own table's tax basis.
  const owner = formulaOwner(shelf, current, sheet.generalFormula);
  const { tax } = owner.prices;
  const { conversion, gaps } = conversionOf(shelf.catalog, sheet.answers, { tax, formula: owner.adjustment });

  const bundled = bundledEdition(shelf, current);
  const start = `${earlier(month, firstMonth(shelf))}-01`;
  const { effective, billsFrom } =
    bundled && start > firstBillDay(bundled)
      ? { effective: start, billsFrom: undefined }
      : (bundled ?? current);
  const old = documentOf(shelf, current);
  const source = sourceFor(shelf, title, month);
  const typed = tidy({
    ...old,
    ...(added && {
      ...added,
      shortName: undefined,
      pitch: undefined,
      conditions: [
        ...conditionsFor(sheet.needs ?? [], source),
        { kind: 'stated', text: UNKNOWN_CONDITIONS, unread: 'true', source },
      ],
      discounts: sheet.discounts,
      payment: undefined,
      terms: undefined,
    }),
    effective,
    billsFrom,
    reference: undefined,
    warning: undefined,
    changeovers: undefined,
    prices: { ...old.prices, tax, source, clause: undefined, seasons: sheet.seasons },
    adjustment: documentOf(shelf, owner).adjustment,
  });
  const { faults } = checkEdition(typed);
  if (bundled && lastDayOf(month) < firstBillDay(bundled))
    return { gaps, faults, revisedOn: firstBillDay(bundled) };
  if (!conversion || faults.length > 0) return { gaps, faults };
  const proposeWith = (own?: SourceDraft, adjustment = typed.adjustment): Outcome => {
    const prices = withBands(typed.prices, (band) =>
      convertBand(own ? { ...band, source: own } : band, conversion),
    );
    return propose(shelf, current, { ...typed, prices, adjustment }, conversion);
  };
  const outcome = proposeWith(guessed ? guessedSource(source) : undefined);
  if (!added || !outcome.proposal || !undercuts(shelf, outcome.proposal.edition, current, month))
    return outcome;
  // An adjusted price has been worked back by today's formula, and so can go with no other.
  const former = conversion.adjustment
    ? undefined
    : formerGeneral(shelf, outcome.proposal.edition, current, month);
  const older = former && !sheet.recent;
  const { proposal, ...rest } = older
    ? proposeWith({ ...source, ...BEFORE_REVISION }, documentOf(shelf, former).adjustment)
    : proposeWith({ ...source, ...TOO_CHEAP });
  const doubts = { tooCheap: !older, predates: former && firstBillDay(current) };
  return { ...rest, proposal: proposal && { ...proposal, ...doubts } };
}

/** Replaces the whole table. Bills from before the sheet's month keep the bundled edition. */
export function correctFromSheet(
  shelf: Shelf,
  current: Edition,
  sheet: SheetDraft,
  title: string,
  added?: NewPlan,
): Outcome {
  // Prices shown to the public include tax. Adding it to come closer to the general tariff would cancel a plan's saving.
  const test = { usage: SMALL_MONTH, like: current, taxIncluded: added !== undefined };
  return bestGuess(shelf, sheet.answers, test, (answers, guessed) =>
    fromSheet(shelf, current, { ...sheet, answers }, title, guessed, added),
  );
}

/** The plan of this name that the user added before. */
export const addedAs = (shelf: Shelf, supplier: string, name: string): Plan | undefined =>
  findSupplier(shelf.catalog, supplier).plans.find(
    ({ id, latest }) => id !== GENERAL && latest.name.ja === name.trim() && !bundledEdition(shelf, latest),
  );

/** A plan of a bundled supplier from its one table, in place of one added under the same name. */
export function planFromSheet(
  shelf: Shelf,
  supplier: string,
  name: string,
  sheet: SheetDraft,
  title: string,
): Outcome {
  const { plans } = findSupplier(shelf.catalog, supplier);
  const taken = plans.map(({ id }) => id);
  const free = freeId('plan', taken);
  const number = plans.some(({ latest }) => latest.name.ja.startsWith(UNNAMED.ja))
    ? free.replace('plan-', '')
    : '';
  return correctFromSheet(shelf, currentEdition(shelf, supplier, GENERAL), sheet, title, {
    plan: addedAs(shelf, supplier, name)?.id ?? free,
    name: name.trim() ? name : { ja: UNNAMED.ja + number, en: `${UNNAMED.en} ${number}`.trim() },
  });
}

/** The calendar months whose usage, January first, falls in a band that is only estimated. */
export function estimatedMonths({ prices }: Edition, usage: readonly Decimal[]): number[] {
  return usage.flatMap((volume, index) => {
    const { bands } = seasonOf(prices, index + 1);
    if (bands === GENERAL) return [];
    const { grade } = bands[bandIndex(bands, volume)]?.source ?? prices.source;
    return grade === 'estimated' ? [index + 1] : [];
  });
}
