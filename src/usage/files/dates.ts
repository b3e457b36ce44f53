import { addDays, daysBetween, isDay, toMonth, type Day } from '../../engine/calendar.ts';
import { MAX_PERIOD_DAYS } from './limits.ts';
import type { DateFault } from './outcome.ts';
import { withoutZeroFraction } from './plain.ts';

export interface DateParts {
  readonly year?: number;
  readonly month: number;
  readonly day?: number;
}

/** A month, a day, or the end of a period. */
export interface When extends DateParts {
  readonly start?: DateParts;
}

export interface YearLabel {
  readonly year: number;
  /** 年度 runs from April to March. */
  readonly fiscal: boolean;
}

/** How to take the numbers of 26/1/15 and of 1/15. The usual Japanese way comes first. */
export const DATE_ORDERS = [
  ['ymd', 'md'],
  ['mdy', 'ym'],
  ['dmy', 'dm'],
] as const;
type DateOrder = (typeof DATE_ORDERS)[number];

/** Spreadsheets count days from one of these. */
export const DAY_ZERO = { 1900: '1899-12-30', 1904: '1904-01-01' } as const;

const MONTH_NAMES = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const KANJI_MONTHS = '一 二 三 四 五 六 七 八 九 十 十一 十二'.split(' ');
export const MONTH_NAME = String.raw`(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)`;
const YEAR = String.raw`(?:199\d|20\d\d)`;
const NAME = String.raw`(?<name>${MONTH_NAME})\.?`;
export const REIWA_OFFSET = 2018;
export const HEISEI_OFFSET = 1988;
/** 8年 is 令和8年, and 26年 is 2026. */
const LAST_BARE_ERA_YEAR = 12;
/** This year stands in for one that is not given, so that 29 February exists. */
export const LEAP_YEAR = 2024;

const FORMS = [
  String.raw`(?<y>${YEAR})[-/.](?<m>\d\d?)(?:月|[-/.](?<d>\d\d?)\.?)?`,
  String.raw`(?:(?<y>${YEAR}|\d\d?)年(?<fiscal>度)?)?(?<m>\d\d?)月(?:(?<d>\d\d?)日)?`,
  String.raw`(?<y>${YEAR})(?<m>0[1-9]|1[0-2])(?<d>[0-3]\d)?`,
  String.raw`(?<y>${YEAR}) (?<m>\d\d?)月`,
  String.raw`(?<m>\d\d?)[-/](?<y>${YEAR})`,
  String.raw`${NAME}(?:(?:[-/ ]?(?=\d{4})|[-/]| ?')(?<y>${YEAR}|\d\d))?`,
  String.raw`${NAME} (?<d>\d\d?)(?:st|nd|rd|th)?,? (?<y>${YEAR})`,
  String.raw`(?<d>\d\d?)(?:st|nd|rd|th)?[-/ ]${NAME}[-/ ](?<y>${YEAR}|\d\d)`,
  String.raw`(?<y>${YEAR})[-/ ]${NAME}`,
  // Excel writes both a day and a year as 26-Jan, so only the month is sure.
  String.raw`\d\d?[- ]${NAME}`,
  String.raw`${NAME} \d\d?`,
].map((form) => new RegExp(`^${form}$`));
const NUMERIC = /^(\d\d?)(?:[-/](\d\d?)|[-/.](\d\d?)[-/.](\d\d|\d{4}))$/;
const MAYBE_DATE = new RegExp(String.raw`\d ?[-/.月]|\d{6}|[一-十二四]月|${MONTH_NAME}`);
const YEAR_LABEL = new RegExp(String.raw`(?<!\d)(fy ?)?(${YEAR})(?!\d)(年度)?`);

function western(text: string): string {
  return text.replace(/(?:(令和?|\br)|平成?|\bh)[ .]?(元|\d\d?)(?!\d)/g, (_, reiwa: string, year: string) =>
    String((reiwa ? REIWA_OFFSET : HEISEI_OFFSET) + (year === '元' ? 1 : Number(year))),
  );
}

function tidy(text: string): string {
  // A program that keeps time in UTC writes Japan's midnight as 15:00 of the day before.
  const eve = /^(.{10})t15:00:00(\.0+)?z$/.exec(text)?.[1] ?? '';
  return western(isDay(eve) ? addDays(eve, 1) : text)
    .replace(/[t ]\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]m|z|[-+]\d\d:?\d\d)?$/, '')
    .replace(/十?[一二三四五六七八九十](?=月)/, (kanji) => String(KANJI_MONTHS.indexOf(kanji) + 1))
    .replace(/^[【[<■●◆]([^】\]>]*)[】\]>]?$/, '$1')
    .replace(/\([^()]*\)|[※*]\d?$/g, '')
    .replace(/ ?([-/~年月日]) ?/g, '$1')
    .replace(/(?<=[-/]0?1)~$/, '')
    .replace(/(?<=^\d\d?)\.(?=\d\d?~)|(?<=~\d\d?)\.(?=\d\d?$)/g, '/')
    .replace(/(?<=[\d月日])度?(ご?(検針|請求|使用|利用))?分?(まで)? ?$/, '')
    .trim();
}

