import type { PlanResult } from '../../engine/comparison.ts';
import type { Edition } from '../../engine/tariff.ts';
import type { PaymentRule, Terms } from '../../engine/terms.ts';
import type { Advice } from '../../advice/advice.ts';
import { cautionsOf, lackingPlans, sellerCaution } from '../advice/next.ts';
import { describeGrace } from '../engine/payment.ts';
import { figure, period } from '../format.ts';
import { en, ja, say, sentences, type Text } from '../text.ts';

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
      payment && describeGrace(payment),
      (clawback ?? discountClawback) &&
        say(
          `${clawback ? '' : '割引の'}条件を満たさなくなると、その時点までさかのぼって差額を請求されます。`,
          `If the home stops qualifying${clawback ? '' : ' for its discount'}, the difference is charged back to that time.`,
        ),
    ]),
  ];
}

/** The cautions of the plan that the proposal is about, and then the page's own. */
export function proposalCautions(advice: Advice, featured: PlanResult | undefined): Text[] {
  return [
    lackingPlans(advice),
    sellerCaution(advice),
    ...(featured ? [featured.edition.warning, ...bindings(featured.edition)] : []),
    ...cautionsOf(advice),
  ].filter((text): text is Text => Boolean(text?.ja));
}
