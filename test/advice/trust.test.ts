import { expect, test } from 'vitest';
import { isGuideBill } from '../../src/advice/trust.ts';
import { basisLine } from '../../src/i18n/advice/basis.ts';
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

// We estimate 33 m³ in July at 1,022.55 yen and some 190 yen a m³, or about 7,000 yen, and guess that the real prices are higher.
test.each([
  ['', '実際はもっとおトク'],
  ['9000', '実際はもっとおトク'],
  ['6000', 'おトク額はこれより少ない'],
])('with a bill of "%s", the estimate is said to err the way that the slip shows', (amount, said) => {
  const months = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81].map((usage, at) => ({
    usage: String(usage),
    ...(at === 6 && { amount }),
  }));
  const { advice } = evaluated('nagano-toshi-gas', {
    ...FUEL_CELL,
    generator: 'none',
    roomHeating: 'yes',
    months,
  });
  expect(basisLine(advice).ja).toContain(said);
});
