import { describe, expect, test } from 'vitest';
import { nationalHolidays } from '../../../src/catalog/holidays.ts';
import { priceBill } from '../../../src/engine/bill.ts';
import { contractDates } from '../../../src/engine/contract-dates.ts';
import { Decimal } from '../../../src/engine/decimal.ts';
import { findPlan } from '../../../src/engine/lookup.ts';
import { nearestRate } from '../../../src/engine/nearest-rate.ts';
import { deadlineFor } from '../../../src/engine/payment.ts';
import { PROVISIONS } from '../../../src/engine/terms.ts';
import { scheduleRows } from '../../../src/i18n/details/terms/dates.ts';
import { deadlineRow, lateRows } from '../../../src/i18n/details/terms/payment.ts';
import {
  bindingStatements,
  cautionStatements,
  requirementStatements,
  startStatements,
} from '../../../src/i18n/details/terms/terms.ts';
import { catalog, supplier } from '../../support/catalog.ts';

const HEATING = 'nagano-toshi-gas/hot-water-heating';
const COGENERATION = 'nagano-toshi-gas/cogeneration';
const KANAZAWA = 'kanazawa/cogeneration';
const MIYAZAKI = 'miyazaki-gas/eco-e';
const TSUYAMA = 'tsuyama-gas/fuel-cell';

function editionOf(name) {
  const [id, plan] = name.split('/');
  return findPlan(supplier(id), plan).latest;
}

const PARTS = [startStatements, bindingStatements, requirementStatements, cautionStatements];
const statementsOf = (terms) => PARTS.flatMap((part) => part(terms));

describe('statements', () => {
  test.each([
    [
      HEATING,
      '§5(3) §9(1)〜(3)・(5)〜(9)',
      '§11(1)(3)(4) §2(2) §11(2)',
      '§12(1) §12(2) §9(8)・§11(2) §4(3)',
      '§5(4) §5(5)',
    ],
    [COGENERATION, '§5(3)', '§10(1)(3)(4) §2(2) §10(2)', '§11 §10(2) §4(4)', '§5(4) §5(5)'],
    [KANAZAWA, '§10(3)', '§7〜§9 §2(2) §13', '§13 §12 §12', '§6(3) §6(2) §6(4)'],
    [MIYAZAKI, 'estimated', '§5(3) §10(1) §7(3) §10(2)', '', '§5(4) §5(5) §5(6) §5(7)'],
    [TSUYAMA, '§5(3)', '§5(3) §9 §2(2)', '', '§5(4) §5(5)'],
  ])('%s files each clause as a start, a tie, a requirement or a caution', (name, ...expected) => {
    const cite = ({ cited }) => cited.clause ?? cited.source.grade;
    expect(PARTS.map((part) => part(editionOf(name).terms).map(cite).join(' '))).toEqual(expected);
  });

  test('every provision is shown exactly once', () => {
    const provisions = Object.fromEntries(PROVISIONS.map((clause) => [clause, { clause }]));
    expect(
      statementsOf({ provisions })
        .map(({ cited }) => cited.clause)
        .toSorted(),
    ).toEqual(PROVISIONS.toSorted());
    expect(statementsOf({})).toEqual([]);
  });

  test.each([
    [HEATING, 'You left this plan, and want to start this or another optional plan'],
    [KANAZAWA, 'You left this or another optional plan in its first year, and want to start this or another'],
    [MIYAZAKI, 'You left this or another optional plan during its term, and want to start this plan'],
    [TSUYAMA, 'You left this plan during its term, and want to start this plan'],
  ])('%s says whom its bar concerns, and the exception', (name, opening) => {
    const [{ text }] = cautionStatements(editionOf(name).terms);
    expect(text.en).toContain(opening);
    expect(text.ja).toContain('改築');
  });
});

describe('dates', () => {
  const rowsOf = (name) => {
    const { terms } = editionOf(name);
    return scheduleRows(terms, contractDates(terms, { appliedOn: '2026-12-21', nextReading: '2027-01-15' }));
  };

  test('only later readings are approximate', () => {
    expect(rowsOf(TSUYAMA).map(({ value }) => value.ja)).toEqual([
      '2027年1月16日',
      '2027年2月15日ごろの検針分',
      '2027年12月15日ごろの検針日',
      '2027年12月16日ごろから、2028年12月の検針日まで',
      '2027年12月の満了時なら制限なし',
    ]);
  });

  test('a bar on changing plan in the first year has its day', () => {
    expect(rowsOf(KANAZAWA).at(-1).value.ja).toBe('2027年12月21日から制限なし');
  });

  test('what follows from an assumed start day is marked', () => {
    expect(rowsOf(MIYAZAKI).filter(({ assumed }) => assumed)).toHaveLength(4);
    expect(rowsOf(TSUYAMA).filter(({ assumed }) => assumed)).toEqual([]);
  });
});

describe('paying late', () => {
  test.each([
    ['year-end', '2026-12-11', '2027年1月4日（月）'], // + 20 is 31 December
    ['Golden Week', '2027-04-13', '2027年5月6日（木）'], // + 20 is 3 May
    ['September 2026', '2026-08-30', '2026年9月24日（木）'], // + 20 is Saturday the 19th
    ['February 2028', '2028-02-09', '2028年2月29日（火）'],
  ])('names the deadline at %s', (_, reading, expected) => {
    const { payment } = editionOf(TSUYAMA);
    const deadline = deadlineFor(catalog, nationalHolidays, payment, reading);
    expect(deadlineRow(payment, reading, deadline).value.ja).toBe(expected);
  });

  const costs = (name, estimated) => {
    const { supplier: id, plan, payment } = editionOf(name);
    const request = { supplier: supplier(id), plan, period: { end: '2027-02-28' }, subsidy: new Decimal(0) };
    const bill = priceBill(nearestRate(catalog, request).rate, new Decimal(104));
    return lateRows(payment, bill, estimated).map(({ value }) => value.ja);
  };

  test('gives the surcharge in yen, rounded when it is an estimate', () => {
    // 3,532.98 + 138.49 × 104 → 17,935; × 1.03 → 18,473.
    expect(costs(TSUYAMA, false)).toEqual(['17,935円', '538円の上乗せ']);
    expect(costs(TSUYAMA, true)).toEqual(['約17,900円', '約540円の上乗せ']);
  });

  test('gives the interest for 10 and 30 days', () => {
    // 2,416.97 + 122.45 × 104 → 15,151, less tax of 1,377 is 13,774; × 0.0274% is 3.774 a day.
    expect(costs(COGENERATION, false)).toEqual(['15,151円', '37円の上乗せ', '113円の上乗せ']);
  });
});
