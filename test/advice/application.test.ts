import { expect, test } from 'vitest';
import { applicationOf, blankApplication, firstDayOf } from '../../src/advice/application.ts';
import { TODAY } from '../support/catalog.ts';
import { evaluated, FUEL_CELL } from './support.ts';

const typed = (dates) => ({ ...blankApplication(TODAY), ...dates });
const READING = typed({ nextReading: '2027-01-12' });
const firstDay = (supplier, application, home = FUEL_CELL) =>
  firstDayOf(evaluated(supplier, home).advice, application);

test('a date counts only while its box is ticked', () => {
  const dates = { moveIn: '2027-01-05', acceptedOn: '2026-12-25' };
  expect(applicationOf(typed(dates))).toEqual({ appliedOn: TODAY });
  expect(applicationOf(typed({ ...dates, movingIn: true, acceptedLater: true }))).toEqual({
    appliedOn: TODAY,
    ...dates,
  });
});

test.each([{ appliedOn: '' }, { nextReading: '2027-02-30' }, { movingIn: true, moveIn: '2027-01' }])(
  '%j is not taken for a blank',
  (dates) => expect(applicationOf(typed(dates))).toBeUndefined(),
);

test('Tsuyama’s plan starts on the day after the next reading, by its §5(3)', () => {
  expect(firstDay('tsuyama-gas', READING)).toMatchObject({ day: '2027-01-13', approximate: false });
});

test('Miyazaki’s contract names no start, so the same day is only approximate', () => {
  expect(firstDay('miyazaki-gas', READING)).toMatchObject({ day: '2027-01-13', approximate: true });
});

test.each([
  ['no dates', undefined, FUEL_CELL],
  ['no next reading', typed({}), FUEL_CELL],
  ['a next reading that is past', typed({ nextReading: '2026-11-12' }), FUEL_CELL],
  ['nothing to apply for', READING, { ...FUEL_CELL, plan: 'fuel-cell' }],
])('there is no first day with %s', (_, application, home) => {
  expect(firstDay('tsuyama-gas', application, home)).toBeUndefined();
});
