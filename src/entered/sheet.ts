import type { EditionDocument } from '../catalog/edition-schema.ts';
import type { Fault } from '../catalog/fault.ts';
import { pathOf } from '../catalog/files.ts';
import { formula } from '../catalog/prices-schema.ts';
import { lastDayOf, monthOf, type Month } from '../engine/calendar.ts';
import { firstBillDay } from '../engine/lookup.ts';
import { isInexact } from '../engine/source.ts';
import { GENERAL, type Edition, type Formula, type Plan } from '../engine/tariff.ts';
import { sameData } from '../storage/records.ts';
import { enteredAs } from './as-entered.ts';
import { conversionOf, convertBand } from './conversion.ts';
import {
  freeId,
  nameOf,
  SHEET_TITLE,
  tidy,
  withBands,
  withoutBlanks,
  type SourceDraft,
} from './documents.ts';
import { doubted, type PriceDoubt } from './doubted-prices.ts';
import {
  checkEdition,
  documentOf,
  editionToChange,
  firstMonth,
  generalOf,
  isBundled,
  planIn,
  siteEdition,
  sitePlan,
  sourceFor,
  subjectOf,
  supplierIn,
  unnamed,
  type Shelf,
} from './entered.ts';
import { blankEntry, type Entry } from './entry.ts';
import { bestGuess, formerGeneral, SMALL_MONTH, undercuts } from './guess.ts';
import { checkOwner, undated, withOwner } from './own-supplier.ts';
import { propose, type Outcome } from './proposal.ts';

// This turns the editor's entry into the document that is stored.

const plansOf = ({ catalog }: Shelf, supplier: string): readonly Plan[] =>
  supplierIn(catalog, supplier)?.plans ?? [];

/** The plan that the user added before under this entry's name, which a new plan replaces. */
export const namesake = (shelf: Shelf, { plan, supplier, name }: EditionDocument): Plan | undefined =>
  plansOf(shelf, supplier).find(
    ({ id, latest }) =>
      !plan && id !== GENERAL && latest.name.ja === nameOf(name) && !sitePlan(shelf, latest),
  );

/** A new plan takes a free number. One with no name is told from the others by that number. */
function identityOf(shelf: Shelf, draft: EditionDocument): Pick<EditionDocument, 'plan' | 'name'> {
  const taken = plansOf(shelf, draft.supplier).map(({ id }) => id);
  const plan = draft.plan || (namesake(shelf, draft)?.id ?? freeId('plan', taken));
  return { plan, name: nameOf(draft.name) ? draft.name : unnamed(plan.replace('plan-', '')) };
}

/** The site's edition that an entry cannot start before: its own plan's, or for a new plan the general tariff's. */
const siteEditionUnder = (shelf: Shelf, { supplier, plan }: EditionDocument): Edition | undefined =>
  siteEdition(shelf, { supplier, plan: plan || GENERAL });

/** When the prices start. A correction leaves the bills from before its month to the site's edition. */
function datesOf(
  shelf: Shelf,
  draft: EditionDocument,
  month: Month,
): Pick<EditionDocument, 'effective' | 'billsFrom'> {
  const start = `${month < firstMonth(shelf) ? month : firstMonth(shelf)}-01`;
  const current = editionToChange(shelf, draft);
  const site = siteEditionUnder(shelf, draft);
  const keepsDate = current?.prices.source.grade === 'entered' && start >= current.effective;
  if (site && !keepsDate)
    return start > firstBillDay(site)
      ? { effective: start }
      : { effective: site.effective, billsFrom: site.billsFrom };
  if (draft.effective)
    return {
      effective: draft.effective,
      billsFrom: draft.effective === current?.effective ? draft.billsFrom : undefined,
    };
  // Beside older editions the new one must be the latest. A month's own prices hold that month's tax.
  const hasOlder = (planIn(shelf.catalog, draft)?.editions.length ?? 0) > 1;
  return { effective: hasOlder || start < undated(shelf) ? start : undated(shelf) };
}

/** A changed figure no longer has the authority of its contract or notice. An estimate stays one. */
function withSources(typed: EditionDocument, before: EditionDocument, source: SourceDraft): EditionDocument {
  const cited = <Part extends { source: SourceDraft }>(part: Part, old: readonly unknown[] = []): Part =>
    old.some((each) => sameData(each, part)) || isInexact(part.source.grade)
      ? part
      : { ...part, source, clause: undefined };
  const conditions = [before, ...(before.discounts ?? [])].flatMap((each) => each.conditions ?? []);
  const formula = Object.values(before.adjustment ?? {});
  const { adjustment, prices } = typed;
  const inherits = withBands(prices, (band) =>
    sameData(band.source, prices.source) ? { ...band, source: undefined } : band,
  );
  return withoutBlanks({
    ...typed,
    shortName: sameData(typed.name, before.name) ? typed.shortName : undefined,
    ...(sameData(inherits, before.prices)
      ? { prices: before.prices }
      : {
          prices: { ...prices, source, clause: undefined },
          reference: undefined,
          warning: undefined,
          changeovers: undefined,
        }),
    adjustment: adjustment && {
      average: cited(adjustment.average, formula),
      base: cited(adjustment.base, formula),
      rate: cited(adjustment.rate, formula),
    },
    conditions: typed.conditions?.map((each) => cited(each, conditions)),
    discounts: typed.discounts?.map((discount) => ({
      ...cited(discount, before.discounts),
      conditions: discount.conditions?.map((each) => cited(each, conditions)),
    })),
  });
}

