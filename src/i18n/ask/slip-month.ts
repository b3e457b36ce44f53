import type { GivenMonth } from '../../advice/slip.ts';
import type { Month } from '../../engine/calendar.ts';
import { monthName } from '../format.ts';
import { en, ja, list, say, type Text } from '../text.ts';
import { figuresOfMonth } from './summary.ts';

const given = (month: GivenMonth): Text => {
  const figures = figuresOfMonth(month);
  const name = monthName(month.month);
  return figures.ja
    ? say(ja`${name}分（${figures}）`, en`${name} (${figures})`)
    : say(ja`${name}分`, name.en);
};

/** What is said when the slip's month is changed. */
export const SLIP_MONTH = {
  kept: (left: GivenMonth): Text =>
    say(ja`${given(left)}は、そのまま残っています。`, en`${given(left)} is still there.`),
  another: (to: Month): Text =>
    say(ja`別の検針票：${monthName(to)}分を入力する`, en`Another slip: enter ${monthName(to)}`),
  wrong: (from: GivenMonth, to: Month, replaced?: GivenMonth): Text =>
    say(
      ja`月を間違えた：${given(from)}を、${replaced ? ja`${given(replaced)}に上書きする` : ja`${monthName(to)}分に移す`}`,
      en`Wrong month: move ${given(from)} ${replaced ? en`over ${given(replaced)}` : en`to ${monthName(to)}`}`,
    ),
  decide: say(
    '別の検針票を入力するのか、月を間違えたのかを、上のボタンでお選びください。',
    'First say above whether this is another slip, or the month was wrong.',
  ),
  clash: (held: GivenMonth, to: Month): Text =>
    say(
      ja`${given(held)}が入力済みです。同じ月は1年分しか入れられないため、${monthName(to)}分とは一緒に使えません。`,
      en`${given(held)} is already entered. Each month is kept for one year only, so ${monthName(to)} cannot stand beside it.`,
    ),
  replace: (held: Month, to: Month): Text =>
    say(
      ja`${monthName(held)}分を消して、${monthName(to)}分を入力する`,
      en`Clear ${monthName(held)} and enter ${monthName(to)}`,
    ),
  moved: (from: Month, to: Month): Text =>
    say(
      ja`${monthName(from)}分の数字を、${monthName(to)}分に移しました。`,
      en`${monthName(from)}’s figures have moved to ${monthName(to)}.`,
    ),
  uncorrected: say(
    'この検針票で直した料金表も、元に戻しました。',
    'The prices that were corrected from this slip are back as they were.',
  ),
  cleared: (month: Month): Text =>
    say(ja`${monthName(month)}分の数字を消しました。`, en`${monthName(month)}’s figures are cleared.`),
};

/** The months besides the slip at hand that the result uses. */
export const otherMonths = (months: readonly GivenMonth[]): Text =>
  months.length > 3
    ? say(`ほかに${months.length}か月分を入力済み`, `${months.length} other months are entered`)
    : say(ja`ほかに入力済み：${list(months.map(given))}`, en`Also entered: ${list(months.map(given))}`);
