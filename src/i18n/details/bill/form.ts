import type { Bill } from '../../../engine/bill.ts';
import { en, ja, say, sentences, type Text } from '../../text.ts';

export const BILL_FORM = {
  plan: say('契約種別', 'Plan'),
  usage: say('ご使用量', 'Usage'),
  periodHint: say(
    'ご使用期間の初日は、前回の検針日の翌日です。日割りや料金改定の月でなければ、空欄で構いません。',
    'The period starts on the day after the last reading. Leave that blank unless it is a part month or prices changed.',
  ),
};

export const CHECK = {
  intro: say(
    '検針票の「ご使用量」と「ご請求額」の両方を入力すると、こちらの計算と合っているかを確かめられます。',
    'Enter both the usage and the amount on a meter slip to see whether our arithmetic matches your supplier’s.',
  ),
  unreadable: say(
    '読み取れない数字があります。検針票の入力をお確かめください。',
    'One of the slip’s figures cannot be read. Please check what you entered.',
  ),
  pricesHint: say(
    '検針票に次の2つが載っていれば、ご入力ください。よりくわしく確かめられます。',
    'If your slip prints these two, enter them for a closer check.',
  ),
  toSlip: say('検針票の入力へ', 'Go to the slip’s figures'),
  result: say('照らし合わせた結果', 'Result of the check'),
  refused: say('この検針票は確かめられません', 'This slip cannot be checked'),
  useLevel: say('この水準で1年分を試算する', 'Price the year at this fuel level'),
  levelUsed: say(
    '検針票の原料価格の水準で、1年分を試算しています。',
    'The year is now priced at the slip’s fuel level.',
  ),
  months: say('入力済みの検針票', 'The slips that you entered'),
  monthsHint: say('月を選ぶと、くわしい結果が出ます。', 'Pick a month to see its check in full.'),
  billed: say('ご請求額', 'Billed'),
  outcome: say('結果', 'Result'),
};

export const checkField = (name: Text): Text =>
  say(ja`「${name}」をお確かめください。`, en`Please check “${name}”.`);

export const fillField = (name: Text): Text =>
  say(ja`「${name}」を入力すると、結果がここに出ます。`, en`Enter “${name}” to see the result here.`);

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
