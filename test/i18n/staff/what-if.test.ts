import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { BLANK_INPUTS } from '../../../src/advice/inputs.ts';
import { withThinking } from '../../../src/advice/what-if/thinking.ts';
import { visitsCsv } from '../../../src/i18n/staff/csv.ts';
import { QUOTE_WORDS } from '../../../src/i18n/staff/quote.ts';
import { quoteOf } from '../../../src/storage/quoting.ts';
import { adviceFor, flat, inputFor, simple } from '../../advice/what-if/support.ts';

const advice = adviceFor(flat(60), { supplier: 'test' }, simple);

// This home saves 131,682 yen a year, as fuel-cell.test.ts works out, and so 1,580,184 in twelve.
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

test('what a home is thinking of has columns of its own, apart from what it has and from a fuel cell’s', () => {
  const change = { prices: { 'condensing-heater': '20万' } };
  const inputs = withThinking({ ...BLANK_INPUTS, bathDryer: 'yes', change }, ['condensing-heater']);
  const visit = {
    name: '',
    note: '',
    date: '2026-12-21',
    inputs,
    quote: quoteOf(QUOTE_WORDS, advice, inputs),
  };
  const [row] = Papa.parse(visitsCsv([visit], 'ja'), { header: true }).data;
  // 720 × 0.126 = 91 m³ at 200 yen is 18,200 a year, and 200,000 ÷ 18,200 is 10.99.
  expect(row).toMatchObject({
    設備: '浴室暖房乾燥機',
    検討中のもの: 'エコジョーズ',
    '変わった場合の年間おトク額(円・目安)': '18000',
    '変わった場合の回収年数(目安)': '11',
    エネファームの試算: '',
  });
});
