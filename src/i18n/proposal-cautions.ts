import { monthlySavings, type PlanResult } from '../engine/comparison.ts';
import { Decimal } from '../engine/decimal.ts';
import { assess } from '../engine/eligibility.ts';
import type { Edition } from '../engine/tariff.ts';
import type { PaymentRule, Terms } from '../engine/terms.ts';
import { savingOf, type Appraisal } from '../usage/appraisal.ts';
import { figure } from './format.ts';
import { about } from './proposal.ts';
import { dearerMonths, nextSteps } from './result.ts';
import { en, ja, say, sentences, type Text } from './text.ts';
import { contactOf } from './verdict.ts';

const period = (months: number): Text =>
  months === 12 ? say('1年', 'a year') : say(`${months}か月`, months === 1 ? 'a month' : `${months} months`);

const LEAVING = {
  'any-leaving': say('解約すると', 'If you leave'),
  'leaving-in-term': say('期間の途中でやめると', 'If you leave mid-term'),
  'leaving-in-first-year': say('1年未満でやめると', 'If you leave in the first year'),
};

function commitment({ term, reapplyBar, changeBar }: Terms): Text {
  return sentences([
    term && say(ja`契約期間は${period(term.months)}です。`, en`The term is ${period(term.months)}.`),
    changeBar &&
      say(
        `${changeBar.during === 'term' ? '期間中' : '最初の1年'}は、ほかのプランへの変更を断られることがあります。`,
        `A change of plan may be refused ${changeBar.during === 'term' ? 'during the term' : 'in the first year'}.`,
      ),
    reapplyBar &&
      say(
        ja`${LEAVING[reapplyBar.after]}、その後${period(reapplyBar.months)}は再申し込みを断られることがあります。`,
        en`${LEAVING[reapplyBar.after]}, a new application may be refused for ${period(reapplyBar.months)}.`,
      ),
  ]);
}

function lateness({ deadline, late }: PaymentRule): Text {
  const percent = figure(late.percent);
  // A day count that we only assume stays off the paper.
  const limit =
    deadline.source.grade === 'estimated'
      ? say('期限', 'the due date')
      : say(
          `期限（検針の翌日から${deadline.days}日）`,
          `the due date (${deadline.days} days from the reading)`,
        );
  const assumed = late.source.grade === 'estimated' ? say('（推定）', ' (assumed)') : '';
  return late.kind === 'surcharge'
    ? say(
        ja`お支払いが${limit}を過ぎると、${percent}%割増になります${assumed}。`,
        en`Paying after ${limit} adds ${percent}%${assumed}.`,
      )
    : say(
        ja`お支払いが${limit}を過ぎると、1日${percent}%の延滞利息がかかります${assumed}。`,
        en`Paying after ${limit} costs ${percent}% a day in interest${assumed}.`,
      );
}

/** What binds a customer of this plan, in brief. */
function bindings({ terms = {}, payment }: Edition): (Text | undefined)[] {
  const { clawback, 'discount-clawback': discountClawback } = terms.provisions ?? {};
  return [
    commitment(terms),
    sentences([
      payment && lateness(payment),
      (clawback ?? discountClawback) &&
        say(
          `${clawback ? '' : '割引の'}条件を満たさなくなると、その時点までさかのぼって差額を請求されます。`,
          `If the home stops qualifying${clawback ? '' : ' for its discount'}, the difference is charged back to that time.`,
        ),
    ]),
  ];
}

function dearer(appraisal: Appraisal, { cost }: PlanResult): Text | undefined {
  if (!cost) return undefined;
  const savings = monthlySavings(cost, appraisal.comparison.baseline);
  const months = cost.bills.flatMap(({ rate }, index) => (savings[index]?.lt(0) ? [rate.calendarMonth] : []));
  if (months.length === 0) return undefined;
  return dearerMonths(months, Decimal.min(...savings).neg(), savingOf(appraisal, cost).estimated);
}

/** The cautions of the plan that the proposal is about, and the warnings of the others that it shows. */
export function cautionsOf(
  appraisal: Appraisal,
  featured: PlanResult | undefined,
  others: readonly PlanResult[],
): Text[] {
  const { supplier, home, verdict } = appraisal;
  const { kind, plan } = verdict.lead;
  const changing = kind !== 'stay' && kind !== 'unqualified';
  return [
    ...(featured
      ? [featured.edition.warning, dearer(appraisal, featured), ...bindings(featured.edition)]
      : []),
    ...others.map(({ edition: { name, warning } }) => warning && about(name, warning)),
    ...supplier.notCovered
      .filter(({ conditions }) => assess(conditions, home).eligibility !== 'ineligible')
      .map(({ text }) => text),
    sentences(
      nextSteps(
        contactOf(appraisal),
        changing ? plan.edition.name : undefined,
        plan.edition.discounts.length > 0,
      ),
    ),
  ].filter((text): text is Text => Boolean(text?.ja));
}
