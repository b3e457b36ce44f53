import { expect, test } from 'vitest';
import { BLANK_INPUTS } from '../../../src/advice/inputs.ts';
import { QUOTE_WORDS } from '../../../src/i18n/staff/quote.ts';
import { quoteOf } from '../../../src/storage/quoting.ts';
import { adviceFor, flat, inputFor, simple } from '../../advice/fuel-cell/support.ts';

const advice = adviceFor(flat(60), { supplier: 'test' }, simple);

// This home saves 131,682 yen a year, as weigh.test.ts works out, and so 1,580,184 in twelve.
test.each([
  [440, '400', '約400円のおトク'],
  [-760, '-800', '約800円の損'],
  [1_449, '1400', '約1,400円のおトク'],
  [-123_456, '-120000', '約120,000円の損'],
])('a balance of %i yen is recorded as it was shown', (left, recorded, shown) => {
  const fuelCell = inputFor(flat(400), { adjustment: '-9.18', price: String(1_580_184 - left) });
  const { balance, sentence } = quoteOf(QUOTE_WORDS, advice, {
    ...BLANK_INPUTS,
    considering: true,
    fuelCell,
  }).fuelCell;
  expect([balance, sentence.ja]).toEqual([recorded, expect.stringContaining(shown)]);
});
