import type { Bill } from '../../engine/bill.ts';
import { addMonths } from '../../engine/calendar.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { Line } from '../../engine/line.ts';
import { figure, monthName, perTonne, perVolume, span, volume, yen } from '../format.ts';
import { FUEL_NAMES } from '../names.ts';
import { en, ja, join, list, say, sentences, type Text } from '../text.ts';

/** One line of a bill in words: what it is, how it was worked out, and its value. */
export interface WordedLine {
  readonly label: Text;
  readonly working?: Text | string;
  readonly value: Text | string;
}

export const BILL_LINES = { usage: say('ご使用量', 'Usage'), estimated: say('推計', 'Estimated') };

export function billTitle({ rate: { period, edition } }: Bill): Text {
  return say(
    ja`${monthName(period.end)}検針分　${edition.name}（試算）`,
    en`${edition.name}, ${monthName(period.end)} (not a bill)`,
  );
}

const FLOORED = say('1円未満切り捨て', 'cut to the yen');
const rounded = (sum: Text | string, how: Text): Text => say(ja`${sum}（${how}）`, en`${sum} (${how})`);
const plus = (value: Decimal): string => `${value.isNegative() ? '−' : '+'} ${figure(value.abs(), 2)}`;

export function bandRange(above: Decimal | undefined, upTo: Decimal | undefined): Text {
  if (above && upTo)
    return say(`${volume(above)}を超え${volume(upTo)}まで`, `over ${volume(above)}, up to ${volume(upTo)}`);
  if (upTo) return say(`${volume(upTo)}まで`, `up to ${volume(upTo)}`);
  return above
    ? say(`${volume(above)}を超える場合`, `over ${volume(above)}`)
    : say('使用量によらず一律', 'any usage');
}

type Average = Extract<Line, { kind: 'fuel-average' }>;

function fuelCaveat({ fuel, standIn, grade, filled }: Average['parts'][number]): Text | undefined {
  const name = FUEL_NAMES[fuel];
  if (filled)
    return say(
      ja` この月の${name}の価格は不明のため、近い月の値で補っています（推定）。`,
      en`This month’s ${name} price is not known, and is filled in from the nearest months (estimated).`,
    );
  if (standIn)
    return say(
      ja` ${name}の価格は${FUEL_NAMES[standIn]}で代用しています（推定）。`,
      en`The ${FUEL_NAMES[standIn]} price stands in for ${name} (estimated).`,
    );
  if (grade === 'estimated') return say(ja` ${name}の価格は推定です。`, en`The ${name} price is estimated.`);
  return grade === 'derived'
    ? say(
        ja` ${name}の価格は、公表された統計などから求めた値です。`,
        en`The ${name} price is derived from published figures.`,
      )
    : undefined;
}

function fuelAverage({ parts, exact, month }: Average): Text {
  const terms = parts.map(({ fuel, standIn, price, weight }) =>
    join([FUEL_NAMES[standIn ?? fuel], figure(price), '×', figure(weight)], ' '),
  );
  const imports = month && span(monthName(addMonths(month, -5)), monthName(addMonths(month, -3)));
  return sentences([
    rounded(join([join(terms, ' + '), figure(exact)], ' = '), say('10円未満四捨五入', 'to the nearest ¥10')),
    imports && say(ja` ${imports}の平均輸入価格によります。`, en`— import averages of ${imports}.`),
    ...parts.map(fuelCaveat),
  ]);
}

function discountWorking({
  noUsage,
  base,
  percent,
  discount,
  cap,
}: Extract<Line, { kind: 'discount' }>): Text {
  if (noUsage) return say('使用量が0の月は割引がありません', 'No discount in a month with no usage');
  const how = discount.rounding === 'up' ? say('1円未満切り上げ', 'rounded up to the yen') : FLOORED;
  return rounded(
    `${figure(base)} × ${figure(percent)}%`,
    list([
      discount.basis && say('原料費調整の前の料金に対して', 'of the charge before the fuel adjustment'),
      how,
      cap && say(ja`上限${yen(cap)}`, en`at most ${yen(cap)}`),
    ]),
  );
}

const LABELS: Record<Exclude<Line['kind'], 'discount'>, Text> = {
  'fuel-average': say('平均原料価格', 'Average fuel price'),
  'fuel-cap': say('平均原料価格の上限', 'Cap on the average'),
  'price-change': say('原料価格変動額', 'Change from the base price'),
  adjustment: say('原料費調整額', 'Fuel adjustment'),
  'given-adjustment': say('原料費調整額', 'Fuel adjustment'),
  'monthly-usage': say('1か月換算の使用量', 'Usage over a full month'),
  'base-unit-price': say('基準単位料金', 'Base unit price'),
  'adjusted-unit-price': say('調整単位料金', 'Adjusted unit price'),
  subsidy: say('国の補助を引いた単位料金', 'Unit price after the subsidy'),
  'basic-charge': say('基本料金', 'Basic charge'),
  'prorated-basic-charge': say('日割りの基本料金', 'Prorated basic charge'),
  'unprorated-basic-charge': say('日割りなし', 'No proration'),
  'volume-charge': say('従量料金', 'Volume charge'),
  charge: say('ガス料金', 'Gas charge'),
  'added-tax': say('消費税等相当額', 'Consumption tax'),
  'contained-tax': say('うち消費税等相当額', 'Of which consumption tax'),
  total: say('ご請求額（税込）', 'Total, tax included'),
};