/** The schema allows a condition on output with no limit, which from a form is a field left blank. */
function missingLimits(document: EditionDocument): Fault[] {
  const lists = [
    { list: document.conditions, at: [] },
    ...(document.discounts ?? []).map((discount, index) => ({
      list: discount.conditions,
      at: ['discounts', index],
    })),
  ];
  return lists.flatMap(({ list = [], at }) =>
    list.flatMap((each, index): Fault[] =>
      each.kind === 'output' && !(each.atLeast ?? each.atMost ?? each.under)
        ? [{ code: 'missing', path: pathOf(document), field: [...at, 'conditions', index, 'atLeast'] }]
        : [],
    ),
  );
}

/** The general tariff, where the entry takes its fuel formula. */
const leaderOf = (shelf: Shelf, { document, generalFormula }: Entry): Edition | undefined =>
  generalFormula && document.plan !== GENERAL ? generalOf(shelf, document.supplier) : undefined;

/** The formula by which an adjusted price is worked back, once it can be read. */
export const formulaOf = (shelf: Shelf, entry: Entry): Formula | undefined =>
  (leaderOf(shelf, entry) ?? { adjustment: formula.safeParse(tidy(entry.document).adjustment).data })
    .adjustment;

/** A plan that the user added is doubted if it is far below the general tariff. */
function withDoubts(
  shelf: Shelf,
  entry: Entry,
  outcome: Outcome,
  again: (doubt: PriceDoubt, formulaOf?: Edition) => Outcome,
): Outcome {
  const [general, { proposal }] = [leaderOf(shelf, entry), outcome];
  const month = entry.answers.month || monthOf(shelf.today);
  if (!proposal || !general || !isBundled(shelf, general.supplier) || sitePlan(shelf, entry.document))
    return outcome;
  if (!undercuts(shelf, proposal.edition, general, month)) return outcome;
  // An adjusted price has been worked back by today's formula, and so can go with no other.
  const former = proposal.conversion.adjustment
    ? undefined
    : formerGeneral(shelf, proposal.edition, general, month);
  const older = former && !entry.recent;
  const marked = older ? again('older', former) : again('too-cheap');
  const doubts = { tooCheap: !older, predates: former && firstBillDay(general) };
  return { ...marked, proposal: marked.proposal && { ...marked.proposal, ...doubts } };
}

function fromSheet(shelf: Shelf, entry: Entry, guessed: boolean): Outcome {
  const { document: draft, answers } = entry;
  const month = answers.month || monthOf(shelf.today);
  const source = sourceFor(shelf, SHEET_TITLE, month);
  const [current, leader] = [editionToChange(shelf, draft), leaderOf(shelf, entry)];
  const before = current ? documentOf(shelf, current) : blankEntry(shelf, draft.supplier).document;
  const { owner, faults: ownerFaults = [] } = entry.owner
    ? checkOwner(shelf, entry.owner, draft.supplier)
    : {};
  // A formula works in its own table's tax basis.
  const tax = (leader ?? siteEdition(shelf, draft))?.prices.tax ?? (answers.tax || draft.prices.tax);
  const dates = datesOf(shelf, draft, month);
  const own = tidy({
    ...draft,
    ...identityOf(shelf, draft),
    billsFrom: undefined,
    ...dates,
    changeovers: dates.effective === before.effective ? draft.changeovers : undefined,
    supplier: owner?.id ?? draft.supplier,
    prices: { ...draft.prices, tax },
    printedAdjustment: draft.printedAdjustment?.yen.trim() ? draft.printedAdjustment : undefined,
  });
  const withFormulaOf = (document: EditionDocument, edition?: Edition): EditionDocument =>
    edition ? withoutBlanks({ ...document, adjustment: documentOf(shelf, edition).adjustment }) : document;

  const faults = [...ownerFaults, ...checkEdition(withFormulaOf(own, leader)).faults, ...missingLimits(own)];
  const { conversion, gaps } = conversionOf(shelf.catalog, answers, {
    tax,
    formula: formulaOf(shelf, entry),
  });
  const site = siteEditionUnder(shelf, draft);
  if (site && lastDayOf(month) < firstBillDay(site)) return { gaps, faults, revisedOn: firstBillDay(site) };
  if (!conversion || faults.length > 0) return { gaps, faults };

  const proposeWith = (doubt?: PriceDoubt, formulaOwner = leader): Outcome => {
    const prices = withBands(own.prices, (band) =>
      convertBand(doubt ? { ...band, source: doubted(source, doubt) } : band, conversion),
    );
    const converted = { ...own, prices, enteredAs: enteredAs(shelf.catalog, answers, conversion) };
    const document = withFormulaOf(withSources(converted, before, source), formulaOwner);
    return propose(shelf, document, answers, conversion);
  };
  const outcome = withDoubts(shelf, entry, proposeWith(guessed ? 'guessed' : undefined), proposeWith);
  const { proposal } = outcome;
  if (!proposal || !owner) return outcome;
  const tariffs = withOwner(shelf, draft.supplier, owner, proposal);
  const alone = tariffs.filter((each) => subjectOf(each) === subjectOf(proposal.document)).length === 1;
  return alone && firstBillDay(proposal.edition) > lastDayOf(firstMonth(shelf))
    ? { gaps, faults, startsLate: true }
    : { ...outcome, proposal: { ...proposal, tariffs } };
}

/** What would be stored for an entry, or what it still lacks. */
export function proposeEntry(shelf: Shelf, entry: Entry): Outcome {
  const { document } = entry;
  const like = editionToChange(shelf, document) ?? generalOf(shelf, document.supplier);
  if (!like) return fromSheet(shelf, entry, false);
  // Prices shown to the public include tax. Adding it to come closer to the general tariff would cancel a plan's saving.
  const test = { usage: SMALL_MONTH, like, taxIncluded: !document.plan };
  return bestGuess(shelf, entry.answers, test, (answers, guessed) =>
    fromSheet(shelf, { ...entry, answers }, guessed),
  );
}
