import { monthlySavings, type PlanResult } from '../engine/comparison.ts';
import { Decimal } from '../engine/decimal.ts';
import { GENERAL } from '../engine/tariff.ts';
import type { Advice } from './advice.ts';
import type { Offer } from './offers.ts';
import { caveatOf } from './trust.ts';

/** What a household should do about its verdict. */
export type NextAction =
  /** It must tell the supplier that it no longer qualifies. */
  | 'report'
  | 'nothing'
  /** We lack plans that it might take, so it should ask for them. */
  | 'ask-plans'
  /** The saving needs a generator, which the home does not know that it has. */
  | 'read-label'
  /** The prices or the conditions are in doubt, so it should ask before it applies. */
  | 'confirm'
  | 'apply';

export function nextActionOf({ verdict: { lead, now }, usage }: Advice): NextAction {
  switch (lead.kind) {
    case 'unqualified':
      return 'report';
    case 'stay':
      return 'nothing';
    case 'no-plans':
      return 'ask-plans';
    case 'unpriced':
      return 'confirm';
    case 'switch': {
      const { cost, unlikely } = lead.plan;
      if (unlikely.some(({ kind }) => kind === 'generator')) return 'read-label';
      const doubtfulPrices = (caveatOf(usage, cost, now.cost)?.kind ?? 'usage') !== 'usage';
      return unlikely.length > 0 || doubtfulPrices ? 'confirm' : 'apply';
    }
  }
}

/** A bar on changing plans names no months, and lasts for the first year or a term of one. */
const CHANGE_BAR_MONTHS = 12;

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
