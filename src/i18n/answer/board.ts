import type { Advice } from '../../advice/advice.ts';
import { lacksOnlyEquipment, type Bar, type Board } from '../../advice/board.ts';
import type { MonthPair, Replay } from '../../advice/months.ts';
import { roughTotal } from '../../advice/rounding.ts';
import { calendarMonthOf, monthOf } from '../../engine/calendar.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { datedPrices, fuelLevel } from '../advice/basis.ts';
import { needOf, wordProviso } from '../advice/provisos.ts';
import { about } from '../advice/savings.ts';
import { calendarMonthName, monthName, span, volume, yen } from '../format.ts';
import { offerName, shortNameOf } from '../names.ts';
import { en, ja, join, list, present, say, sentences, type Text } from '../text.ts';

export const BOARD = {
  year: say('1年間のガス料金', 'Gas for a year'),
  general: say('一般料金', 'General tariff'),
  current: say('今のご契約', 'Your plan now'),
  sameUsage: say('同じご使用量で比べた金額です。', 'Priced at the same usage.'),
  saving: say('おトク額', 'Saving'),
  loss: say('割高な分', 'Extra cost'),
  gap: say('差額', 'Difference'),
  paid: say('実際のお支払い', 'You paid'),
  savingsAbove: say('棒の上の数字は、おトク額（円）です', 'Figures over the bars are yen saved'),
  gapsAbove: say('棒の上の数字は、差額（円）です', 'Figures over the bars are the gap in yen'),
  generalLine: say('縦の線は一般料金', 'The line is the general tariff'),
  estimatedMonth: say('ご使用量が推計の月', 'Usage estimated'),
  savingsOnly: say('差額だけを見る', 'Only the difference'),
  tabs: say('選んだプランをくわしく', 'The chosen plan in detail'),
  monthlyChart: say('月ごとのガス料金', 'Gas by month'),
  replayChart: say('この1年の月ごとのガス料金', 'Gas by month, over the last year'),
  notOpen: say(
    'このお住まいでは、今は選べないプランです。設備を入れるとご使用量も変わります。',
    'This home cannot take this plan now. New equipment would also change your usage.',
  ),
  month: say('検針月', 'Month'),
  total: say('合計', 'Total'),
  inYen: say('単位は円（税込）です。', 'Amounts are in yen, with tax.'),
  estimatedRows: say('*印の月は、ご使用量が推計です。', '* marks a month whose usage is estimated.'),
  dearerRows: say(
    'マイナスの月は、一般料金より高くなります。',
    'A minus means more than the general tariff.',
  ),
  rounded: say(
    '目安の額は丸めてあるため、合計が合わないことがあります。',
    'Guides are rounded, so they may not add up exactly.',
  ),
  monthLinks: say('月を押すと、明細が開きます。', 'Choose a month to see its bill.'),
  csv: say('CSVで保存', 'Save as CSV'),
};

export const TAB_NAMES = {
  months: say('月ごと', 'By month'),
  why: say('なぜ安い？', 'Why?'),
  replay: say('この1年なら', 'Last year'),
  table: say('表', 'Table'),
};

/** The second tab cannot ask why a plan is cheap when it is not. */
export const whyTabName = ({ saving }: Bar): Text =>
  saving.gt(0) ? TAB_NAMES.why : say(saving.lt(0) ? 'なぜ高い？' : 'しくみ', TAB_NAMES.why.en);

/** The heading over the plans that the home cannot take. */
export const closedTitle = ({ closed }: Board): Text =>
  closed.length > 0 && closed.every(({ plan }) => lacksOnlyEquipment(plan))
    ? say('設備があれば選べるプラン', 'With other equipment')
    : say('今は選べないプラン', 'Not open to this home');

export const conditionsOf = ({ plan }: Bar): Text =>
  say(ja`${shortNameOf(plan.edition)}の条件`, en`Conditions of the ${shortNameOf(plan.edition)}`);

interface WordedBar {
  readonly name: Text;
  /** Its `kind` says whether it is a condition, a fact of this home's contract, or only the plan's pitch. */
  readonly note?: { readonly kind: 'if' | 'fact' | 'pitch'; readonly text: Text };
  readonly gap?: Text;
}

function noteOf(advice: Advice, { plan, offer, current }: Bar): WordedBar['note'] {
  const { discount } = plan.cost;
  const { secondHand } = plan.edition;
  const facts = present([
    current && BOARD.current,
    offer && discount && !discount.automatic && discount.name,
  ]);
  const dotted = (last?: Text): Text => join([...facts, last], say('・', ', '));
  if (!offer) return { kind: 'fact', text: dotted(needOf(advice, plan)) };
  const proviso = current ? undefined : wordProviso(advice, offer);
  const month = monthName(plan.edition.prices.source.asOf);
  const dated = (text: Text): Text =>
    secondHand ? say(ja`${text}（${month}）`, en`${text} (${month})`) : text;
  if (proviso && offer.unlikely.length > 0) return { kind: 'if', text: dated(dotted(proviso.brief)) };
  // The headline spells out what an ordinary home is assumed to be, and so does the plan's own screen.
  if (proviso) return { kind: 'if', text: dated(dotted(say('条件に合えば', 'If your home qualifies'))) };
  if (secondHand) return { kind: 'fact', text: dotted(datedPrices(plan.edition)) };
  if (facts.length > 0) return { kind: 'fact', text: dotted() };
  return plan.edition.pitch && { kind: 'pitch', text: plan.edition.pitch };
}

