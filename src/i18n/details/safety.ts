import { BREAK_EVEN_LIMIT, breakEvenOf, type SharedSeason, type Stretch } from '../../engine/break-even.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { FuelRecord } from '../../engine/tariff.ts';
import { figure, monthName, monthRuns, perTonne, span, volume } from '../format.ts';
import { amount } from '../advice/savings.ts';
import { en, ja, list, say, sentences, type Text } from '../text.ts';

export const SAFETY = {
  nothing: say(
    '一般料金と比べられるプランがありません。',
    'There is no plan to set against the general tariff.',
  ),
  explore: say('条件を動かして確かめる', 'Try other conditions'),
  usage: say('ご使用量', 'Usage'),
  fuel: say('原料価格', 'Fuel prices'),
  asNow: say('今のまま', 'As now'),
  chart: say('1か月の使用量と料金', 'A month’s bill against its usage'),
  key: say(
    '実線はこのプラン、点線は一般料金です。丸はお客さまの各月、赤い帯は一般料金より割高になる範囲です。横軸は使用量（m³）、縦軸は料金（円）です。',
    'The solid line is the plan, and the dashed one the general tariff. Dots are your months, and a red band is where the plan costs more. Usage in m³ runs across, and yen up.',
  ),
  dearer: say('割高', 'Dearer'),
  cannotPrice: say('計算できません', 'cannot be priced'),
};

export const againstGeneral = (plan: Text): Text =>
  say(ja`${plan}と一般料金の、1年分の差です。`, en`${plan} against the general tariff, over a year.`);

export const usageSwing = (percent: number): Text =>
  percent < 0
    ? say(`使う量が${-percent}%減ると`, `With ${-percent}% less gas`)
    : say(`使う量が${percent}%増えると`, `With ${percent}% more gas`);

export const fuelSwing = ({ month }: FuelRecord, end: 'low' | 'high'): Text =>
  end === 'low'
    ? say(ja`原料が安かった${monthName(month)}並みなら`, en`With fuel as cheap as in ${monthName(month)}`)
    : say(ja`原料が高かった${monthName(month)}並みなら`, en`With fuel as dear as in ${monthName(month)}`);

export const usageChange = (percent: number): Text | string =>
  percent === 0 ? SAFETY.asNow : `${percent > 0 ? '+' : ''}${figure(percent)}%`;

export function fuelLevel({ month, prices }: FuelRecord): Text {
  const lng = perTonne(prices.lng ?? '0');
  return say(ja`${monthName(month)}の水準（LNG ${lng}）`, en`As in ${monthName(month)} (LNG ${lng})`);
}

export const explored = (saving: Text): Text =>
  say(ja`この条件では、年間${saving}`, en`In that case: ${saving} a year`);

export function seasonTitle({ plan, bills }: SharedSeason): Text {
  if (bills.length === 12) return say('通年', 'All year');
  const months = bills.map(({ rate }) => rate.calendarMonth).toSorted((a, b) => a - b);
  // Starts after the gap, so that winter reads 12月〜3月.
  const start = Math.max(
    0,
    months.findLastIndex((month) => !months.includes(month === 1 ? 12 : month - 1)),
  );
  const runs = monthRuns([...months.slice(start), ...months.slice(0, start)]);
  return plan.season.name ? say(ja`${plan.season.name}（${runs}）`, en`${plan.season.name} (${runs})`) : runs;
}

/** More than this many are the to and fro of rounding, and are told as one. */
const MOST_STRETCHES = 3;

function dearerWords(dearer: readonly Stretch[], estimated: boolean): Text | undefined {
  const [first] = dearer;
  const last = dearer.at(-1);
  if (!first || !last) return undefined;
  const range = (from: number, to: number): Text | string => {
    if (to === BREAK_EVEN_LIMIT) return say(`${volume(from)}以上`, `${volume(from)} or more`);
    return from === to ? volume(from) : span(figure(from), volume(to));
  };
  const whole = range(first.from, last.to);
  const where =
    dearer.length > MOST_STRETCHES
      ? say(ja`${whole}の一部`, en`parts of ${whole}`)
      : list(dearer.map(({ from, to }) => range(from, to)));
  if (last.to === BREAK_EVEN_LIMIT)
    return say(
      ja`${where}では、一般料金より割高です。`,
      en`At ${where} it costs more than the general tariff.`,
    );
  const most = amount(Decimal.max(...dearer.map(({ widest }) => widest)), estimated);
  return say(
    ja`${where}では、一般料金より割高です（最大で月${most}）。`,
    en`At ${where} it costs more than the general tariff, by up to ${most} a month.`,
  );
}

export function breakEvenWords(found: readonly Stretch[], estimated: boolean): Text {
  if (found.every(({ plan }) => plan === 'equal'))
    return say(
      '使用量にかかわらず、一般料金と同額です。',
      'It costs the same as the general tariff at any usage.',
    );
  const from = breakEvenOf(found);
  const lead =
    from === undefined
      ? say(
          '使用量が増えても、必ずおトクになるとは言えません。',
          'There is no usage above which it is always cheaper.',
        )
      : from === 0
        ? say(
            '使用量にかかわらず、一般料金よりおトクです。',
            'It is cheaper than the general tariff at any usage.',
          )
        : say(
            `月${volume(from)}以上で、一般料金よりおトクになります。`,
            `From ${volume(from)} a month it is cheaper than the general tariff.`,
          );
  return sentences([
    lead,
    dearerWords(
      found.filter(({ plan }) => plan === 'dearer'),
      estimated,
    ),
  ]);
}
