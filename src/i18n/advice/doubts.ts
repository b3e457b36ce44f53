import type { Doubt, Doubted } from '../../advice/doubts.ts';
import type { Remedy } from '../../advice/remedies.ts';
import { calendarMonthName, monthRuns, volume, yen } from '../format.ts';
import { amount } from './savings.ts';
import { en, ja, say, sentences, type Text } from '../text.ts';

export const MAYBE_YEN = say(
  'ご請求額（円）ではありませんか？ この欄はご使用量（m³）です。',
  'Is that the bill in yen? This field is for usage, in m³.',
);

const DIAL_OR_YEN = say(
  'メーターの指示数や、ご請求額（円）ではありませんか？',
  'Is it a dial reading (指示数), or the bill in yen?',
);
const DIAL = say(
  'メーターの指示数や、桁の誤りではありませんか？',
  'Is it a dial reading (指示数), or a digit too many?',
);
const CHECK_DIGITS = say('桁をお確かめください。', 'Check the digits.');

/** 「2月の3,456 m³」, or for several months 「1月〜3月のご使用量」. */
function subject(figures: readonly Doubted[]): Text {
  const [only, ...others] = figures;
  const months = monthRuns(figures.map(({ calendarMonth }) => calendarMonth));
  const when = only?.figure === 'yearAgo' ? say(ja`前年${months}`, en`${months} last year`) : months;
  const billed = only?.figure === 'amount';
  if (!only || others.length > 0)
    return say(
      ja`${when}の${billed ? 'ご請求額' : 'ご使用量'}`,
      en`The ${billed ? 'amount' : 'usage'} for ${when}`,
    );
  const value = billed ? yen(only.value) : volume(only.value);
  return say(ja`${when}の${value}`, en`${value} for ${when}`);
}

export function describeDoubt(doubt: Doubt): Text {
  const what = subject(doubt.figures);
  switch (doubt.kind) {
    case 'dial-series':
      return say(
        ja`${what}は、メーターの指示数ではありませんか？ 指示数のように、月を追って増えています。`,
        en`${what} climbs every month. Are these the meter’s dial readings?`,
      );
    case 'too-large':
      return sentences([
        say(
          ja`${what}は、ご家庭の1か月分としては多すぎるようです。`,
          en`${what} looks too much for a home’s month.`,
        ),
        doubt.figures[0].figure === 'amount' ? CHECK_DIGITS : doubt.asYen ? DIAL_OR_YEN : DIAL,
      ]);
    case 'spike': {
      const { calendarMonth, figure, usage } = doubt.beside;
      const name = calendarMonthName(calendarMonth);
      const other = figure === 'yearAgo' ? say(ja`前年${name}`, en`${name} last year`) : name;
      const theirs = figure === 'amount' ? yen(doubt.beside.value) : volume(usage);
      return sentences([
        say(
          ja`${what}は、${other}（${theirs}）と比べて多すぎるようです。`,
          en`${what} seems too much beside ${other} (${theirs}).`,
        ),
        CHECK_DIGITS,
      ]);
    }
    case 'amount': {
      const [usage, usual] = [volume(doubt.usage), amount(doubt.usual, true)];
      return say(
        ja`${what}は、ご使用量（${usage}）と合いません。このご使用量なら、一般料金で${usual}です。どちらかに誤りがないか、お確かめください。`,
        en`${what} does not fit its usage of ${usage}, which costs ${usual} on the general tariff. Check both figures.`,
      );
    }
  }
}

export function remedyName(remedy: Remedy, doubt: Doubt): Text {
  switch (remedy) {
    case 'as-yen':
      return TAKE_AS_YEN;
    case 'as-dials':
      return say('指示数の差をご使用量にする', 'Use their differences');
    case 'tenth': {
      const tenth = volume(doubt.tenth ?? 0);
      return say(`${tenth}に直す`, `Change it to ${tenth}`);
    }
    case 'retype':
      return say('入力し直す', 'Type it again');
    case 'drop-amount':
      return say('ご使用量だけを使う', 'Use only the usage');
    case 'drop-usage':
      return say('ご請求額だけを使う', 'Use only the amount');
    case 'confirm':
      return doubt.figures[0].figure === 'amount'
        ? say('この金額で合っています', 'The amount is right')
        : say('実際にこの量を使いました', 'We really used this much');
  }
}

export const takenAsYen = (calendarMonths: readonly number[]): Text =>
  say(
    ja`${monthRuns(calendarMonths)}のご請求額として入力しました。ご使用量は、金額から推計します。`,
    en`Taken as the bill for ${monthRuns(calendarMonths)}. The usage is worked back from it.`,
  );

/** What a remedy did, where its field does not show it. */
export function remedyDone(remedy: Remedy, { figures }: Doubt): Text | undefined {
  const months = figures.map(({ calendarMonth }) => calendarMonth);
  const first = calendarMonthName(figures[0].calendarMonth);
  if (remedy === 'as-yen') return takenAsYen(months);
  if (remedy === 'as-dials') {
    return say(
      ja`指示数の差をご使用量にしました。${first}は前の月の指示数がないため、推計します。`,
      en`The usage is now the difference between readings. ${first} has no reading before it, and is estimated.`,
    );
  }
  if (remedy === 'drop-amount')
    return say(ja`${first}のご請求額を消しました。`, en`Cleared the billed amount for ${first}.`);
  const erased = remedy === 'drop-usage' || (remedy === 'retype' && months.length > 1);
  return erased
    ? say(ja`${monthRuns(months)}の数字を消しました。`, en`Cleared a figure for ${monthRuns(months)}.`)
    : undefined;
}

export const TAKE_AS_YEN = say('請求額として入力する', 'Use it as the billed amount');
