import holidayJp from '@holiday-jp/holiday_jp';
import { yearOf } from '../engine/calendar.ts';
import type { NationalHolidays } from '../engine/payment.ts';

const days = new Set(Object.keys(holidayJp.holidays));

/** The library's table is large, so only lazy parts of the page import this. */
export const nationalHolidays: NationalHolidays = {
  lastYear: Math.max(...[...days].map(yearOf)),
  has: (day) => days.has(day),
};
