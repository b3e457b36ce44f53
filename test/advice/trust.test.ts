import { expect, test } from 'vitest';
import { isGuideBill } from '../../src/advice/trust.ts';
import { evaluated, FUEL_CELL } from './support.ts';

function guidesOf(supplier, plan, answers) {
  const { advice } = evaluated(supplier, { ...FUEL_CELL, from: '2027-01', ...answers });
  return advice.comparison.plans
    .find(({ id }) => id === plan)
    .cost.bills.map((bill) => isGuideBill(advice, bill));
}

test('one bill is a guide on outdated or estimated prices, though its usage is known', () => {
  expect(guidesOf('nagano-toshi-gas', 'cogeneration')).toEqual(Array(12).fill(true));
  expect(guidesOf('nagano-toshi-gas', 'general')).toEqual(Array(12).fill(true));
});

test('on a contract’s prices, only the months that are estimated are guides', () => {
  const months = Array.from({ length: 12 }, (_, index) => ({ usage: index === 0 ? '96' : '' }));
  expect(guidesOf('tsuyama-gas', 'fuel-cell', { months })).toEqual([false, ...Array(11).fill(true)]);
});
