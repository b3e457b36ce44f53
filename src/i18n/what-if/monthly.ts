import { roughTotal } from '../../advice/rounding.ts';
import { totalAfter, totalBefore } from '../../advice/what-if/costs.ts';
import { roughMonthly, roughSaving, rounded } from '../../advice/what-if/rounded.ts';
import { planOpenToday, type Weighing } from '../../advice/what-if/weigh.ts';
import { calendarMonthOf } from '../../engine/calendar.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { calendarMonthName, figure, yen } from '../format.ts';
import { shortOfferName } from '../names.ts';
import { en, ja, join, present, say, sentences, type Text } from '../text.ts';
import { choiceNames } from './links.ts';
import { about, peopleCount } from './names.ts';
import { keepsPlan } from './plans.ts';

// A change other than a fuel cell alone is told by the month, as a household thinks of its bills.

export interface Amount {
  /** Which case it is, where there are two. */
  readonly when?: Text;
  readonly before: Text;
  readonly size: Text;
  readonly after: Text;
  readonly tone?: 'gain' | 'loss';
}

const moreOrLess = (saving: Decimal): Text => (saving.lt(0) ? say('高く', 'more') : say('安く', 'less'));

/** 「ガス床暖房を付けると」 and "With floor heating". A plan that needs no change is named too, so that it gets its own credit. */
function ifClause(weighing: Weighing): Text {
  const { add, people, peopleAfter } = weighing.change;
  const [equipment, household] = [choiceNames(add), peopleCount(peopleAfter)];
  const plan = planOpenToday(weighing) && !keepsPlan(weighing) && shortOfferName(weighing.after.offer);
  const verb = add.every((each) => each === 'condensing-heater') ? 'に替え' : 'を付け';
  const steps = present([
    (peopleAfter !== people || add.length === 0) &&
      say(ja`ご家族が${household}になり`, en`${household} in the house`),
    add.length > 0 && say(ja`${equipment}${verb}`, equipment.en),
    plan && say(ja`${plan}に切り替え`, en`a move to “${plan}”`),
  ]);
  const all = join(steps, say('、', ', and '));
  return say(`${all.ja.replace(/なり$/, 'な')}ると`, `With ${all.en}`);
}

function billsName({ powerPrice, kerosene }: Weighing): Text {
  if (powerPrice && kerosene)
    return say('ガス・電気・灯油の合計は', 'gas, electricity and kerosene together');
  if (kerosene) return say('ガス代と灯油代の合計は', 'gas and kerosene together');
  return powerPrice ? say('ガス代と電気代の合計は', 'gas and electricity together') : say('ガス代は', 'gas');
}

export function monthly(weighing: Weighing): { sentence: Text; intro: Text; amounts: Amount[] } {
  const saving = rounded(weighing).saving;
  const [clause, bills] = [ifClause(weighing), billsName(weighing)];
  const intro = say(ja`${clause}、${bills}`, en`${clause}, ${bills} would cost`);
  if (saving.isZero()) {
    const sentence = say(ja`${intro}今とほぼ同じです。`, en`${intro} about the same.`);
    return { sentence, intro: sentence, amounts: [] };
  }
  const way = moreOrLess(saving);
  const [before, size, after] = [
    say('月平均', ''),
    about(roughMonthly(saving)),
    say(ja`${way}なる見込み`, en`${way} a month`),
  ];
  return {
    sentence: say(ja`${intro}${before}${size}${after}です。`, en`${intro} ${size} ${after}.`),
    intro,
    amounts: [{ before, size, after, tone: saving.gt(0) ? 'gain' : 'loss' }],
  };
}

function planShare(weighing: Weighing): Text | undefined {
  const { saving, split } = rounded(weighing);
  if (split.plan.isZero() || planOpenToday(weighing)) return undefined;
  // The plan's share is no finer than the headline, so that the figures add up.
  const [all, own] = [roughMonthly(saving), roughMonthly(split.plan)];
  const share = all.abs().gte(1000) && own.gte(100) ? roughTotal(own) : own;
  const [plan, size, rest] = [shortOfferName(weighing.after.offer), about(share), all.minus(share)];
  if (rest.gte(0))
    return say(
      ja`安くなる分のうち月${size}は、${plan}に切り替える分です。`,
      en`Of the saving, ${size} a month comes from moving to “${plan}”.`,
    );
  if (saving.gt(0))
    return say(
      ja`安くなるのは${plan}に切り替えるためで、今のプランのままなら月${about(rest)}高くなります。`,
      en`The saving comes from moving to “${plan}”. On your present plan it would be ${about(rest)} a month more.`,
    );
  return say(
    ja`今のプランのままなら月${about(rest)}高くなるところ、${plan}に切り替えて月${size}抑えられます。`,
    en`On your present plan it would be ${about(rest)} a month more, of which “${plan}” gives back ${size}.`,
  );
}

function yearAndRange(weighing: Weighing): Text | undefined {
  const {
    saving,
    range: { low, high },
  } = rounded(weighing);
  const year = saving.isZero()
    ? say('年間でも、ほぼ同じです', 'The year comes to about the same')
    : say(
        ja`年間では${about(saving)}${saving.gt(0) ? '安く' : '高く'}なります`,
        en`That is ${about(saving)} ${saving.gt(0) ? 'less' : 'more'} a year`,
      );
  if (low.eq(high)) return saving.isZero() ? undefined : say(ja`${year}。`, en`${year}.`);
  if (low.lt(0) && high.gt(0))
    return say(
      ja`${year}。使い方によって、${about(high)}安くなることも、${about(low)}高くなることもあります。`,
      en`${year}. Depending on how you use it, it could be ${about(high)} less or ${about(low)} more.`,
    );
  const [from, to] = low.lt(0) ? [high.abs(), low.abs()] : [low, high];
  return say(
    ja`${year}（使い方によって約${figure(from)}〜${yen(to)}）。`,
    en`${year}, or ${about(from)} to ${yen(to)} depending on how you use it.`,
  );
}

/** A monthly mean hides the winter, so the dearest month is named where it is twice the mean or more. */
function dearestMonth({ months, saving }: Weighing): Text | undefined {
  const [most] = months
    .map((month) => ({ month: month.month, extra: totalAfter(month).minus(totalBefore(month)) }))
    .toSorted((a, b) => b.extra.cmp(a.extra));
  if (!most || most.extra.lt(500) || most.extra.lt(saving.neg().div(6))) return undefined;
  const [name, size] = [calendarMonthName(calendarMonthOf(most.month)), about(roughSaving(most.extra))];
  return say(
    ja`いちばん増える${name}は、${size}高くなります。`,
    en`It is highest in ${name}, at ${size} more.`,
  );
}

export const monthlyDetails = (weighing: Weighing): Text[] =>
  present([sentences([yearAndRange(weighing), dearestMonth(weighing)]), planShare(weighing)]).filter(
    (line) => line.ja,
  );
