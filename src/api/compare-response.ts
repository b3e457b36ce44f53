import { breakEvens } from '../engine/break-even.ts';
import { gradeOfSaving, type PlanResult } from '../engine/comparison.ts';
import type { Decimal } from '../engine/decimal.ts';
import type { Eligibility } from '../engine/eligibility.ts';
import type { Fact } from '../engine/household.ts';
import type { Grade } from '../engine/source.ts';
import { GENERAL } from '../engine/tariff.ts';
import { nextStep, notesOf } from '../i18n/advice/next.ts';
import { basisOf, guideReason } from '../i18n/advice/basis.ts';
import { describeDoubt } from '../i18n/advice/doubts.ts';
import { en, ja, say, sentences, type Text } from '../i18n/text.ts';
import { wordFinding } from '../i18n/advice/verdict.ts';
import { savingOf, type Advice } from '../advice/advice.ts';
import { nextActionOf, type NextAction } from '../advice/next.ts';
import { isKnown } from '../usage/estimate.ts';
import type { Answer } from './compare.ts';
import { problemMessage } from './request.ts';

/** docs/command-line.md describes each field. A plan that cannot be priced has `error` and null amounts. */
interface PlanResponse {
  readonly plan: string;
  readonly seller: { readonly name: Text; readonly url: string | null } | null;
  readonly eligibility: Eligibility;
  readonly missing: readonly Fact[];
  readonly edition: string;
  readonly reference: boolean;
  readonly discount: string | null;
  readonly annual: string | null;
  readonly saving: string | null;
  readonly savingRange: readonly [string, string] | null;
  readonly grade: Grade | null;
  readonly guide: Text | null;
  readonly monthly: readonly string[] | null;
  readonly breakEven: readonly (string | null)[] | null;
  readonly error?: string;
}

export interface CompareResponse {
  readonly months: readonly { readonly month: string; readonly usage: string; readonly estimated: boolean }[];
  readonly best: string | null;
  readonly headline: string;
  readonly headlineDiscount: string | null;
  readonly headlineAnnual: string | null;
  readonly headlineSaving: string | null;
  readonly plans: readonly PlanResponse[];
  readonly fuelMonth: string | null;
  readonly verdict: Text;
  readonly basis: readonly Text[];
  readonly doubts: readonly Text[];
  readonly notes: readonly Text[];
  readonly next: Text;
  readonly action: NextAction;
}

export const fullName = ({ edition }: PlanResult): string => `${edition.supplier}/${edition.plan}`;

export const rangeOf = ({ low, high }: { low: Decimal; high: Decimal }): [string, string] => [
  String(low),
  String(high),
];

function planResponse(advice: Advice, plan: PlanResult): PlanResponse {
  const { assessment, edition, cost, problem } = plan;
  const { general } = advice.comparison.year;
  const against = plan.id === GENERAL ? undefined : advice.comparison.plans[0]?.cost;
  const range = cost && savingOf(advice, cost).range;
  const breakEven =
    cost && breakEvens(cost.bills, general, cost.discount?.id).map((from) => from?.toString() ?? null);
  return {
    plan: fullName(plan),
    seller: edition.seller ? { name: edition.seller.name, url: edition.seller.url ?? null } : null,
    eligibility: assessment.eligibility,
    missing: assessment.missing,
    edition: edition.effective,
    reference: edition.reference ?? false,
    discount: cost?.discount?.id ?? null,
    annual: cost?.annual.toString() ?? null,
    saving: cost?.saving.toString() ?? null,
    savingRange: range ? rangeOf(range) : null,
    grade: cost ? gradeOfSaving(cost, advice.comparison.baseline) : null,
    guide: (cost && guideReason(advice, cost, against)) ?? null,
    monthly: cost?.bills.map(({ total }) => String(total)) ?? null,
    breakEven: breakEven ?? null,
    ...(problem && { error: problemMessage(problem) }),
  };
}

export function compareResponse(advice: Answer): CompareResponse {
  const { comparison, usage, verdict, fuel } = advice;
  const { lead, now } = verdict;
  const { sentence, remark } = wordFinding(advice);
  const { action, script } = nextStep(advice);
  return {
    months: comparison.baseline.bills.map((bill, index) => ({
      month: comparison.year.months[index] ?? '',
      usage: String(bill.usage),
      estimated: !isKnown(usage, bill.rate.calendarMonth),
    })),
    best: comparison.best ? fullName(comparison.best) : null,
    headline: fullName(lead.plan),
    headlineDiscount: lead.plan.cost?.discount?.id ?? null,
    headlineAnnual: lead.plan.cost?.annual.toString() ?? null,
    headlineSaving: lead.kind === 'switch' ? String(now.cost.annual.minus(lead.plan.cost.annual)) : null,
    plans: comparison.plans.map((plan) => planResponse(advice, plan)),
    fuelMonth: fuel.month ?? null,
    verdict: sentence,
    basis: basisOf(advice),
    doubts: advice.doubts.map(describeDoubt),
    notes: [...(remark ? [remark] : []), ...notesOf(advice)],
    next: sentences([action, script && say(ja`伝え方：${script}`, en`Say: ${script}`)]),
    action: nextActionOf(advice),
  };
}
