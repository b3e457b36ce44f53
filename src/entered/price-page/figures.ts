import { Decimal } from '../../engine/decimal.ts';
import { halfWidth } from '../../usage/files/plain.ts';

// A page is read as a stream of numbers, so it does not matter how its cells and lines were cut.

/** A stretch of the cleaned page. Lines count from 1. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

/** A number that may be a price, or a dash that holds the place of one. */
export interface Figure extends Span {
  readonly text: string;
  /** The number is misspelt, as 「170,51」 or 「1O22」. */
  readonly garbled: boolean;
  /** A garbled number, a dash, a signed adjustment and a volume have no price. */
  readonly price?: Decimal;
  /** A number has a volume if it is written in m³. */
  readonly volume?: Decimal;
}

/** A band's usage as it is printed: 「25m³を超え76m³まで」, 「26~76」 or 「512m³超」. */
export interface Range extends Span {
  readonly lower?: Decimal;
  readonly upper?: Decimal;
  /** 「未満」: the upper edge belongs to the next band. */
  readonly exclusive: boolean;
  /** The figures between this range and the next, and those between the last and this. */
  readonly after: Figure[];
  readonly before: readonly Figure[];
}

const CUBIC_METRES = /m\^?3(?![\d.])|m(\s)3(?![\d.]|,\d{3})|m[2?](?!\d)|立方メートル|立方m|立米/gi;
/** A comma that cannot be grouping thousands shows that the commas divide cells. */
const COMMA_CELLS = /\.\d+,[\d"]|\d,\d{4}|(?:㎥|まで|[超~]),\d|"\d[\d,.]+",/;

/** The page in half-width characters, with one way to write m³ and a range. Every line keeps its number. */
export function cleaned(pasted: string): string {
  const text = halfWidth(pasted)
    .replace(/\r\r\n|\r\n|[\r\u0085\u2028\u2029]/g, '\n')
    .replace(/[〜∼〰]/g, '~')
    .replace(/[−‐‑‒–—―─]/g, '-')
    .replace(CUBIC_METRES, (_, space?: string) => (space === '\n' ? '㎥\n' : '㎥'))
    .replace(/(?<![\d.,〒-])(\d{1,3}㎥?) ?- ?(?=[1-9]\d{0,3}(?![\d.,-]))/g, '$1~');
  return !text.includes('\t') && COMMA_CELLS.test(text)
    ? text.replace(/"([^"\n]*)"|,/g, (_, quoted?: string) => quoted ?? '\t')
    : text;
}

const NUMBER =
  /\d{1,3}(?:,\d{3}){1,2}(?!\d)(?:\.\d+)?|\d+,\d\d(?![\d,.])|\d+(?:\.\d+)?|(?<=[\d円-][\t ]+)[-ー]{1,2}(?=\s|$)/g;
/** How many characters on each side of a number tell what it is. */
const CONTEXT = 24;

/** What follows a date, a count, a rate or 「1m³あたり」. */
const OTHER_UNIT =
  /^ ?(?:[年月日%件号人名時台個]|[かヶケカヵ箇]月|k?W|MJ|㎥\s?(?:あたり|当|に[つ付]き)|(?:~|から|[、・]) ?\d{1,2}月)/;
const NOTE_MARK = /(?:[※注*A-Za-z]|#DIV\/)$/;
const UPPER_WORD = /^\s*(?:㎥(?:\/月)?)?\s*(?:まで|迄|以下|未満|or less)/i;
const UPPER_LEAD = /(?:\bto|under|[≦≤<]=?)\s*$/i;
const LOWER_WORD =
  /^\s*(?:㎥(?:\/月)?)?\s*(?:を?\s*(?:[超こ越]え|超)|から|より|以上|or more|and over)|^ ?㎥\s*[~+<]|^[ \t]?~|^ to /i;
const LOWER_LEAD = /(?:over|above|from|>) ?$/i;
/** All that may stand between the two ends of one range. */
const WITHIN_RANGE =
  /^(?:[\s~、,<≦≤=]|㎥|\/月|を|[超こ越]えて?|超過?|から|より|以上|ご?使用量|up|to|and|under)*$/i;
/** Without a unit, a number ends a range only if it is tied to the start as closely as the start is to it. */
const TIED = /^(?:㎥?超?~|([ \t])~\1)$/;

/** The page's ranges, and its other numbers. A worked example, which has 「=」 in it, gives neither. */
export function scan(page: string): { figures: Figure[]; ranges: Range[] } {
  const figures: Figure[] = [];
  const ranges: Range[] = [];
  const beforeAny: Figure[] = [];
  const examples = page.split('\n').map((text) => /(?<![<>])=/.test(text));
  let [line, counted] = [1, 0];

  for (const { 0: text, index: start } of page.matchAll(NUMBER)) {
    for (; counted < start; counted += 1) if (page[counted] === '\n') line += 1;
    const end = start + text.length;
    const [lead, tail] = [page.slice(Math.max(0, start - CONTEXT), start), page.slice(end, end + CONTEXT)];
    const perCubicMetre = text === '1' && /^ ?㎥[):]/.test(tail);
    if (examples[line - 1] || perCubicMetre || OTHER_UNIT.test(tail) || NOTE_MARK.test(lead)) continue;

    const garbled = /,\d\d$/.test(text) || /^[A-Za-z]\d/.test(tail);
    const value = /\d/.test(text) && !garbled ? new Decimal(text.replaceAll(',', '')) : undefined;
    const inCubicMetres = /^ ?㎥/.test(tail);
    const mayBeEdge = inCubicMetres || (!/\.\d\d/.test(text) && !/^ ?円/.test(tail));
    const last = ranges.at(-1);
    const between = last && !last.upper && start - last.end < CONTEXT ? page.slice(last.end, start) : '?';
    const begun = value && last?.lower?.lt(value) && WITHIN_RANGE.test(between) ? last : undefined;
    const isUpper =
      UPPER_WORD.test(tail) ||
      UPPER_LEAD.test(lead) ||
      (begun
        ? TIED.test(between) || (inCubicMetres && !LOWER_WORD.test(tail))
        : /(?:^|[^\d㎥超])~ ?$/.test(lead));
    const exclusive = /^\s*㎥?\s*未満/.test(tail) || /(?:under|<) ?$/i.test(lead);
    const range = { start, end, line, exclusive, after: [], before: last?.after ?? beforeAny };

    if (value && mayBeEdge && isUpper) {
      if (begun) ranges[ranges.length - 1] = { ...begun, end, upper: value, exclusive };
      else ranges.push({ ...range, upper: value });
    } else if (value && mayBeEdge && (LOWER_WORD.test(tail) || LOWER_LEAD.test(lead))) {
      ranges.push({ ...range, lower: value });
    } else {
      const price = inCubicMetres || /[-▲△]$|[\s(]\+$/.test(lead) ? undefined : value;
      const figure = { start, end, line, text, garbled, price, volume: inCubicMetres ? value : undefined };
      figures.push(figure);
      (last?.after ?? beforeAny).push(figure);
    }
  }
  return { figures, ranges };
}

/** A page's distinct numbers in its order, for a user to pick from where no table was found. */
export function numbersIn(pasted: string): string[] {
  const { figures, ranges } = scan(cleaned(pasted));
  const numbers = [
    ...figures.map(({ start, text, price, volume = price }) => ({ start, text: volume && text })),
    ...ranges.map(({ start, upper, lower }) => ({ start, text: (upper ?? lower)?.toString() })),
  ];
  return [...new Set(numbers.toSorted((a, b) => a.start - b.start).flatMap(({ text }) => text ?? []))];
}
