import { expect, test } from 'vitest';
import { BLANK_INPUTS, withMonth } from '../../src/advice/inputs.ts';
import { checkSlip } from '../../src/advice/slip-check.ts';
import { checkLine } from '../../src/i18n/advice/slip-check.ts';
import { evaluated } from './support.ts';

// Miyazaki in April 2026, less that month's subsidy of 6 yen.
// General: 1,469.60 + 237.72 × 67 = 17,396. Eco-e: 3,080 + 110.02 × 67 = 10,451.
const SLIP = { usage: '67', amount: '17396' };

const checked = (slip, answers) =>
  checkSlip(evaluated('miyazaki-gas', answers).customer, withMonth(BLANK_INPUTS, 4, slip), '2026-04');
const line = (...given) => checkLine(checked(...given));

test('a slip that our tariff gives agrees, however its figures are written', () => {
  expect(line({ usage: '６７㎥', amount: '17,396円' })).toMatchObject({
    agrees: true,
    text: { en: expect.stringContaining('to the yen') },
  });
});

test('it is held against the home’s own plan, and the gap is given', () => {
  const slip = { usage: '67', amount: '10451' };
  expect(line(slip, { plan: 'eco-e' }).agrees).toBe(true);
  expect(line(slip)).toMatchObject({ agrees: false, text: { en: expect.stringContaining('¥6,945 less') } });
});

test.each([{ usage: '' }, { amount: '' }, { usage: '6x' }, { unitPrice: 'abc' }, { basicCharge: '-1' }])(
  'nothing is said of a slip with %j',
  (change) => expect(checked({ ...SLIP, ...change })).toBeUndefined(),
);

test('its own dates count only if they are of its month', () => {
  const period = (periodStart, periodEnd) => checked({ ...SLIP, periodStart, periodEnd }).trial.period;
  expect(period('2026-03-13', '2026-04-12')).toEqual({ start: '2026-03-13', end: '2026-04-12' });
  expect(period('2026-03', '2026-04-12')).toEqual({ end: '2026-04-12' });
  expect(period('2025-03-13', '2025-04-12')).toEqual({ end: '2026-04-30' });
});

test('a month that we cannot price is said to be unconfirmed', () => {
  const early = checkSlip(
    evaluated('miyazaki-gas', {}).customer,
    withMonth(BLANK_INPUTS, 4, SLIP),
    '2010-04',
  );
  expect(checkLine(early)).toMatchObject({ agrees: false, text: { en: expect.stringContaining('cannot') } });
});
