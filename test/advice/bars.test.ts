import { expect, test } from 'vitest';
import { barsOf } from '../../src/advice/bars.ts';
import { evaluated, FUEL_CELL } from './support.ts';

// The years' costs are those of test/cases/comparisons.jsonl.

const bars = (supplier, answers) =>
  barsOf(evaluated(supplier, answers).advice).map(
    ({ yen, guide, today }) => `${guide ? 'about ' : ''}${yen}${today ? ' today' : ''}`,
  );

test('the plan to take comes first, then today’s, to the yen', () => {
  expect(bars('miyazaki-gas', FUEL_CELL)).toEqual(['119791', '190848 today']);
});

test('guides are rounded so that they differ by the saving that is announced', () => {
  // 192,390 − 124,475 = 67,915, which is announced as 68,000.
  expect(bars('kanazawa', FUEL_CELL)).toEqual(['about 124400', 'about 192400 today']);
});

test('a home that should stay sees its own plan first, then the dearer one', () => {
  expect(bars('tsuyama-gas', { ...FUEL_CELL, plan: 'fuel-cell' })).toEqual(['141272 today', '196430']);
});

test('a home that no longer qualifies sees what it will pay, then what it pays', () => {
  const home = { ...FUEL_CELL, generator: 'gas-engine', plan: 'fuel-cell' };
  expect(bars('tsuyama-gas', home)).toEqual(['196430', '141272 today']);
});

test('a plan that the home cannot take has no bar', () => {
  expect(bars('tsuyama-gas', { ...FUEL_CELL, generator: 'gas-engine' })).toEqual([]);
});
