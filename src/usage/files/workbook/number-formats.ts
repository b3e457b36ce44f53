import { addDays, yearOf, type Day } from '../../../engine/calendar.ts';
import { Decimal } from '../../../engine/decimal.ts';
import { LIMITS } from '../../../engine/quantity.ts';
import { isDate } from '../dates.ts';
import { plain } from '../plain.ts';
import { namesCubicMetres } from '../units.ts';

/** What a cell's number format says about its number. */
export interface NumberFormat {
  readonly shows: 'number' | 'day' | 'year' | 'time';
  /** A unit that only the format holds, as in 0"kWh". */
  readonly unit?: string;
  readonly decimals?: number;
  /** The places for digits and the text around them, in order, as in 0000"年"00"月". */
  readonly pieces?: readonly string[];
}

/** A formula's result carries binary noise in its last digits, which a spreadsheet does not show. */
const SHOWN_DECIMALS = 8;
/** The count of days that reaches the year 2200. */
const LAST_SERIAL = 110_000;
/** This is half a second, in days. A date that arithmetic left just short of midnight is shown as the next day. */
const ROUNDING = 0.5 / 86_400;

/** Any word after the digits is their unit, so that 0"therms" never passes for a plain number. */
function unitIn(text: string): string | undefined {
  const known = /円\/m3|千?m3|円|¥|%|[月日](?!.*[\d#])/.exec(text)?.[0].replace('¥', '円');
  const word = /(?:[\d#]|general|g\/標準) ?(\p{L}+[23]?)[^\d#\p{L}]*$/u.exec(text)?.[1];
  return known ?? (word && namesCubicMetres(word) ? 'm3' : word);
}

/** A whole number with its digits in a format's places. The first place takes those that are left over. */
function laidOut(digits: string, pieces: readonly string[]): string {
  const isPlace = (piece: string): boolean => piece === '0' || piece === '#';
  const first = pieces.findIndex(isPlace);
  const left = [...digits];
  return pieces.reduceRight((text, piece, at) => {
    if (!isPlace(piece)) return piece.replace(/^\\|"/g, '') + text;
    return (left.splice(at === first ? 0 : -1).join('') || piece.replace('#', '')) + text;
  }, '');
}

/** The formats that a file names by number alone. 27 to 36 and 50 to 58 are those of Japanese Excel. */
export function builtInFormat(id: number): NumberFormat {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (within(18, 21) || within(32, 33) || within(45, 47)) return { shows: 'time' };
  if (within(14, 22) || within(27, 36) || within(50, 58)) return { shows: 'day' };
  if (within(5, 6)) return { shows: 'number', unit: '円', decimals: 0 };
  if (within(9, 10)) return { shows: 'number', unit: '%' };
  return { shows: 'number', decimals: { 1: 0, 2: 2, 3: 0, 4: 2, 37: 0, 38: 0, 39: 2, 40: 2 }[id] };
}

export function formatOfCode(code: string): NumberFormat {
  const [positive = ''] = plain(code).split(';');
  const symbols = positive.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|g\/標準|e[-+]/g, '');
  if (/d|aaa/.test(symbols)) return { shows: 'day' };
  if (/[hs]/.test(symbols) || /\[h+\]/.test(positive)) return { shows: 'time' };
  if (symbols.includes('m')) return { shows: 'day' };
  if (/[yeg]/.test(symbols)) return { shows: 'year' };
  const decimals = symbols.includes('0') ? (/\.([0#]+)/.exec(symbols)?.[1]?.length ?? 0) : undefined;
  const pieces = (positive.match(/"[^"]*"|[\\_*].|\[[^\]]*\]|./g) ?? []).filter(
    (piece) => !/^[_*[]/.test(piece),
  );
  const unit = unitIn(positive.replace(/[_*].|\[(?!\$[^-])[^\]]*\]|["\\]/g, ''));
  return { shows: 'number', unit, decimals, pieces };
}

/** Works a format out from the text that a cell shows, which an ods file stores beside the number. */
export function formatOfShown(shown: string): NumberFormat {
  const text = plain(shown);
  const decimals = /\.(\d+)/.exec(text)?.[1]?.length ?? 0;
  return { shows: 'number', unit: unitIn(text), decimals, pieces: [`"${text}"`] };
}

/** A stored number as the text that the table reader takes. `dayZero` is the day that dates count from. */
export function textOfNumber(
  stored: string,
  { shows, unit = '', decimals, pieces = [] }: NumberFormat,
  dayZero?: Day,
): string {
  // Most cells of a long sheet are small whole numbers, which only zeros or words in the format can change.
  const bare = pieces.length <= 1 || /^(general|g\/標準|[#,]*0(\.0+)?) ?$/.test(pieces.join(''));
  if (shows === 'number' && bare && !pieces[0]?.startsWith('"') && /^(0|[1-9]\d{0,3})$/.test(stored))
    return stored + unit;
  if (!/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?$/i.test(stored)) return stored;
  if (shows === 'time') return '';
  const number = new Decimal(stored).toDecimalPlaces(SHOWN_DECIMALS);
  if (dayZero && shows !== 'number' && number.gte(1) && number.lte(LAST_SERIAL)) {
    const day = addDays(dayZero, number.plus(ROUNDING).floor().toNumber());
    // A usage in a cell that was once a date falls in 1900 or 1904.
    if (yearOf(day) >= 1990) return shows === 'year' ? `${yearOf(day)}年` : day;
  }
  // 202601 may be shown as 2026年01月, and 2026.1 as 2026.10.
  const shown = number.isInteger() ? laidOut(number.toFixed(), pieces) : '';
  if (isDate(shown) && shown.replace(/\D/g, '').includes(number.toFixed())) return shown;
  // A customer's number, 12, may be shown as 0012 or as 00-12.
  if (/^\d+(-\d+)*$/.test(shown) && number.eq(shown.replaceAll('-', ''))) return shown;
  if (decimals === 2 && !unit && /^\d{4}\.1$/.test(number.toFixed())) return number.toFixed(2);
  const tooFine = number.decimalPlaces() > (unit === '円' ? 0 : LIMITS.usage.decimals);
  return `${tooFine && decimals !== undefined ? number.toDecimalPlaces(decimals, Decimal.ROUND_HALF_UP) : number}${unit}`;
}
