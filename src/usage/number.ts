import { Decimal } from '../engine/decimal.ts';
import { faultOf, type NumberFault, type Quantity } from '../engine/quantity.ts';

/** A typed number: its value, or why it has none. Blank text has neither. */
export interface ReadNumber {
  readonly value?: Decimal;
  readonly fault?: NumberFault;
}

const VOLUME = String.raw`(?:m\^?3|立方メートル|立方m|立米|リューベ)`;
const unit = (pattern: string): RegExp => new RegExp(`^(?:${pattern})?$`);
const YEN = unit(`(?:円|yen)?(?:/(?:月|month))?`);
const YEN_PER_VOLUME = unit(`(?:円|yen)?(?:/${VOLUME})?`);
const KWH = '(?:kwh|キロワット時)';
const YEN_PER_KWH = unit(`(?:円|yen)?(?:/${KWH})?`);

/** The units that may follow each kind of number. Any other unit means it is a number of something else. */
const UNITS: Record<Quantity, RegExp> = {
  usage: unit(VOLUME),
  bandEdge: unit(VOLUME),
  temperature: unit('°c'),
  dial: unit(VOLUME),
  amount: YEN,
  basicCharge: YEN,
  unitPrice: YEN_PER_VOLUME,
  adjustment: YEN_PER_VOLUME,
  subsidy: YEN_PER_VOLUME,
  fuelPrice: unit('(?:円|yen)?(?:/(?:t|トン))?'),
  output: unit('k?w|(?:キロ)?ワット'),
  meter: unit(`号|${VOLUME}(?:/h|/時|毎時)?`),
  heaterSize: unit('号'),
  kwh: unit(KWH),
  powerPrice: YEN_PER_KWH,
  powerAdjustment: YEN_PER_KWH,
  quote: unit('(?:円|yen)?(?:/(?:年|year))?'),
  kerosenePrice: unit('(?:円|yen)?(?:/(?:l|リットル))?'),
  hours: unit('時間|hours?|h'),
  loads: unit('回|loads?|times'),
  percent: unit('%|パーセント'),
  factor: unit('円|yen'),
};

// A comma counts only between groups of three, so "1,5" is refused and never read as 15.
const NUMBER = /^([-+]?)([¥\\]?) ?([-+]?)([1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+(?:\.\d*)?|\.\d+) ?(.*)$/;
// After 万 or 千, fewer than three bare digits are refused: 1万8 may be 18,000 or 10,008.
const COUNTED = /^([万千])(?:(\d,?\d{3})|(?:(\d)千)?(?:(\d)百|(\d{3}))?)(.*)$/;
const LONGEST = 60;
/** No unit is rated under 20 W, so a smaller bare output such as 0.7 is in kW. */
const BARE_KILOWATTS_BELOW = 20;

function plain(text: string): string {
  return text
    .replace(/(?<=[\d０-９])[²³]/g, '^')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[−‐‑–—―▲△]|^ー/g, '-')
    .replace(/(?<=\d)。/g, '.')
    .replace(/(?<=\d)、(?=\d{3})/g, ',')
    .trim();
}

/** Reads 1.8万, 8千 and 1万8千500 from the first number and what follows it. Anything else is left as it is. */
function counted(first: Decimal, after: string): [size: Decimal, suffix: string] {
  const [, word, four = '0', thousands = '0', hundreds = '0', three = '0', suffix = ''] =
    COUNTED.exec(after) ?? [];
  const step = word === '万' ? 10_000 : 1000;
  const rest = new Decimal(`${thousands}${hundreds}00`).plus(four.replace(',', '')).plus(three);
  const sound = word && rest.lt(step) && (rest.isZero() || first.isInteger());
  return sound ? [first.times(step).plus(rest), suffix] : [first, after];
}

function parse(text: string, quantity: Quantity): ReadNumber {
  if (text.trim() === '') return {};
  const match = text.length > LONGEST ? null : NUMBER.exec(plain(text));
  if (!match) return { fault: 'not-a-number' };

  const [, signBefore = '', currency = '', signAfter = '', digits = '', spaced = ''] = match;
  const [first, after] = [new Decimal(digits.replaceAll(',', '')), spaced.replaceAll(' ', '')];
  const [size, suffix] =
    quantity === 'amount' || quantity === 'quote' ? counted(first, after) : [first, after];
  const units = UNITS[quantity];
  if ((signBefore && signAfter) || !units.test(suffix) || (currency && !units.test('円'))) {
    return { fault: 'not-a-number' };
  }

  const written = signBefore + signAfter === '-' && !size.isZero() ? size.neg() : size;
  const inKilowatts =
    quantity === 'output' && (suffix ? /^(k|キロ)/.test(suffix) : written.lt(BARE_KILOWATTS_BELOW));
  const value = written.times(inKilowatts ? 1000 : 1);
  const fault = faultOf(value, quantity);
  return fault ? { fault } : { value };
}

/** A page reads every field again on each keystroke, and all but one are as they were. */
const recent = new Map<string, ReadNumber>();
const MOST_RECENT = 256;

/** Reads a number as people write it: full-width digits, thousands separators, 万 in a sum, and its own unit. */
export function readNumber(text: string, quantity: Quantity): ReadNumber {
  if (text === '' || text.length > LONGEST) return parse(text, quantity);
  const key = `${quantity} ${text}`;
  if (recent.size >= MOST_RECENT) recent.clear();
  const read = recent.get(key) ?? parse(text, quantity);
  recent.set(key, read);
  return read;
}
