import type { Bill } from '../../../engine/bill.ts';
import type { Month } from '../../../engine/calendar.ts';
import type { TaxBasis } from '../../../engine/tariff.ts';
import { monthName } from '../../format.ts';
import { en, ja, say, sentences, type Text } from '../../text.ts';

/** Words that the bill check and the single-bill calculator share. */
export const BILL_FORM = {
  plan: say('契約種別', 'Plan'),
  discount: say('割引', 'Discount'),
  usage: say('ご使用量', 'Usage'),
  periodHint: say(
    'ご使用期間の初日は、前回の検針日の翌日です。日割りや料金改定の月でなければ、空欄で構いません。',
    'The period starts on the day after the last reading. Leave that blank unless it is a part month or prices changed.',
  ),
  correct: say('料金表を直す', 'Correct the tariff'),
};

export const TAX_NAMES: Record<TaxBasis, Text> = {
  included: say('税込', 'with tax'),
  excluded: say('税抜', 'before tax'),
};

export const CHECK = {
  intro: say(
    'お手元の検針票1枚で、このページの計算が合っているかを確かめられます。',
    'Use one meter slip to see whether our arithmetic matches your supplier’s.',
  ),
  month: say('検針月', 'Month of the reading'),
  amount: say('ご請求額（税込）', 'Billed amount, with tax'),
  amountHint: say(
    '電気代やリース料などを除いた、ガス料金だけの額です。',
    'The gas charge alone, without electricity or rentals.',
  ),
  unitPrice: say('単位料金（あれば）', 'Unit price, if printed'),
  basicCharge: say('基本料金', 'Basic charge'),
  more: say('基本料金・ご使用期間も入力する', 'Add the basic charge or the dates'),
  otherMonth: say(
    '「検針日」が、選んだ検針月の日付ではありません。',
    '“Reading day” is not in the month you chose.',
  ),
  result: say('照らし合わせた結果', 'Result of the check'),
  refused: say('この検針票は確かめられません', 'This slip cannot be checked'),
  toUnitPrice: say('単位料金を入力する', 'Enter the unit price'),
  lines: say('計算の明細を見る', 'Our calculation, line by line'),
  useLevel: say('この水準で1年分を試算する', 'Price the year at this fuel level'),
  months: say('入力済みの月をまとめて確認', 'Every month that has an amount'),
  monthsHint: say(
    '月を選ぶと、上の欄に詳しい結果が出ます。「逆算のみ」は、請求額に合う調整額があるというだけで、確認ではありません。',
    'Pick a month to see it in full above. “Fit only” means that some adjustment gives the amount. It confirms nothing.',
  ),
  billed: say('ご請求額', 'Billed'),
  outcome: say('結果', 'Result'),
};

export function unitPriceHint(unrecorded?: Month): Text {
  return sentences([
    unrecorded && noFuelPrices(unrecorded),
    say(
      '検針票にある、その月の1 m³あたりの料金（調整単位料金）を、そのままご入力ください。',
      'Type the month’s price per m³ (調整単位料金) just as the slip prints it.',
    ),
  ]);
}

export function checkField(name: Text): Text {
  return say(ja`「${name}」をお確かめください。`, en`Please check “${name}”.`);
}

export function fillField(name: Text): Text {
  return say(ja`「${name}」を入力すると、結果がここに出ます。`, en`Enter “${name}” to see the result here.`);
}

export function noFuelPrices(month: Month): Text {
  return say(
    ja`${monthName(month)}検針分の原料価格は収録していません。`,
    en`We have no fuel prices for ${monthName(month)}.`,
  );
}

/** What a reader must know of the price table behind a bill, if anything. */
export function tariffCaveat({ row, rate }: Bill): Text | undefined {
  const { grade } = row.cited.source;
  const { warning } = rate.edition;
  if (grade !== 'estimated') return warning;
  return sentences([
    say(
      'この料金表は推定のため、実際の料金とは違うことがあります。',
      'This price table is an estimate, so the real prices may differ.',
    ),
    warning,
  ]);
}
