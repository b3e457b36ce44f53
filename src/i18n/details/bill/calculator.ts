import type { Advice } from '../../../advice/advice.ts';
import type { Bill } from '../../../engine/bill.ts';
import { daysBetween, type Month } from '../../../engine/calendar.ts';
import type { Payment } from '../../../engine/payment.ts';
import type { Subsidy, TaxBasis } from '../../../engine/tariff.ts';
import type { PeriodKind } from '../../../engine/terms.ts';
import { fuelLevel } from '../../advice/basis.ts';
import { about } from '../../advice/savings.ts';
import { dayCount, monthName, perVolume, yen } from '../../format.ts';
import { GRADE_NAMES, TAX_NAMES } from '../../names.ts';
import { capitalised, en, ja, say, type Text } from '../../text.ts';

export const CALCULATOR = {
  more: say('日割り・お支払いの遅れ・原料価格などを指定する', 'Part months, late payment and fuel prices'),
  asInYear: say('1年分の試算と同じ値', 'As in the year’s comparison'),
  kind: say('ご使用期間の種類', 'Kind of period'),
  average: say('平均原料価格を入力する', 'Enter the printed average price'),
  averageField: say('平均原料価格', 'Average fuel price'),
  averageHint: say(
    'ガス会社の「単位料金のお知らせ」にある、このプランの値です。',
    'This plan’s figure in your supplier’s monthly notice.',
  ),
  payment: say('お支払いが遅れたとき', 'If it is paid late'),
  dueHint: say(
    'お支払期限は、請求書に書かれていればご入力ください。空欄なら検針日から求めます。',
    'Enter the deadline if your bill prints one. Otherwise we count it from the reading day.',
  ),
  delayed: say('ガス会社の都合で、口座振替が遅れた', 'The supplier took the direct debit late'),
  subsidy: say('国の補助の額を変える', 'Change the subsidy'),
  subsidyField: say('国の補助（税込）', 'Subsidy, with tax'),
  result: say('計算の結果', 'The bill'),
  chooseFuel: say(
    '「原料価格」の入れ方を選ぶと、結果がここに出ます。',
    'Choose how to give “Fuel prices” to see the result here.',
  ),
  paymentTitle: say('お支払い', 'Payment'),
  changeover: say(
    '料金改定の経過措置により、改定前から続けてお使いの方の料金表で計算しています。',
    'A transitional rule applies: this is the table for customers who had gas before the revision.',
  ),
  maybeChangeover: say(
    '料金改定の前から続けてお使いの場合は、別の料金表になることがあります。「ご使用期間の初日」をご入力ください。',
    'Customers who had gas before the revision may be on another table. Enter “First day of the period”.',
  ),
};

export const PERIOD_KIND_NAMES: Record<PeriodKind, Text> = {
  regular: say('通常の月', 'Regular'),
  opening: say('使い始めの月', 'First bill'),
  closing: say('解約の月', 'Last bill'),
};

export const estimateWith = (month: Month): Text =>
  say(ja`${monthName(month)}の値で概算する`, en`Estimate with those of ${monthName(month)}`);

export const waysToGiveFuel = (month: Month): Text =>
  say(
    ja`${monthName(month)}検針分の原料価格は、こちらにはありません。検針票やガス会社のお知らせの値を入力するか、近い月の値で概算できます。`,
    en`We have no fuel prices for ${monthName(month)}. Give a figure from your slip or the supplier’s notice, or estimate with the nearest month.`,
  );

export const ownAdjustmentHint = (tax: TaxBasis): Text =>
  say(
    ja`このプランの1 m³あたりの調整額（${TAX_NAMES[tax]}）です。値下げの月は「-」を付けます。`,
    en`This plan’s adjustment per m³, ${TAX_NAMES[tax]}. Use “-” for a fall.`,
  );

export function subsidyHint(recorded?: Subsidy): Text {
  if (!recorded) return say('空欄なら、補助なしで計算します。', 'If blank, there is no subsidy.');
  const [amount, grade] = [perVolume(recorded.yen), GRADE_NAMES[recorded.grade]];
  return say(
    ja`空欄なら、この月の${amount}（${grade}）を引きます。補助なしは0と入力します。`,
    en`If blank, this month’s ${amount} (${grade.en.toLowerCase()}) applies. Enter 0 for none.`,
  );
}

export function totalOf({ total }: Bill, rough: boolean): Text {
  const amount = about(rough ? total.toNearest(10) : total, rough);
  return capitalised(say(ja`ガス料金 ${amount}（税込）`, en`${amount}, tax included`));
}

export const borrowedFuel = (month: Month): Text =>
  say(
    ja`${monthName(month)}の原料価格で代用した概算です。`,
    en`The fuel prices of ${monthName(month)} stand in for this month’s.`,
  );

export const subsidyTaken = ({ yen: amount }: Subsidy): Text =>
  say(
    ja`国の補助${perVolume(amount)}を引いています。`,
    en`The subsidy of ${perVolume(amount)} is taken off.`,
  );

export function describePeriod({ rate: { period, proration, unprorated } }: Bill): Text | undefined {
  if (!period.start) return undefined;
  const days = daysBetween(period.start, period.end) + 1;
  if (proration)
    return say(
      `ご使用期間が${days}日のため、日割りで計算しています。`,
      `A period of ${dayCount(days)} is prorated.`,
    );
  return unprorated
    ? say(
        `ご使用期間は${days}日ですが、解約の月は日割りになりません。`,
        `The period has ${dayCount(days)}, but a last bill is not prorated.`,
      )
    : say(
        `ご使用期間は${days}日で、日割りにはなりません。`,
        `A period of ${dayCount(days)} is not prorated.`,
      );
}

export const owedLate = ({ daysLate, lateCharge }: Payment): Text =>
  say(
    ja`お支払いが期限より${daysLate}日遅いため、別に${yen(lateCharge)}かかります。`,
    en`Paying ${dayCount(daysLate)} late adds ${yen(lateCharge)}.`,
  );

export const pricedAsInYear = (advice: Advice): Text =>
  say(
    ja`1年分の試算と同じく、${fuelLevel(advice)}で計算しています。`,
    en`As in the year’s comparison, this assumes ${fuelLevel(advice)}.`,
  );
