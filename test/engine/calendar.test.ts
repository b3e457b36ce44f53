import { expect, test } from 'vitest';
import {
  addDays,
  addMonths,
  dayInJapan,
  daysBetween,
  isDay,
  lastDayOf,
  sameDayLater,
} from '../../src/engine/calendar.ts';

test.each([
  ['2028-02-29', true],
  ['2027-02-29', false],
  ['2100-02-29', false],
  ['2026-04-31', false],
  ['2026-13-01', false],
  ['2026-4-1', false],
  ['2026-04-01T00:00', false],
  ['', false],
])('%j is a day: %s', (text, expected) => {
  expect(isDay(text)).toBe(expected);
});

test('today is Japan’s, which turns at 15:00 UTC', () => {
  expect(dayInJapan(Date.parse('2026-12-31T14:59:59Z'))).toBe('2026-12-31');
  expect(dayInJapan(Date.parse('2026-12-31T15:00:00Z'))).toBe('2027-01-01');
});

test('arithmetic crosses year-ends, leap days and other countries’ clock changes', () => {
  expect([addMonths('2026-12', 1), addMonths('2027-01', -5)]).toEqual(['2027-01', '2026-08']);
  expect([lastDayOf('2028-02'), addDays('2028-02-28', 2), sameDayLater('2028-01-31', 1)]).toEqual([
    '2028-02-29',
    '2028-03-01',
    '2028-02-29',
  ]);
  expect(daysBetween('2027-03-01', '2027-04-01')).toBe(31);
});
