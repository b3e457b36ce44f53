import { savingOf, type Advice } from '../advice/advice.ts';
import { answersOf } from '../advice/what-if/answers.ts';
import { evaluateWhatIf } from '../advice/what-if/evaluate.ts';
import { roughBalance, rounded, yearsShown } from '../advice/what-if/rounded.ts';
import { hasWhatIf } from '../advice/what-if/thinking.ts';
import type { Weighing } from '../advice/what-if/weigh.ts';
import type { Inputs } from '../advice/inputs.ts';
import { roughly } from '../advice/rounding.ts';
import { gradeOfSaving, type PlanResult, type PricedPlan } from '../engine/comparison.ts';
import { sum } from '../engine/decimal.ts';
import type { Text } from '../engine/text.ts';
import type { Quote, QuotedPlan, QuotedSaving } from './quote.ts';

/** `i18n` supplies the sentences, and this file decides what a quote holds. */
export interface QuoteWords {
  readonly planName: (plan: PlanResult) => Text;
  readonly presentPlan: (advice: Advice) => Text | undefined;
  readonly verdict: (advice: Advice) => { sentence: Text; brief: Text };
  readonly basis: (advice: Advice) => Text[];
  readonly whatIf: (weighing: Weighing) => { subject: Text; sentence: Text; basis: Text[] };
}

function quotedPlan(advice: Advice, plan: PlanResult, words: QuoteWords): QuotedPlan {
  const { id, edition, assessment, cost } = plan;
  return {
    id,
    name: words.planName(plan),
    eligibility: assessment.eligibility,
    reference: Boolean(edition.reference),
    editions: [...new Set(cost?.bills.map(({ rate }) => rate.edition.effective) ?? [edition.effective])],
    cost: cost && {
      annual: cost.annual.toFixed(),
      saving: cost.saving.toFixed(),
      estimated: savingOf(advice, cost).estimated,
      grade: gradeOfSaving(cost, advice.comparison.baseline),
    },
  };
}

/** What a plan saves on the present contract, rounded if it is a guide. */
export function savingAsShown(advice: Advice, { cost }: PricedPlan): QuotedSaving {
  const { yen, estimated } = savingOf(advice, cost, advice.verdict.now.cost);
  return { yen: (estimated ? roughly(yen) : yen).toFixed(), guide: estimated };
}

/** A customer who asked about new equipment was not sold a plan that needs other equipment, which nobody confirmed. */
function quotedSaving(advice: Advice, weighedChange: boolean): Quote['saving'] {
  const { lead } = advice.verdict;
  if (lead.kind !== 'switch' || (weighedChange && lead.plan.unlikely.length > 0)) return undefined;
  return savingAsShown(advice, lead.plan);
}

/** What the what-if screen tells this home, if it asked and has an answer. */
function quotedWhatIf(advice: Advice, inputs: Inputs, words: QuoteWords): Pick<Quote, 'fuelCell' | 'change'> {
  const weighing = hasWhatIf(inputs) && evaluateWhatIf(advice, answersOf(inputs)).weighing;
  if (!weighing) return {};
  const { payback } = weighing;
  const balance = payback?.running.at(-1)?.total;
  const { subject, ...sentences } = words.whatIf(weighing);
  const told = {
    saving: rounded(weighing).saving.toFixed(),
    price: payback?.price.round().toFixed(),
    balance: balance && roughBalance(balance).toFixed(),
    ...sentences,
  };
  return weighing.changes
    ? { change: { ...told, subject, paybackYears: yearsShown(weighing, weighing.saving)?.toFixed() } }
    : { fuelCell: told };
}

/** What a household is told today, as a visit keeps it. With the inputs, it holds their what-if too. */
export function quoteOf(words: QuoteWords, advice: Advice, inputs?: Inputs): Quote {
  const { verdict, comparison, supplier, fuel, today } = advice;
  const { lead } = verdict;
  const whatIf = inputs && quotedWhatIf(advice, inputs, words);
  const { from } = comparison.year.assumptions;
  return {
    on: today,
    supplier: supplier.name,
    verdict: { kind: lead.kind, plan: lead.plan.id, ...words.verdict(advice) },
    present: words.presentPlan(advice),
    saving: quotedSaving(advice, whatIf?.change !== undefined),
    from,
    to: comparison.year.months.at(-1) ?? from,
    fuelMonth: fuel.month,
    usage: { total: sum(comparison.usage).toFixed(), estimated: advice.usage.spread > 0 },
    plans: comparison.plans.map((plan) =>
      quotedPlan(advice, verdict.offers.find(({ id }) => id === plan.id) ?? plan, words),
    ),
    basis: words.basis(advice),
    ...whatIf,
  };
}
