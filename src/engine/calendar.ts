/** A plain calendar date, `YYYY-MM-DD`. Such strings sort as their dates do. */
export type Day = string;
/** A calendar month, `YYYY-MM`. */
export type Month = string;

export const CALENDAR_MONTHS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

const DAY_MS = 86_400_000;
const JAPAN_OFFSET_MS = 9 * 3_600_000;

// Date serves for arithmetic in UTC only, so no time zone can move a day.
const startOf = (day: Day): number => Date.parse(`${day}T00:00:00Z`);
const dayAt = (epochMs: number): Day => new Date(epochMs).toISOString().slice(0, 10);
const twoDigits = (value: number): string => String(value).padStart(2, '0');

export function isMonth(text: string): boolean {
  return /^(19|2\d)\d\d-(0[1-9]|1[0-2])$/.test(text);
}

export function isDay(text: string): boolean {
  return /^.{7}-(0[1-9]|[12]\d|3[01])$/.test(text) && isMonth(monthOf(text)) && dayAt(startOf(text)) === text;
}

export function dayInJapan(epochMs: number): Day {
  return dayAt(epochMs + JAPAN_OFFSET_MS);
}

export function toMonth(year: number, calendarMonth: number): Month {
  return `${year}-${twoDigits(calendarMonth)}`;
}

export function monthOf(day: Day): Month {
  return day.slice(0, 7);
}

export function yearOf(date: Day | Month): number {
  return Number(date.slice(0, 4));
}

/** 1 for January to 12 for December. */
export function calendarMonthOf(date: Day | Month): number {
  return Number(date.slice(5, 7));
}

export function dayOfMonth(day: Day): number {
  return Number(day.slice(8));
}

/** 0 for Sunday to 6 for Saturday. */
export function weekdayOf(day: Day): number {
  return new Date(startOf(day)).getUTCDay();
}

const monthIndex = (month: Month): number => yearOf(month) * 12 + calendarMonthOf(month) - 1;

export function addMonths(month: Month, count: number): Month {
  const index = monthIndex(month) + count;
  return toMonth(Math.floor(index / 12), (index % 12) + 1);
}

export function monthsBetween(from: Month, to: Month): number {
  return monthIndex(to) - monthIndex(from);
}

export function monthsFrom(first: Month, count: number): Month[] {
  return Array.from({ length: count }, (_, offset) => addMonths(first, offset));
}

export function addDays(day: Day, count: number): Day {
  return dayAt(startOf(day) + count * DAY_MS);
}

export function daysBetween(from: Day, to: Day): number {
  return (startOf(to) - startOf(from)) / DAY_MS;
}

export function lastDayOf(month: Month): Day {
  return addDays(`${addMonths(month, 1)}-01`, -1);
}

/** The same day number some months away, or that month's last day where it has no such day. */
export function sameDayLater(day: Day, months: number): Day {
  const last = lastDayOf(addMonths(monthOf(day), months));
  return `${monthOf(last)}-${twoDigits(Math.min(dayOfMonth(day), dayOfMonth(last)))}`;
}
