import { monthlySavings, type PlanResult } from '../engine/comparison.ts';
import { Decimal } from '../engine/decimal.ts';
import { GENERAL, type Edition, type Supplier } from '../engine/tariff.ts';
import { mostHelpfulMonth, unknownMonths, type Customer } from '../usage/estimate.ts';
import { contrastOf, savingOf, type Advice, type Saving } from './advice.ts';
import { ageOf, restsOnOldFuel } from './age.ts';
import type { Offer } from './offers.ts';
import { caveatOf, isAboutPrices } from './trust.ts';
import { plansLacking } from './verdict.ts';

/** What a household should do about its verdict. */
export type NextAction =
  /** Its slip is another contract's, so it should find out which it has. */
  | 'check-plan'
  /** It must tell the supplier that it no longer qualifies. */
  | 'report'
  | 'nothing'
  /** We lack plans that it might take, so it should ask for them. */
  | 'ask-plans'
  /** The saving needs a generator, which the home does not know that it has. */
  | 'read-label'
  /** The usage that we estimated could turn the verdict round. */
  | 'add-month'
  | 'hardly-matters'
  /** Another seller is cheapest, and only it knows today's prices and whether it serves the address. */
  | 'ask-seller'
  /** The prices or the conditions are in doubt, so it should ask before it applies. */
  | 'confirm'
  | 'apply';

/** A saving of less than this in a year is not worth a change of contract. */
export const SLIGHT_YEN = 1000;

/** The saving of the plan that leads, or of the nearest rival, if the estimated months leave it between a loss and a real gain. */
export function unsettledSaving(advice: Advice): Required<Saving> | undefined {
  const { lead, now } = advice.verdict;
  const offer = lead.kind === 'switch' ? lead.plan : lead.kind === 'stay' ? lead.rival : undefined;
  if (!offer || advice.usage.spread === 0) return undefined;
  const { range, ...saving } = savingOf(advice, offer.cost, now.cost);
  return range?.low.lt(0) && range.high.gte(SLIGHT_YEN) ? { ...saving, range } : undefined;
}

/** The calendar month to ask for. Where every month was worked back from an amount, it is the largest of them. */
export function monthToAdd({ usage }: Advice): number | undefined {
  const size = (month: number): number => usage.months[month - 1]?.usage.toNumber() ?? 0;
  return mostHelpfulMonth(usage) ?? unknownMonths(usage).toSorted((a, b) => size(b) - size(a))[0];
}

/** The plan that leads saves too little to urge. */
export const isSlight = ({ verdict: { lead, now } }: Advice): boolean =>
  lead.kind === 'switch' && now.cost.annual.minus(lead.plan.cost.annual).lt(SLIGHT_YEN);

/** An estimated table probably makes the leading saving look smaller than it is. */
export function isUnderstated(advice: Advice): boolean {
  const { offer, against } = contrastOf(advice);
  const caveat = caveatOf(advice, offer.cost, against?.cost);
  return isAboutPrices(caveat) && caveat.real === 'higher';
}

function actionToSwitch(advice: Advice, { edition, cost, unlikely }: Offer): NextAction {
  const unsettled = unsettledSaving(advice);
  if (!unsettled && isSlight(advice)) return 'hardly-matters';
  if (unlikely.some(({ kind }) => kind === 'generator')) return 'read-label';
  if (unsettled) return 'add-month';
  const { now } = advice.verdict;
  if (edition.seller && edition.plan !== now.id) return 'ask-seller';
  const doubtfulPrices = isAboutPrices(caveatOf(advice, cost, now.cost)) || restsOnOldFuel(advice);
  return unlikely.length > 0 || doubtfulPrices ? 'confirm' : 'apply';
}

export function nextActionOf(advice: Advice): NextAction {
  if (advice.billedAs) return 'check-plan';
  const { lead, now } = advice.verdict;
  switch (lead.kind) {
    case 'unqualified':
      return 'report';
    case 'stay':
      if (unsettledSaving(advice)) return 'add-month';
      if (ageOf(advice)?.expired) return 'ask-plans';
      return now.edition.seller && plansLacking(advice).length > 0 ? 'ask-plans' : 'nothing';
    case 'no-plans':
      return 'ask-plans';
    case 'unpriced':
      return 'confirm';
    case 'switch':
      return actionToSwitch(advice, lead.plan);
  }
}

export type Contact = Pick<Supplier, 'name' | 'url' | 'phone'> & {
  /** The home is billed by it, so its telephone number is on the slip. */
  readonly billsHome: boolean;
};

/** Whom to ask about a plan: its seller, or else the supplier. */
export function contactAbout({ supplier, contract }: Customer, edition?: Edition): Contact {
  const held = supplier.plans.find(({ id }) => id === contract.plan)?.latest;
  const billsHome = held?.seller?.name.ja === edition?.seller?.name.ja;
  const { contact, name, url, phone } = supplier;
  return { ...(edition?.seller ?? { name: contact ?? name, url, phone }), billsHome };
}

/** Whom the next step is to ask. */
export function contactFor(advice: Advice): Contact {
  const { billedAs, verdict } = advice;
  const { lead } = verdict;
  if (billedAs) return { ...contactAbout(advice, billedAs.bill.rate.edition), billsHome: true };
  if (nextActionOf(advice) === 'ask-plans') return contactAbout(advice);
  return contactAbout(advice, (lead.kind === 'unqualified' ? lead.held : lead.plan).edition);
}

/** A bar on changing plans names no months, and lasts for the first year or a term of one. */
const CHANGE_BAR_MONTHS = 12;

/** For how many months a plan keeps a home from changing again, if it does. */
export const bindingMonths = ({ terms: { term, reapplyBar, changeBar } = {} }: Edition): number | undefined =>
  term?.months ?? reapplyBar?.months ?? (changeBar && CHANGE_BAR_MONTHS);

/** For so many months, another plan may keep the home from the one that leads. It is `held` if the home is on it. */
export function waitAfter(
  { verdict: { lead, now } }: Advice,
  { id, edition, cost, unlikely }: Offer,
): { months: number; held: boolean } | undefined {
  const { reapplyBar, changeBar } = edition.terms ?? {};
  const months = reapplyBar?.toOtherPlans ? reapplyBar.months : changeBar && CHANGE_BAR_MONTHS;
  if (!months || lead.kind !== 'switch' || [id, GENERAL].includes(lead.plan.id)) return undefined;
  const held = id === now.id;
  const tempting = unlikely.length === 0 && cost.saving.gt(0);
  return held || tempting ? { months, held } : undefined;
}

/** The calendar months in which a plan costs more than the general tariff, and the most that it does. */
export function dearerMonthsOf(
  { comparison }: Advice,
  { cost }: PlanResult,
): { months: number[]; most: Decimal } | undefined {
  const savings = cost ? monthlySavings(cost, comparison.baseline) : [];
  const months = (cost?.bills ?? []).flatMap(({ rate }, at) =>
    savings[at]?.lt(0) ? [rate.calendarMonth] : [],
  );
  return months.length > 0 ? { months, most: Decimal.min(...savings).neg() } : undefined;
}
