import { describe, expect, test } from 'vitest';
import { contractDates, monthsAfter } from '../../src/engine/contract-dates.ts';
import { findPlan } from '../../src/engine/lookup.ts';
import { leaving, switchAtReading } from '../../src/engine/notice.ts';
import { attempt } from '../../src/engine/problem.ts';
import { supplier } from '../support/catalog.ts';

const termsOf = (id, plan) => findPlan(supplier(id), plan).latest.terms;
const heating = termsOf('nagano-toshi-gas', 'hot-water-heating');
const cogeneration = termsOf('nagano-toshi-gas', 'cogeneration');
const kanazawa = termsOf('kanazawa', 'cogeneration');
const miyazaki = termsOf('miyazaki-gas', 'eco-e');
const tsuyama = termsOf('tsuyama-gas', 'fuel-cell');

const on = (day) => ({ day, approximate: false });
const around = (day) => ({ day, approximate: true });
const USUAL = { appliedOn: '2026-12-21', nextReading: '2027-01-15' };
const startOf = (terms, change) => contractDates(terms, { ...USUAL, ...change }).start;
const termOf = (terms, change) => contractDates(terms, { ...USUAL, ...change }).term;
const leave = (terms, day, change) => leaving(terms, contractDates(terms, { ...USUAL, ...change }), day);

describe('start', () => {
  const byAcceptance = Object.entries({ heating, cogeneration, kanazawa, miyazaki });

  test.each([...byAcceptance, ['tsuyama', tsuyama]])(
    '%s starts the day after the next reading',
    (_, terms) => {
      expect(startOf(terms)).toEqual({
        firstDay: on('2027-01-16'),
        onMoveIn: false,
        firstBill: around('2027-02-15'),
      });
    },
  );

  test.each(byAcceptance)(
    '%s counts a reading on the day of acceptance, but not the day before',
    (_, terms) => {
      expect(startOf(terms, { acceptedOn: '2027-01-15' }).firstDay).toEqual(on('2027-01-16'));
      expect(startOf(terms, { acceptedOn: '2027-01-16' }).firstDay).toEqual(around('2027-02-16'));
    },
  );

  test('Tsuyama counts from the application, and waits a month if that is a reading day', () => {
    expect(startOf(tsuyama, { acceptedOn: '2027-01-20' }).firstDay).toEqual(on('2027-01-16'));
    expect(startOf(tsuyama, { appliedOn: '2027-01-15' })).toMatchObject({
      firstDay: around('2027-02-16'),
      firstBill: around('2027-03-15'),
    });
  });

  test.each([
    ['year-end', '2026-12-21', '2026-12-31', '2027-01-01', '2027-01-31'],
    ['Golden Week', '2027-04-20', '2027-05-02', '2027-05-03', '2027-06-02'],
    ['September 2026', '2026-09-01', '2026-09-18', '2026-09-19', '2026-10-18'],
    ['a first bill in February 2028', '2028-01-10', '2028-01-31', '2028-02-01', '2028-02-29'],
    ['the leap day', '2028-02-10', '2028-02-28', '2028-02-29', '2028-03-28'],
  ])('runs by the calendar, holidays or not: %s', (_, appliedOn, nextReading, firstDay, firstBill) => {
    expect(startOf(heating, { appliedOn, nextReading })).toMatchObject({
      firstDay: on(firstDay),
      firstBill: around(firstBill),
    });
  });

  test('is unknown without a reading day or a rule', () => {
    expect(startOf(heating, { nextReading: undefined })).toBeUndefined();
    expect(startOf({})).toBeUndefined();
  });
});

describe('moving in', () => {
  const moveIn = '2027-01-05';

  test.each(Object.entries({ heating, cogeneration, miyazaki }))(
    '%s starts that day only if accepted by then',
    (_, terms) => {
      expect(startOf(terms, { moveIn, acceptedOn: moveIn })).toEqual({
        firstDay: on(moveIn),
        onMoveIn: true,
        firstBill: on('2027-01-15'),
      });
      expect(startOf(terms, { moveIn, acceptedOn: '2027-01-06' }).firstDay).toEqual(on('2027-01-16'));
    },
  );

  test('Kanazawa starts that day even if accepted later, until a bill has been read', () => {
    expect(startOf(kanazawa, { moveIn, acceptedOn: '2027-01-06' }).firstDay).toEqual(on(moveIn));
    expect(startOf(kanazawa, { moveIn, acceptedOn: '2027-01-16' }).firstDay).toEqual(around('2027-02-16'));
    expect(startOf(kanazawa, { moveIn: '2026-10-01' }).firstDay).toEqual(on('2027-01-16'));
  });

  test('Tsuyama has no exception for it', () => {
    expect(startOf(tsuyama, { moveIn })).toMatchObject({ firstDay: on('2027-01-16'), onMoveIn: false });
  });

  test('gives the first day without a reading day', () => {
    expect(startOf(heating, { moveIn, nextReading: undefined })).toEqual({
      firstDay: on(moveIn),
      onMoveIn: true,
    });
  });
});

