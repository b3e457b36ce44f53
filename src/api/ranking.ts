import { fromFacts, type FactInputs } from '../advice/facts.ts';
import { outlookOf, STATUSES, type Outlook, type Setting } from '../advice/outlook.ts';
import type { Prospect } from '../advice/prospect.ts';
import { withoutSellers } from '../catalog/sellers.ts';
import { numberOf } from '../engine/decimal.ts';
import { groupBy } from '../engine/group.ts';
import type { Household } from '../engine/household.ts';
import { once } from '../engine/once.ts';
import { GENERAL } from '../engine/tariff.ts';
import { describeRowFault, reasonOf } from '../i18n/prospects/reasons.ts';
import type { Text } from '../i18n/text.ts';
import { placeOfMonth, readingsOf, type Account, type Terms } from '../usage/files/billing/accounts.ts';
import { readBillingFile, type BillingOptions } from '../usage/files/billing/billing.ts';
import { remembering } from '../usage/files/billing/cells.ts';
import type { Columns, FileNote, RefusedFile } from '../usage/files/billing/outcome.ts';
import type { Source } from '../usage/files/billing/rows.ts';

// This file reads a billing file and ranks its customers. The page's worker, the library and the command all call it.

export type Progress =
  /** The bytes of the file that have been read. */
  | { readonly stage: 'reading'; readonly done: number }
  | { readonly stage: 'pricing'; readonly done: number; readonly total: number };

interface RankingOptions extends BillingOptions {
  /** Other sellers' plans may be advised too. */
  readonly withSellers?: boolean;
  readonly progress?: (progress: Progress) => void;
}

type Ranking =
  | {
      readonly kind: 'ranked';
      readonly prospects: Prospect[];
      readonly columns: Columns;
      readonly notes: FileNote[];
    }
  | RefusedFile;

const CUSTOMERS_A_REPORT = 1000;
const NO_FACTS: Prospect['missing'] = [];

/**
 * Writes a home's facts as the page's fields hold them. An output under 20 needs its W, or the page would read it as
 * kW.
 */
const typedFacts = once((home: Household): FactInputs =>
  fromFacts(({ field }, fact) => {
    const value = home[fact] ?? '';
    const unit = fact === 'outputW' && home.outputW?.lt(20) ? 'W' : '';
    return [field, typeof value === 'boolean' ? (value ? 'yes' : 'no') : `${value}${unit}`];
  }),
);

const sharedReason = remembering((json): Text => JSON.parse(json));
const provisosOf = once<Terms, Map<string, Text | undefined>>(() => new Map());

/** What an offer assumes is the same for all who share their terms, so it is worded once. */
function reasonFor(account: Account, outlook: Outlook): Text | undefined {
  if (outlook.status === 'doubt')
    return reasonOf(outlook, placeOfMonth(account, outlook.doubt.figures[0].calendarMonth));
  if (outlook.status !== 'ask') return reasonOf(outlook, account);
  const [worded, key] = [
    provisosOf(account.terms),
    `${outlook.offer.id} ${outlook.offer.cost.discount?.id} ${outlook.caution}`,
  ];
  if (!worded.has(key)) worded.set(key, sharedReason(JSON.stringify(reasonOf(outlook, account))));
  return worded.get(key);
}

function prospectOf(account: Account, settingFor: (plan: string) => Setting): Prospect {
  const { home, contract = { plan: GENERAL } } = account.terms;
  const { readings, fault } = readingsOf(account);
  const outlook: Outlook | undefined = fault
    ? undefined
    : outlookOf(settingFor(contract.plan), home, contract, readings);
  const offer = outlook && 'offer' in outlook ? outlook.offer : undefined;
  const gain = outlook && 'saving' in outlook ? outlook : undefined;
  const usage = account.figures.map(() => '');
  for (const { calendarMonth } of readings)
    usage[calendarMonth - 1] = account.figures[calendarMonth - 1]?.digits ?? '';
  return {
    customer: account.customer,
    name: account.name,
    address: account.address,
    staff: account.staff,
    line: account.line,
    sheet: account.sheet,
    status: outlook?.status ?? 'error',
    presentPlan: account.terms.fault && !account.terms.contract ? undefined : contract.plan,
    presentDiscount: contract.discount,
    plan: offer?.id,
    discount: offer?.cost.discount?.id,
    saving: gain && numberOf(gain.saving),
    guide: gain?.guide ?? false,
    missing: gain?.missing ?? NO_FACTS,
    likely: gain?.offer.unlikely.length === 0,
    reason: outlook
      ? reasonFor(account, outlook)
      : fault && describeRowFault(fault, settingFor(GENERAL).year.supplier),
    usage,
    facts: typedFacts(home),
  };
}

/** Narrows the setting to the supplier's own plans and the one that the customer holds, which may be another seller's. */
function ownPlansAnd(held: string, setting: Setting): Setting {
  const { year } = setting;
  const own = withoutSellers(year.supplier).plans;
  const plans = year.plans.filter(({ plan }) => plan.id === held || own.includes(plan));
  return {
    ...setting,
    year: { ...year, plans, supplier: { ...year.supplier, plans: plans.map(({ plan }) => plan) } },
  };
}

/** Orders the accounts' indexes so that those with the same terms are together. Each set of terms is then judged once. */
function byTerms(accounts: readonly Account[]): number[] {
  return [...groupBy([...accounts.keys()], (at) => accounts[at]?.terms).values()].flat();
}

/** The largest saving first. Customers without one follow by status, and equals keep the order of the file. */
const byPromise = (a: Prospect, b: Prospect): number =>
  (b.saving ?? 0) - (a.saving ?? 0) || STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status);

export async function rankCustomers(
  source: Source,
  setting: Setting,
  { withSellers, progress, ...options }: RankingOptions,
): Promise<Ranking> {
  const read = await readBillingFile(source, setting.year.supplier, options, (done) =>
    progress?.({ stage: 'reading', done }),
  );
  if (read.kind === 'refused') return read;

  const settingFor = withSellers ? () => setting : remembering((plan) => ownPlansAnd(plan, setting));
  const accounts: (Account | undefined)[] = read.accounts;
  const total = accounts.length;
  const prospects = Array.from<Prospect>({ length: total });
  let done = 0;
  for (const at of byTerms(read.accounts)) {
    const account = accounts[at];
    if (account) prospects[at] = prospectOf(account, settingFor);
    // Each account is let go as soon as it is priced.
    accounts[at] = undefined;
    done += 1;
    if (done % CUSTOMERS_A_REPORT === 0 || done === total) progress?.({ stage: 'pricing', done, total });
  }
  return { kind: 'ranked', prospects: prospects.sort(byPromise), columns: read.columns, notes: read.notes };
}
