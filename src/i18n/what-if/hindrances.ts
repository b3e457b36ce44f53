import type { WhatIfDoubt } from '../../advice/what-if/doubts.ts';
import type { Hindrance } from '../../advice/what-if/evaluate.ts';
import type { Lack } from '../../advice/what-if/question.ts';
import { describeProblem } from '../engine/problems.ts';
import { calendarMonthName, figure, volume, yen } from '../format.ts';
import { numberFault } from '../numbers.ts';
import { en, ja, say, type Text } from '../text.ts';

export function describeWhatIfDoubt(doubt: WhatIfDoubt): Text {
  if (doubt.kind === 'in-man') {
    const name = doubt.of === 'price' ? say('価格', 'The price') : say('維持費', 'Upkeep');
    return say(
      ja`${name}が${yen(doubt.value)}になっています。${figure(doubt.fix.div(10_000))}万円ではありませんか。`,
      en`${name} is ${yen(doubt.value)}. Did you mean ${yen(doubt.fix)}?`,
    );
  }
  if (doubt.kind === 'misfit')
    return say(
      `この機種が発電を続けるには、ガスのご使用量（年間${volume(doubt.value)}）が少なすぎます。メーカーと、ガスと電気のご使用量をお確かめください。止めていた期間が長い場合は、このままで構いません。`,
      `${volume(doubt.value)} of gas a year is too little to keep this unit generating. Check the maker, and your gas and electricity. If the unit was often off, the figures may be right.`,
    );
  const month = calendarMonthName(doubt.calendarMonth);
  if (doubt.kind === 'kwh-too-low')
    return say(
      ja`${month}の${figure(doubt.value)}kWhは、ご家庭の電気としてはとても少ない量です。桁の抜けや、1日分の量ではありませんか。`,
      en`${figure(doubt.value)} kWh in ${month} is very little for a home. Is a digit missing, or is it one day’s?`,
    );
  return say(
    ja`${month}の${figure(doubt.value)}kWhは、ご家庭の電気としては多すぎます。請求額（円）ではありませんか。`,
    en`${figure(doubt.value)} kWh in ${month} is more than a home uses. Is it the bill in yen?`,
  );
}

const LACKS: Record<Exclude<Lack['kind'], 'unpriced'>, Text> = {
  'no-choice': say(
    '付けようか考えている設備や、人数の変化をお選びください。',
    'Choose the equipment that you are thinking of, or a change of household size.',
  ),
  'no-people-after': say('ご家族が何人になるかをお選びください。', 'Choose how many people there will be.'),
  'no-unit': say(
    'エネファームのメーカーを選んでください。「わからない」でも計算できます。',
    'Choose the unit’s maker, or “I don’t know”.',
  ),
  'no-kwh': say(
    '電気の使用量（kWh）を、1か月分以上入力してください。',
    'Enter the kWh of at least one month.',
  ),
  'no-month': say('何月分の電気かを選んでください。', 'Choose the month of the electricity bill.'),
  'no-people': say('ご家族の人数を選んでください。', 'Choose the size of your household.'),
  'no-adjustment': say(
    'この地域の燃料費調整がわかりません。電気の明細にある燃料費調整の単価か、1kWhあたりの料金を入力してください。',
    'We have no fuel adjustment (燃料費調整) for this area’s electricity. Give the one on your bill, or a price per kWh.',
  ),
  'no-area': say(
    'この地域の電気料金がわかりません。1kWhあたりの料金を入力してください。',
    'We have no electricity tariff for this supplier’s area. Give a price per kWh.',
  ),
  'no-data': say(
    '電気料金やエネファームのデータがないため、計算できません。',
    'These tariffs lack the electricity or fuel-cell data.',
  ),
  'other-generator': say(
    'ガスエンジンやガスタービンからの買い替えは計算できません。',
    'We cannot weigh a fuel cell for a home that has a gas engine or a turbine.',
  ),
};

export const describeLack = (lack: Lack): Text =>
  lack.kind === 'unpriced' ? describeProblem(lack.problem) : LACKS[lack.kind];

/** The message beside a field. */
export function describeHindrance(hindrance: Hindrance): Text {
  if (hindrance.kind === 'missing') return describeLack(hindrance.lack);
  if (hindrance.kind === 'doubt') return describeWhatIfDoubt(hindrance.doubt);
  return numberFault(hindrance.fault, hindrance.quantity, hindrance.text);
}
