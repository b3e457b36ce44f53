import { EQUIPMENT } from '../advice/equipment.ts';
import type { EditionDocument } from '../catalog/edition-schema.ts';
import type { SupplierDocument } from '../catalog/supplier-schema.ts';
import type { Forms } from '../storage/draft.ts';
import type { DiscountDraft, SeasonDraft } from './documents.ts';
import type { PlanName, Shelf } from './entered.ts';
import { blankEntry, formName, openEntry, WHOLE_YEAR, type Entry } from './entry.ts';
import { withTile } from './needs.ts';

// Earlier releases had one form for a price sheet and another for a whole supplier. A tab that was left open with one of
// them half filled gets the same figures in today's editor.

interface SheetForm extends Pick<Entry, 'answers' | 'generalFormula' | 'recent'> {
  readonly seasons: SeasonDraft[];
  readonly discounts?: DiscountDraft[];
  readonly needs?: readonly string[];
}

interface SupplierForm extends Pick<Entry, 'answers'> {
  readonly editing?: string;
  readonly supplier: SupplierDocument;
  readonly general: EditionDocument;
  readonly plans: readonly Pick<Entry, 'document' | 'generalFormula'>[];
}

const EARLIER = /^tariffs:(?:supplier|sheet|name)\b/;
const SHEET = /^tariffs:(?:sheet|name):([^/:]+)(?:\/([^:]*))?/;

/** The texts that were pasted into a form's seasons. A form of one season took its text for the whole year. */
function pastedIn(forms: Forms, form: string, { prices }: EditionDocument): Entry['pasted'] {
  const texts = prices.seasons.map((_, at) => [
    prices.seasons.length > 1 ? at : WHOLE_YEAR,
    forms[`${form}:pasted:${at}`],
  ]);
  return Object.fromEntries(texts.filter(([, text]) => text)) as Entry['pasted'];
}

function fromSheet(shelf: Shelf, forms: Forms, name: PlanName): Entry {
  const form = `tariffs:sheet:${name.supplier}/${name.plan}`;
  const { document: opened, ...entry } = openEntry(shelf, name);
  const { prices } = opened;
  const sheet = { ...entry, seasons: prices.seasons, ...(forms[form] as Partial<SheetForm> | undefined) };
  const conditions = EQUIPMENT.filter(({ fact, answers }) =>
    sheet.needs?.includes(`${fact}:${answers[0]}`),
  ).reduce((all, tile) => withTile(all, tile, prices.source), opened.conditions ?? []);
  const added = {
    name: String(forms[`tariffs:name:${name.supplier}`] ?? ''),
    conditions,
    discounts: sheet.discounts,
  };
  const document = { ...opened, ...(!name.plan && added), prices: { ...prices, seasons: sheet.seasons } };
  const { answers, recent } = sheet;
  const generalFormula = entry.generalFormula && sheet.generalFormula;
  return { ...entry, document, answers, recent, generalFormula, pasted: pastedIn(forms, form, document) };
}

/** The general tariff comes first, and each plan follows as the one before it is saved. */
function fromSupplier(shelf: Shelf, forms: Forms): Entry {
  const blank = blankEntry(shelf, '');
  const unbegun = { ...blank, supplier: blank.owner, general: blank.document, plans: [] };
  const form = (forms['tariffs:supplier'] ?? unbegun) as SupplierForm;
  const { editing = '', supplier: owner, general, plans } = form;
  const answers = { ...form.answers, month: form.answers.month || blank.answers.month };
  const entryOf = ({ document, generalFormula }: SupplierForm['plans'][number], next?: Entry): Entry => ({
    document: {
      ...document,
      supplier: editing,
      plan: document.supplier || document === general ? document.plan : '',
    },
    answers,
    generalFormula,
    pasted: pastedIn(forms, `tariffs:supplier:${document.supplier}/${document.plan}`, document),
    next,
  });
  const next = plans.reduceRight<Entry | undefined>((later, plan) => entryOf(plan, later), undefined);
  return { ...entryOf({ document: general, generalFormula: false }, next), owner };
}

/** The changes that turn the earlier forms into entries: each entry under its name, and nothing under the old names. */
export function fromEarlierForms(shelf: Shelf, forms: Forms): Forms {
  const earlier = Object.keys(forms).filter((name) => EARLIER.test(name) && forms[name] !== undefined);
  const entries = earlier.map((name) => {
    const [, supplier, plan = ''] = SHEET.exec(name) ?? [];
    return supplier ? fromSheet(shelf, forms, { supplier, plan }) : fromSupplier(shelf, forms);
  });
  return Object.fromEntries([
    ...earlier.map((name) => [name, undefined]),
    ...entries.map((entry) => [formName(entry.document), entry]),
  ]) as Forms;
}
