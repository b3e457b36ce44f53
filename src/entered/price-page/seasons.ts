import { CALENDAR_MONTHS } from '../../engine/calendar.ts';

// The seasons that a page's words name.

const WORD = String.raw`[夏冬][期季]|暖房期|その他の?[期季]|通常期|winter|summer`;
const OF_MONTH = String.raw`(?:\d{1,2}日|検針分?|使用分|分)?`;
const RUN = String.raw`(\d{1,2})月?${OF_MONTH} ?(?:[~-]|から) ?(?:翌年?の?)?(\d{1,2})月${OF_MONTH}(?:まで)?`;
const ONE = String.raw`(\d{1,2})月${OF_MONTH}`;
const AND = String.raw` ?(?:[、,・と]|および|及び) ?`;
/** 「12月~4月」, or 「1月~3月および12月」. A range that has a year is a term, and no season. */
const MONTHS = String.raw`(?<![\d年])(?:${ONE}${AND}){0,6}${RUN}(?:${AND}(?:${RUN}|${ONE})){0,6}`;
/** 「冬期(12月~4月)以外」 names the rest of the year. */
const EXCEPT = String.raw`(?<except>\)? ?(?:以外|を除く))?`;
const MENTION = new RegExp(
  String.raw`(?:(?<word>${WORD})(?:(?:期?間|料金)?(?:と?は)?[ \t(:、]{0,4}(?<its>${MONTHS}))?|(?<alone>${MONTHS}))${EXCEPT}`,
  'gi',
);

export interface Season {
  /** 「冬期」, if it is named so. */
  readonly word?: string;
  /** Empty where the words do not say. */
  readonly months: readonly number[];
}

function monthsIn(text: string): number[] {
  const runs = [...text.matchAll(new RegExp(`${RUN}|${ONE}`, 'g'))].map(([, from, to, only]) => [
    Number(from ?? only),
    Number(to ?? only),
  ]);
  if (runs.flat().some((month) => month < 1 || month > 12)) return [];
  const months = runs.flatMap(([first = 1, last = 1]) =>
    Array.from({ length: ((last - first + 12) % 12) + 1 }, (_, at) => ((first + at - 1) % 12) + 1),
  );
  return [...new Set(months)];
}

const restOfYear = (months: readonly number[]): number[] =>
  months.length > 0 ? CALENDAR_MONTHS.filter((month) => !months.includes(month)) : [];

export const seasonsIn = (text: string): Season[] =>
  [...text.matchAll(MENTION)].map(({ groups: { word, its, alone, except } = {} }) => {
    const months = monthsIn(its ?? alone ?? '');
    return except ? { word: 'その他期', months: restOfYear(months) } : { word, months };
  });

export const withoutSeasons = (text: string): string => text.replace(MENTION, '');

/** A bare 「冬期」 has the months that the page gives it, if it gives them in one way. 「その他期」 has the rest. */
export function monthsOf({ word, months }: Season, ofPage: readonly Season[]): readonly number[] {
  if (months.length > 0) return months;
  const explained = ofPage.filter((season) => season.word && season.months.length > 0);
  const agreed = (seasons: readonly Season[]): readonly number[] =>
    new Set(seasons.map((season) => season.months.join())).size === 1 ? (seasons[0]?.months ?? []) : [];
  const own = explained.filter((season) => season.word === word);
  const others = own.length === 0 && word?.startsWith('その他') ? agreed(explained) : [];
  return others.length > 0 ? restOfYear(others) : agreed(own);
}

/** The season to which a sentence applies the table that `pointer` finds in it, such as 「下の料金表」. */
export function appliedIn(text: string, pointer: RegExp): Season | undefined {
  const applying = text
    .split(/[。\n]/)
    .filter((sentence) => pointer.test(sentence) && !/割引|以外|除/.test(sentence))
    .map(seasonsIn);
  return applying.findLast(({ length }) => length === 1)?.[0];
}
