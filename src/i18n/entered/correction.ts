import type { Bill } from '../../engine/bill.ts';
import { monthOf, type Day, type Month } from '../../engine/calendar.ts';
import type { Proposal } from '../../entered/proposal.ts';
import type { Swing } from '../../entered/swing.ts';
import type { Saving } from '../../advice/advice.ts';
import { roughTotal } from '../../advice/rounding.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { KIND_NAMES } from './prices.ts';
import { dayName, monthName, monthRuns, yen } from '../format.ts';
import { about, savingOrLoss } from '../advice/savings.ts';
import { en, ja, list, say, type Text } from '../text.ts';
import { TAX_NAMES } from '../names.ts';

export const CORRECTION = {
  intro: say(
    'お手元の検針票や料金表の数字で計算し直します。入力した料金はこの端末に残り、いつでも取り消せます。',
    'Use the figures on your own slip or price sheet. They stay on this device, and you can take them back at any time.',
  ),
  plan: say('直す料金表', 'Tariff to correct'),
  way: say('お手元にあるもの', 'What do you have?'),
  slip: say('検針票', 'A meter slip'),
  slipNote: say('その使用量の料金だけを直します', 'Corrects the prices for that usage'),
  sheet: say('料金表', 'A price sheet'),
  sheetNote: say('表全体を入れ替えます', 'Replaces the whole table'),
  sheetOnly: say(
    'このプランの料金表は古いため、現在の料金表で全体を入れ替えます。',
    'Our prices for this plan are old, so only today’s whole price sheet can replace them.',
  ),
  otherPlan: say(
    '「今のご契約」とは別の料金表です。検針票の契約種別と同じかお確かめください。',
    'This is not your present plan. Make sure that it is the plan named on the slip.',
  ),
  slipHint: say('日割りの月の検針票は使えません。', 'It must be for a whole month.'),
  otherSlip: say('別の月の検針票にする', 'Use another month’s slip'),
  preview: say('保存する内容', 'What will be stored'),
  oneBand: say(
    '検針票でわかるのは、この区分の金額だけです。ほかの区分と、区分の境目は変わりません。',
    'A slip proves this band’s prices only. The other bands, and the edges between bands, stay as they are.',
  ),
  closed: say(
    '今のお答えでは、このプランの条件に当てはまりません。結果には、参考として料金だけを表示します。',
    'By your answers, your home cannot take this plan. The result will show its cost for reference only.',
  ),
  before: say('今の計算', 'As it stands'),
  after: say('保存すると', 'Once saved'),
};

/** What a saved correction cites as its source. A file has one name for it, so it is in Japanese. */
export const slipTitle = (month: Month): string => ja`検針票（${month ? monthName(month) : ''}検針分）`;

/** A bill whose prices were taken from its own month's slip matches that slip whatever the true prices are. */
export const isPricedFromItsSlip = ({ row, rate }: Bill): boolean =>
  row.cited.source.document === slipTitle(monthOf(rate.period.end));

export const slipOf = (month: Month): Text =>
  say(ja`${monthName(month)}分の検針票を使います。`, en`This uses your slip for ${monthName(month)}.`);

export const baseBasis = (basis: Text): Text =>
  say(ja`（${basis}・原料費調整の前）`, ` (${basis.en}, before the fuel adjustment)`);

export const revisedSince = (day: Day): Text =>
  say(
    ja`この料金表は${dayName(day)}以降の検針分のものです。それより前の資料では直せません。`,
    en`This tariff prices readings from ${dayName(day)} on, so older figures cannot correct it.`,
  );

export const looksOlder = (day: Day): Text =>
  say(
    ja`金額からみて、${monthName(monthOf(day))}の料金改定より前の料金表のようです。今の料金表があれば、そちらをお使いください。`,
    en`By its prices, this table looks older than the revision of ${monthName(monthOf(day))}. Use today’s if you can find it.`,
  );

export const supersededOn = (day: Day): Text =>
  say(
    ja`${dayName(day)}以降の検針分には、こちらにある新しい料金表を使います。`,
    en`From ${dayName(day)} on, a newer bundled edition applies instead.`,
  );

export const LARGE_SWING = say(
  '金額が大きく変わります。数字と、単位料金の種類（調整の前か後か）をもう一度お確かめください。',
  'That is a large change. Check the figures again, and whether the unit price is before or after the fuel adjustment.',
);

export const TOO_CHEAP = say(
  'ご使用量の少ない月でも、一般料金より大幅に安くなります。改定前やほかの会社の料金表は原料費調整の基準が違うため、おトク額が大きく出すぎます。今月の料金表かどうか、お確かめください。',
  'Even a small month comes out far below the general tariff. An old table, or another company’s, has another base for its fuel adjustment, and would overstate the saving. Make sure that this is the present month’s table.',
);

export function wordSwing({ plan, before, after }: Swing): { subject: Text; before?: Text; after: Text } {
  const words = (each: Saving): Text =>
    plan ? savingOrLoss(each) : about(each.estimated ? roughTotal(each.yen) : each.yen, each.estimated);
  const subject = plan
    ? say(ja`${plan}と一般料金の、1年分の差`, en`${plan} against the general tariff, over a year`)
    : say('1年分のガス料金', 'Cost for the year');
  return { subject, before: before && words(before), after: words(after) };
}

export function describeGuess({ answers: { kind, tax }, proven }: NonNullable<Proposal['guess']>): Text {
  const read = list([kind && KIND_NAMES[kind], tax && TAX_NAMES[tax]]);
  return proven
    ? say(
        ja`ご請求額と合うため、「${read}」として読みました。`,
        `Read as: ${read.en.toLowerCase()}. That gives the billed amount.`,
      )
    : say(
        ja`いちばんありそうな「${read}」として読みました。確かではないため、結果は目安になります。`,
        `Read as: ${read.en.toLowerCase()}, which is the likeliest. It is a guess, so the result will be a guide.`,
      );
}

export const missesSlip = (ours: Decimal): Text =>
  say(
    ja`この内容で計算すると${yen(ours)}になり、検針票のご請求額と合いません。`,
    en`These prices would bill ${yen(ours)}, which is not the amount on your slip.`,
  );

export const stillEstimated = (name: Text, months: readonly number[]): Text =>
  months.length > 0
    ? say(
        ja`${name}は、${monthRuns(months)}のご使用量にあたる区分が推定のままです。その月の検針票か料金表があれば直せます。`,
        en`${name}: your usage in ${monthRuns(months)} still falls in estimated bands. A slip of such a month, or the price sheet, corrects them.`,
      )
    : say(
        ja`${name}は、どの月も推定の料金を使わずに計算できます。`,
        en`${name}: none of your months falls in an estimated band.`,
      );
