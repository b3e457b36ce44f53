import { monthlySavings, type PlanResult } from '../../engine/comparison.ts';
import { Decimal } from '../../engine/decimal.ts';
import { assess } from '../../engine/eligibility.ts';
import { savingOf, type Advice } from '../../advice/advice.ts';
import { monthRuns } from '../format.ts';
import { amount } from './savings.ts';
import { en, ja, say, type Text } from '../text.ts';
import { contactOf } from './verdict.ts';

// What the screen and the proposal both tell a household after the verdict.

export function dearerMonths(advice: Advice, { cost }: PlanResult): Text | undefined {
  if (!cost) return undefined;
  const savings = monthlySavings(cost, advice.comparison.baseline);
  const dearer = cost.bills.flatMap(({ rate }, index) => (savings[index]?.lt(0) ? [rate.calendarMonth] : []));
  if (dearer.length === 0) return undefined;
  const months = monthRuns(dearer);
  const most = amount(Decimal.min(...savings).neg(), savingOf(advice, cost).estimated);
  return say(
    ja`${months}は、一般料金より高くなります（最大で月${most}）。`,
    en`It costs more than the general tariff in ${months}, by up to ${most} a month.`,
  );
}

/** What the supplier offers, we do not price, and this home might take. */
export function omissions({ supplier, home }: Advice): Text[] {
  return supplier.notCovered
    .filter(({ conditions }) => assess(conditions, home).eligibility !== 'ineligible')
    .map(({ text }) => text);
}

export function nextSteps(advice: Advice): Text[] {
  const { kind, plan } = advice.verdict.lead;
  const contact = contactOf(advice);
  const { name, discounts } = plan.edition;
  if (kind === 'stay') {
    return [
      say(
        ja`設備やご使用量が変わったときは、もう一度お試しください。ほかのプランは${contact}（連絡先は検針票にあります）にお尋ねください。`,
        en`Try again if your equipment or usage changes. For other plans, ask ${contact}; the number is on your slip.`,
      ),
    ];
  }
  const ask = say(
    ja`${contact}（連絡先は検針票にあります）に、${name}の現在の料金と条件をご確認ください。`,
    en`Ask ${contact} for today’s prices and conditions of the ${name}. The number is on your slip.`,
  );
  if (kind !== 'switch' && plan.id === advice.contract.plan) return [ask];
  return [
    ask,
    discounts.some(({ automatic }) => !automatic)
      ? say(
          '自動では切り替わりません。プランと割引のそれぞれに、お申し込みが必要です。',
          'Nothing changes by itself: the plan and its discount each need an application.',
        )
      : say(
          '自動では切り替わりません。プランの変更には、お申し込みが必要です。',
          'Nothing changes by itself: a change of plan needs an application.',
        ),
  ];
}