/** 「26,000円安い」, 「約800円高い」 or 「同じ額」, against the general tariff. */
function gapWords(saving: Decimal, guide: boolean): Text {
  if (saving.isZero()) return say('同じ額', 'The same');
  const size = guide ? say(ja`約${yen(saving.abs())}`, en`~${yen(saving.abs())}`) : yen(saving.abs());
  return saving.gt(0) ? say(ja`${size}安い`, en`${size} less`) : say(ja`${size}高い`, en`${size} more`);
}

/** The words in a bar's row. A plan that the home cannot take is given no saving. */
export const wordBar = (advice: Advice, bar: Bar): WordedBar => ({
  name: shortNameOf(bar.plan.edition),
  note: noteOf(advice, bar),
  gap: bar.offer && bar.key !== GENERAL ? gapWords(bar.saving, bar.guide) : undefined,
});

/** What a bar adds when it is pointed at: the plan's full name, and its average month. */
export function barFigures({ plan, yen: year, guide }: Bar): {
  title: Text;
  rows: { name: Text; value: Text }[];
} {
  const { secondHand, prices } = plan.edition;
  return {
    title: offerName(plan),
    rows: [
      { name: say('1年間', 'A year'), value: about(year, guide) },
      { name: say('1か月あたり', 'Average month'), value: about(roughTotal(plan.cost.annual.div(12)), true) },
      ...(secondHand ? [{ name: say('料金表', 'Prices of'), value: monthName(prices.source.asOf) }] : []),
    ],
  };
}

export const monthAndUsage = ({ month, usage, known }: MonthPair): Text =>
  say(
    ja`${monthName(month)}・${volume(usage)}${known ? '' : '（推計）'}`,
    en`${monthName(month)}, ${volume(usage)}${known ? '' : ' (estimated)'}`,
  );

/** A month in a list of twelve. The first and January carry their year. */
export const listedMonth = ({ month }: MonthPair, at: number): Text =>
  at === 0 || calendarMonthOf(month) === 1 ? monthName(month) : calendarMonthName(calendarMonthOf(month));

/** The monthly chart in words. */
export const monthsInWords = ({ key, plan }: Bar, months: readonly MonthPair[]): Text =>
  join(
    months.map(({ month, after, saving, guide, paid }) =>
      list([
        join([monthName(month), shortNameOf(plan.edition), about(after, guide)], ' '),
        key !== GENERAL && gapWords(saving, guide),
        paid && join([BOARD.paid, yen(paid)], ' '),
      ]),
    ),
    say('。', '. '),
  );

/** Which months the year's table is of, and why a bill that the home has paid is not in it. */
export function yearAhead(advice: Advice): Text {
  const { today } = advice;
  const { year } = advice.comparison;
  const { from, subsidy } = year.assumptions;
  const months = span(monthName(from), monthName(year.months.at(-1) ?? from));
  const prices = fuelLevel(advice);
  const without = subsidy ? '' : say('、国の補助を除いて', ' and no government subsidy');
  return sentences([
    from < monthOf(today)
      ? say(ja`${months}の試算です。`, en`This is an estimate for ${months}.`)
      : say(ja`これからの1年（${months}）の見込みです。`, en`This is the year ahead, ${months}.`),
    say(
      ja`どの月も${prices}で${without}計算するため、過去の請求額とは異なります。`,
      en`Every month assumes ${prices}${without}, so it differs from your past bills.`,
    ),
  ]);
}

/** What the last twelve months would have cost under a plan. */
export function replayed({ key, plan }: Bar, { months, year, guide }: Replay): Text {
  const when = span(monthName(months[0]?.month ?? ''), monthName(months.at(-1)?.month ?? ''));
  const [name, total] = [shortNameOf(plan.edition), about(year.after, guide)];
  const gap = about(year.saving.abs(), guide);
  const against = year.saving.isZero()
    ? say('一般料金と同じ額です。', 'That is the same as the general tariff.')
    : year.saving.gt(0)
      ? say(ja`一般料金より${gap}安くなっていました。`, en`That is ${gap} less than the general tariff.`)
      : say(ja`一般料金より${gap}高くなっていました。`, en`That is ${gap} more than the general tariff.`);
  return sentences([
    say(
      ja`過去1年（${when}）のガス代は、${name}なら${total}。`,
      en`${when} would have cost ${total} on the ${name}.`,
    ),
    key !== GENERAL && against,
  ]);
}

export const REPLAY = {
  paid: say('実際のお支払いと比べると（円）', 'Beside what you paid, in yen'),
  noAmounts: say(
    'この期間の検針票のご請求額を入れると、実際のお支払いと並べてご覧いただけます。',
    'Enter the amount on a slip from these months to see it beside what you paid.',
  ),
};

export function helpfulMonth(calendarMonth: number): Text {
  const month = calendarMonthName(calendarMonth);
  return say(ja`${month}のご使用量も入れて、より正確に`, en`Add usage for ${month}: it helps most`);
}
