import type { FuelSwing, SharedBand } from '../../advice/why.ts';
import { priceBill } from '../../engine/bill.ts';
import { BREAK_EVEN_LIMIT, breakEvenOf, type SharedSeason, type Stretch } from '../../engine/break-even.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { Rate } from '../../engine/rate.ts';
import { calendarMonthName, figure, monthName, monthRuns, span, volume, yen } from '../format.ts';
import { amount } from '../advice/savings.ts';
import { shortNameOf, TAX_NAMES } from '../names.ts';
import { en, ja, join, list, present, say, sentences, type Text } from '../text.ts';

export const WHY = {
  season: say('季節', 'Season'),
  tables: say('料金表', 'The price tables'),
  range: say('1か月のご使用量', 'A month’s usage'),
  tablesKey: say(
    '上の段が基本料金、下の段が1 m³あたりの料金（原料費調整後）です。色の付いた行が、お客さまに当てはまります。',
    'The upper figure is the basic charge, and the lower the price of each m³ after the fuel adjustment. The tinted rows are yours.',
  ),
  chart: say('1か月のご使用量と料金', 'A month’s bill against its usage'),
  yourMonths: say('お客さまの各月', 'Your months'),
  dearer: say('割高になる範囲', 'Where it costs more'),
  usage: say('使う量が変わったら', 'If your usage changes'),
  asNow: say('今のまま', 'As now'),
  yearsGap: say('1年間の差', 'Over a year'),
  fuel: say('原料価格が変わったら', 'If fuel prices change'),
  steady: say(
    '原料価格が変わっても、一般料金との差はほとんど変わりません。',
    'Fuel prices hardly move the gap to the general tariff.',
  ),
};

/** A price table's heading says if its prices are before tax, or estimated. */
export function tableName({ edition, prices, bands }: Rate): Text {
  const remarks = present([
    prices.tax === 'excluded' && TAX_NAMES.excluded,
    bands.some(({ cited }) => cited.source.grade === 'estimated') && say('推定', 'estimated'),
  ]);
  const name = shortNameOf(edition);
  return remarks.length > 0
    ? say(ja`${name}（${join(remarks, '・')}）`, en`${name} (${list(remarks)})`)
    : name;
}

export function bandRange({ above, upTo }: SharedBand): Text | string {
  if (!upTo) return above ? say(`${volume(above)}超`, `Over ${volume(above)}`) : say('すべて', 'Any');
  return say(`${volume(upTo)}まで`, `Up to ${volume(upTo)}`);
}

/** 「8.12円安く」, which another clause or なります may follow. */
function priceGap(own: Decimal, general: Decimal): Text {
  const gap = own.minus(general);
  const size = yen(gap.abs(), gap.isInteger() ? 0 : 2);
  if (gap.isZero()) return say('同じに', 'the same');
  return gap.lt(0) ? say(ja`${size}安く`, en`${size} less`) : say(ja`${size}高く`, en`${size} more`);
}

/** Where the gap comes from, in the month of the season in which this home uses most. */
export function whyWords({ plan, general, bills }: SharedSeason): Text {
  const [bill] = bills.toSorted((a, b) => b.usage.cmp(a.usage));
  if (!bill) return say('', '');
  const [ours, theirs] = [bill.row, priceBill(general, bill.usage).row];
  const when = calendarMonthName(bill.rate.calendarMonth);
  const same = ours.basicCharge.eq(theirs.basicCharge) && ours.unitPrice.eq(theirs.unitPrice);
  const [basic, unit] = [
    priceGap(ours.basicCharge, theirs.basicCharge),
    priceGap(ours.unitPrice, theirs.unitPrice),
  ];
  const prices = same
    ? say('一般料金と同じ料金です。', 'the prices are the general tariff’s.')
    : say(
        ja`一般料金と比べて、基本料金は${basic}なり、1 m³あたりは${unit}なります。`,
        en`the basic charge is ${basic}, and each m³ is ${unit}.`,
      );
  return sentences([
    // A price with tax cannot be taken from one without it.
    plan.prices.tax === general.prices.tax &&
      say(
        ja`${when}（${volume(bill.usage)}）は、${prices}`,
        en`In ${when} (${volume(bill.usage)}), ${prices}`,
      ),
    bill.discount &&
      say(
        ja`そこから、${bill.discount.rule.name}で${figure(bill.discount.rate.percent)}%引きになります。`,
        en`The ${bill.discount.rule.name} then takes off ${figure(bill.discount.rate.percent)}%.`,
      ),
  ]);
}

export const cheaperFrom = (usage: number): Text =>
  say(`${volume(usage)}からおトク`, `Cheaper from ${volume(usage)}`);

export const fuelSwing = ({ record: { month }, end }: FuelSwing): Text =>
  end === 'low'
    ? say(ja`原料が安かった${monthName(month)}並みなら`, en`With fuel as cheap as in ${monthName(month)}`)
    : say(ja`原料が高かった${monthName(month)}並みなら`, en`With fuel as dear as in ${monthName(month)}`);

/** The usage slider's place, with the year's m³ there. */
export const usageChange = (percent: number, total: Decimal): Text => {
  const change = percent === 0 ? WHY.asNow : `${percent > 0 ? '+' : ''}${figure(percent)}%`;
  return say(ja`${change}（年間${volume(total.round())}）`, en`${change} (${volume(total.round())} a year)`);
};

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