export const lineLabel = (line: Line): Text =>
  line.kind === 'discount' ? line.discount.name : LABELS[line.kind];

function workingOf(line: Line): WordedLine['working'] {
  switch (line.kind) {
    case 'fuel-average':
      return fuelAverage(line);
    case 'fuel-cap':
      return say(`${figure(line.average)} は上限を超えています`, `${figure(line.average)} is over the cap`);
    case 'price-change':
      return rounded(
        `${figure(line.average)} − ${figure(line.base)}`,
        say('100円未満切り捨て', 'cut to ¥100'),
      );
    case 'adjustment': {
      const tax = line.taxPercent ? ` × (1 + ${figure(line.taxPercent)}%)` : '';
      return `${figure(line.per100Yen)} × ${figure(line.change)} ÷ 100${tax}`;
    }
    case 'given-adjustment':
      return say('指定された値', 'As given');
    case 'monthly-usage':
      return rounded(
        `${figure(line.usage)} × ${line.monthDays} ÷ ${line.days}`,
        say('料金表の区分の判定に使います', 'picks the band'),
      );
    case 'base-unit-price':
      return list([
        line.season,
        rounded(say(`料金表${line.band}`, `Band ${line.band}`), bandRange(line.above, line.upTo)),
        line.tax === 'included' ? say('税込', 'tax included') : say('税抜', 'before tax'),
      ]);
    case 'adjusted-unit-price': {
      const sum = `${figure(line.base, 2)} ${plus(line.adjustment)}`;
      const { decimals } = line;
      const cut = say(`小数第${(decimals ?? 0) + 1}位以下切り捨て`, `cut to ${decimals} decimals`);
      return decimals === undefined ? sum : rounded(sum, cut);
    }
    case 'subsidy': {
      const sum = `${figure(line.before, 2)} − ${figure(line.subsidy, 2)}`;
      const net = say(ja`補助${yen(line.withTax)}の税抜額`, en`the ${yen(line.withTax)} subsidy net of tax`);
      return line.subsidy.eq(line.withTax) ? sum : rounded(sum, net);
    }
    case 'basic-charge':
      return say(`料金表${line.band}`, `Band ${line.band}`);
    case 'prorated-basic-charge':
      return rounded(
        `${figure(line.basic, 2)} × ${line.days} ÷ ${line.monthDays}`,
        say('小数第3位以下切り捨て', 'cut to 2 decimals'),
      );
    case 'unprorated-basic-charge':
      return say(
        '解約・一時停止の月も、基本料金は1か月分です',
        'A closing or suspended month pays the whole basic charge',
      );
    case 'volume-charge':
      return `${figure(line.unitPrice, 2)} × ${volume(line.usage)}`;
    case 'charge':
      return rounded(
        `${figure(line.basic, 2)} + ${figure(line.volume, 2)} = ${figure(line.exact, 2)}`,
        FLOORED,
      );
    case 'discount':
      return discountWorking(line);
    case 'added-tax':
      return rounded(`${figure(line.amount)} × ${figure(line.percent)}%`, FLOORED);
    case 'contained-tax':
      return rounded(
        `${figure(line.amount)} × ${figure(line.percent)} ÷ ${figure(line.percent.plus(100))}`,
        FLOORED,
      );
    case 'total':
      return undefined;
  }
}

function valueOf({ kind, result }: Line): WordedLine['value'] {
  switch (kind) {
    case 'fuel-average':
    case 'fuel-cap':
    case 'price-change':
      return perTonne(result);
    case 'adjustment':
    case 'given-adjustment':
    case 'base-unit-price':
    case 'adjusted-unit-price':
    case 'subsidy':
      return perVolume(result);
    case 'monthly-usage':
      return `${result.decimalPlaces() > 2 ? '≈ ' : ''}${volume(result.toDecimalPlaces(2))}`;
    case 'basic-charge':
    case 'prorated-basic-charge':
    case 'unprorated-basic-charge':
    case 'volume-charge':
      return yen(result, 2);
    case 'discount':
      return yen(result.neg());
    case 'charge':
    case 'added-tax':
    case 'contained-tax':
    case 'total':
      return yen(result);
  }
}

export const wordLine = (line: Line): WordedLine => ({
  label: lineLabel(line),
  working: workingOf(line),
  value: valueOf(line),
});