function partsOf(text: string, order: DateOrder): DateParts | undefined {
  const numbers = NUMERIC.exec(text)?.slice(1).filter(Boolean);
  const letters = numbers?.length === 3 ? order[0] : order[1];
  const { y, m, d, name, fiscal } = numbers
    ? Object.fromEntries(numbers.map((digits, at) => [letters.charAt(at), digits]))
    : (FORMS.find((form) => form.test(text))?.exec(text)?.groups ?? {});
  if (m === undefined && name === undefined) return undefined;

  const month = name ? MONTH_NAMES.indexOf(name.slice(0, 3)) + 1 : Number(m);
  const century = text.includes('年') && Number(y) <= LAST_BARE_ERA_YEAR ? REIWA_OFFSET : 2000;
  const year = y ? Number(y) + (y.length > 2 ? 0 : century) : undefined;
  return {
    year: year && yearIn({ year, fiscal: Boolean(fiscal) }, month),
    month,
    day: d ? Number(d) : undefined,
  };
}

const dayText = ({ year = LEAP_YEAR, month, day = 1 }: DateParts): string =>
  `${toMonth(year, month)}-${String(day).padStart(2, '0')}`;
const exists = (parts: DateParts): boolean => isDay(dayText(parts));

export function dayOf(parts: DateParts | undefined): Day | undefined {
  return parts?.year && parts.day && exists(parts) ? dayText(parts) : undefined;
}

export function yearIn({ year, fiscal }: YearLabel, month: number): number {
  return fiscal && month < 4 ? year + 1 : year;
}

/**
 * Counts the months from one to another, the short way round the year. The count is negative if that way is backwards.
 */
export const monthsApart = (from: DateParts, to: DateParts): number =>
  ((to.month - from.month + 18) % 12) - 6;

export function shifted({ year, month }: DateParts, months: number): DateParts {
  const index = month - 1 + months;
  return { year: year && year + Math.floor(index / 12), month: ((index + 12) % 12) + 1 };
}

/** A period's first day. One without a year is in the year of its end, or in the year before. */
export function firstDayOf(start: DateParts | undefined, { year, month }: DateParts): Day | undefined {
  return start && year
    ? dayOf({ ...start, year: start.year ?? year - Number(start.month > month) })
    : undefined;
}

function period(start: DateParts, end: DateParts): When | DateFault {
  const turn = start.month > end.month ? 1 : 0;
  const year = end.year ?? (start.year && start.year + turn);
  if (!exists(start) || !exists({ ...end, year })) return 'no-such-date';
  const last = dayText({ ...end, year });
  const first = dayText({ ...start, year: start.year ?? (year ?? LEAP_YEAR) - turn });
  const days = daysBetween(first, last);
  if (days < 0) return 'no-such-date';
  return days > MAX_PERIOD_DAYS ? 'long-period' : { ...end, year, start };
}

function readTidy(text: string, order: DateOrder): When | DateFault {
  const single = partsOf(text, order);
  if (single) return exists(single) ? single : 'no-such-date';
  for (const dash of text.matchAll(/[-~ー]|から| to /g)) {
    const start = partsOf(text.slice(0, dash.index), order);
    if (!start) continue;
    const rest = text.slice(dash.index + dash[0].length);
    const end = /^\d\d?日$/.test(rest)
      ? { month: start.month, day: parseInt(rest, 10) }
      : partsOf(rest, order);
    if (end) return period(start, end);
  }
  return 'not-a-month';
}

/** Reads a month, a day or a period from a cell's plain text. */
export function readDate(text: string, order: DateOrder): When | DateFault {
  const when = readTidy(tidy(text), order);
  const aside = /\(([^()]+)\)/.exec(text)?.[1];
  const dates = aside ? readTidy(tidy(aside), order) : 'not-a-month';
  if (typeof when === 'string' || typeof dates === 'string' || !dates.start) return when;
  // 2026年1月分(12/16~1/15): the period decides the month, and the label lends it a year.
  const turn = Math.round((when.month - dates.month) / 12);
  return { ...dates, year: dates.year ?? (when.year && when.year + turn) };
}

/** Whether the text has the shape of a date, even one that does not exist. */
export function isDate(text: string): boolean {
  if (!MAYBE_DATE.test(text)) return false;
  // 2013.75 is a dial reading, where 2026.1 is a month.
  if (/^\d+\.\d+$/.test(text)) return typeof readDate(text, DATE_ORDERS[0]) !== 'string';
  return readDate(text, DATE_ORDERS[0]) !== 'not-a-month';
}

/** The year that a heading names, as in 2025年 or 令和7年度の使用量. */
export function yearNamed(text: string): YearLabel | undefined {
  const match = YEAR_LABEL.exec(western(text));
  return match ? { year: Number(match[2]), fiscal: Boolean(match[1] ?? match[3]) } : undefined;
}

/** Reads a cell in a column of years, where 26 is 2026 and 8 is 令和8年. The heading may make it a fiscal year. */
export function yearInColumn(text: string, heading: string): YearLabel | undefined {
  const label = yearNamed(
    withoutZeroFraction(text)
      .replace(/^([2-9]\d)年?$/, '20$1')
      .replace(/^0?(\d)年?$/, 'r$1'),
  );
  return label && { year: label.year, fiscal: label.fiscal || /年度|fiscal/i.test(heading) };
}

/** The text without its year: empty where it was only a year. */
export function withoutYear(text: string): string {
  return western(text)
    .replace(YEAR_LABEL, '')
    .replace(/^[\s【[<(■●]*年?分?[\s】\]>)]*/, '');
}

export const isYear = (text: string): boolean => yearNamed(text) !== undefined && withoutYear(text) === '';
