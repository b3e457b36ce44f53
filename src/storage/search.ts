import { calendarMonthOf, dayOfMonth, yearOf } from '../engine/calendar.ts';
import type { Visit } from './visit.ts';

const KATAKANA_TO_HIRAGANA = 0x60;

/** Takes out differences of width, case, kind of kana and kind of dash. */
export const fold = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_TO_HIRAGANA))
    .replace(/[\p{Pd}−ー]/gu, '-');

function wordsOf({ name, note, date, quote, customerNumber = '', address = '', staff = '' }: Visit): string {
  const [year, month, day] = [yearOf(date), calendarMonthOf(date), dayOfMonth(date)];
  const dates = [date, date.replaceAll('-', '/'), `${year}/${month}/${day}`, `${year}年${month}月${day}日`];
  const subject = quote?.fuelCell
    ? ['エネファーム', 'fuel cell']
    : Object.values(quote?.change?.subject ?? {});
  const supplier = Object.values(quote?.supplier ?? {});
  return searchable([name, note, customerNumber, address, staff, ...dates, ...subject, ...supplier]);
}

/** Makes fields into a text to search. A name is then found however it is spaced. */
export const searchable = (fields: readonly string[]): string =>
  fields.map((field) => fold(field).replace(/\s/g, '')).join(' ');

export const searchWords = (query: string): string[] => fold(query).split(/\s+/).filter(Boolean);

/** Prepares the visits once. The function that it gives finds those with every word of a query. */
export function searchIn(visits: readonly Visit[]): (query: string) => Visit[] {
  const index = visits.map((visit) => ({ visit, words: wordsOf(visit) }));
  return (query) => {
    const wanted = searchWords(query);
    return index
      .filter(({ words }) => wanted.every((word) => words.includes(word)))
      .map(({ visit }) => visit);
  };
}