describe('term', () => {
  test('Tsuyama counts from the month of application, Miyazaki from the month of the change', () => {
    // Applied in December 2026: January is the first month and December 2027 the twelfth.
    expect(termOf(tsuyama)).toEqual({
      first: { month: '2027-12', lastDay: around('2027-12-15') },
      renewsOn: around('2027-12-16'),
      renewed: { month: '2028-12', lastDay: around('2028-12-15') },
    });
    // Changed in January 2027: February is the first month and January 2028 the twelfth.
    expect(termOf(miyazaki)).toMatchObject({
      first: { lastDay: around('2028-01-15') },
      renewsOn: around('2028-01-16'),
      renewed: { month: '2029-01' },
    });
  });

  test('a change at a reading on 31 December belongs to December', () => {
    expect(termOf(miyazaki, { nextReading: '2026-12-31' })).toMatchObject({
      first: { month: '2027-12' },
      renewsOn: around('2028-01-01'),
    });
  });

  test('a new supply counts from its first day', () => {
    expect(termOf(miyazaki, { moveIn: '2026-12-25' }).first.month).toBe('2027-12');
  });

  test('ends on the leap day in February 2028', () => {
    expect(termOf(tsuyama, { appliedOn: '2027-02-28', nextReading: '2027-03-30' })).toMatchObject({
      first: { lastDay: around('2028-02-29') },
      renewsOn: around('2028-03-01'),
    });
  });

  test('has a month but no day without a reading day', () => {
    expect(termOf(tsuyama, { nextReading: undefined }).first).toEqual({ month: '2027-12' });
    expect(termOf(miyazaki, { nextReading: undefined })).toBeUndefined();
  });

  test('is left out where there is none, or it would end before it starts', () => {
    expect([heating, cogeneration, kanazawa].map((terms) => termOf(terms))).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(termOf(tsuyama, { moveIn: '2028-03-01', nextReading: '2028-03-15' })).toBeUndefined();
  });
});

describe('first year', () => {
  test('runs from the acceptance', () => {
    expect(contractDates(kanazawa, { ...USUAL, acceptedOn: '2026-12-24' }).firstYearOver).toBe('2027-12-24');
  });

  test.each([
    ['2027-02-28', '2028-02-29'],
    ['2028-02-28', '2029-02-28'],
    ['2028-02-29', '2029-02-28'],
  ])('from %s ends on %s', (day, expected) => {
    expect(monthsAfter(day, 12)).toBe(expected);
  });
});

describe('leaving', () => {
  test.each(Object.entries({ heating, cogeneration }))(
    '%s ends at the first reading from the notice',
    (_, terms) => {
      expect(leave(terms, '2027-01-15').lastDay).toEqual(on('2027-01-15'));
      expect(leave(terms, '2027-06-15').lastDay).toEqual(around('2027-06-15'));
      // The bar applies however long the plan was held.
      expect(leave(terms, '2030-12-16')).toEqual({
        lastDay: around('2031-01-15'),
        nextDay: around('2031-01-16'),
        barredBefore: around('2032-01-16'),
      });
      expect(leave(terms, '2027-06-15', { nextReading: undefined })).toBeUndefined();
    },
  );

  test('Kanazawa ends on the day, and bars only one who leaves in the first year', () => {
    expect(leave(kanazawa, '2027-12-20')).toMatchObject({
      lastDay: on('2027-12-20'),
      barredBefore: on('2028-12-21'),
    });
    expect(leave(kanazawa, '2027-12-21').barredBefore).toBeUndefined();
  });

  test.each([
    ['Miyazaki', miyazaki, '2028-01-15', '2029-01-15'],
    ['Tsuyama', tsuyama, '2027-12-15', '2028-12-15'],
  ])('%s bars one who leaves during any term, but not at its end', (_, terms, firstEnd, secondEnd) => {
    expect(leave(terms, '2027-06-15').barredBefore).toEqual(on('2028-06-16'));
    expect(leave(terms, firstEnd).barredBefore).toBeUndefined();
    expect(leave(terms, '2028-06-10').barredBefore).toEqual(on('2029-06-11'));
    expect(leave(terms, secondEnd).barredBefore).toBeUndefined();
  });
});

describe('discounts', () => {
  test('end at the first reading from the request, and start or change the day after', () => {
    const dates = contractDates(heating, USUAL);
    expect(switchAtReading(dates, '2027-01-15')).toEqual({
      lastDay: on('2027-01-15'),
      nextDay: on('2027-01-16'),
    });
    expect(switchAtReading(dates, '2027-01-16')).toEqual({
      lastDay: around('2027-02-15'),
      nextDay: around('2027-02-16'),
    });
  });
});

describe('wrong dates', () => {
  test.each([
    [{ nextReading: '2026-12-20' }, { code: 'too-early', field: 'nextReading', other: 'appliedOn' }],
    [{ acceptedOn: '2026-12-20' }, { code: 'too-early', field: 'acceptedOn', other: 'appliedOn' }],
    [{ moveIn: '2027-01-16' }, { code: 'too-early', field: 'nextReading', other: 'moveIn' }],
    [{ nextReading: '2027-02-15' }, { code: 'not-next-reading', otherDay: '2026-12-21' }],
  ])('%o is refused', (change, problem) => {
    expect(attempt(() => startOf(heating, change)).problem).toMatchObject(problem);
  });

  test.each(Object.entries({ heating, kanazawa }))('%s refuses a notice before the contract', (_, terms) => {
    expect(attempt(() => leave(terms, '2026-12-20')).problem).toMatchObject({
      code: 'too-early',
      field: 'noticeOn',
    });
  });
});
