import { calendarMonthOf, dayOfMonth, weekdayOf, yearOf, type Day, type Month } from '../engine/calendar.ts';
import { Decimal } from '../engine/decimal.ts';
import { en, ja, list, say, type Text } from './text.ts';

const MONTH_NAMES = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const WEEKDAY_NAMES = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');

/** Thousands separators and a true minus sign. Shows at least `places` decimals and never drops one. */
export function figure(value: Decimal | string | number, places: number = 0): string {
  const exact = new Decimal(value);
  const [whole = '', fraction] = exact.abs().toFixed(Math.max(places, exact.decimalPlaces())).split('.');
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
  return exact.lt(0) ? `−${digits}` : digits;
}

export function yen(value: Decimal | string | number, places: number = 0): Text {
  const digits = figure(value, places);
  return say(`${digits}円`, digits.replace(/^−?/, '$&¥'));
}

/** For an axis: 「5,000」 and 「1.5万」, or "5k" and "15k". */
export function shortYen(value: number): Text {
  const size = Math.abs(value);
  return say(
    size < 10_000 ? figure(value) : `${figure(value / 10_000)}万`,
    size < 1000 ? figure(value) : `${figure(value / 1000)}k`,
  );
}

export function volume(value: Decimal | string | number): string {
  return `${figure(value)}\u00a0m³`;
}

export function perVolume(price: Decimal): Text {
  return say(ja`${yen(price, 2)}/m³`, en`${yen(price, 2)}/m³`);
}

export function perTonne(price: Decimal | string): Text {
  return say(ja`${yen(price)}/t`, en`${yen(price)}/t`);
}

export function calendarMonthName(calendarMonth: number): Text {
  return say(`${calendarMonth}月`, MONTH_NAMES[calendarMonth - 1] ?? '');
}

/** A month on an axis: its name where there is `room`, and else its number. */
export const monthTick = (calendarMonth: number, room: boolean): Text | string =>
  room ? calendarMonthName(calendarMonth) : String(calendarMonth);

export function monthName(month: Month): Text {
  const name = calendarMonthName(calendarMonthOf(month));
  return say(ja`${yearOf(month)}年${name}`, en`${name} ${yearOf(month)}`);
}

export function dayName(day: Day): Text {
  return say(ja`${monthName(day)}${dayOfMonth(day)}日`, en`${dayOfMonth(day)} ${monthName(day)}`);
}

export function dayWithWeekday(day: Day): Text {
  const weekday = weekdayOf(day);
  return say(
    ja`${dayName(day)}（${'日月火水木金土'.charAt(weekday)}）`,
    en`${WEEKDAY_NAMES[weekday] ?? ''} ${dayName(day)}`,
  );
}

export function span(from: Text | string, to: Text | string): Text {
  return say(ja`${from}〜${to}`, en`${from} to ${to}`);
}

/** 「1月〜3月、7月」 */
export function monthRuns(calendarMonths: readonly number[]): Text {
  const runs: number[][] = [];
  for (const month of calendarMonths) {
    const run = runs.at(-1);
    if (run && ((run.at(-1) ?? 0) % 12) + 1 === month) run.push(month);
    else runs.push([month]);
  }
  return list(
    runs.map(([first = 1, ...rest]) => {
      const last = rest.at(-1);
      return last ? span(calendarMonthName(first), calendarMonthName(last)) : calendarMonthName(first);
    }),
  );
}

/** In English. */
export const dayCount = (days: number): string => (days === 1 ? '1 day' : `${days} days`);

export const period = (months: number): Text =>
  months === 12 ? say('1年', 'a year') : say(`${months}か月`, months === 1 ? 'a month' : `${months} months`);
