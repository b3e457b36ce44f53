import { expect, test } from 'vitest';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';
import { describeProblem } from '../../src/i18n/engine/problems.ts';
import { billInputOf } from '../../src/advice/bill-input.ts';
import { calculate } from '../../src/ui/details/bill/calculate.ts';
import { catalog, supplier, TODAY } from '../support/catalog.ts';

const customerOf = (id) => ({ catalog, supplier: supplier(id), today: TODAY, contract: { plan: 'general' } });

function outcomeAt(id, typed) {
  const customer = customerOf(id);
  return calculate(customer, billInputOf(customer, BLANK_INPUTS.months, typed));
}
const miyazaki = (typed) => outcomeAt('miyazaki-gas', { usage: '15', ...typed });
const nagano = (typed) => outcomeAt('nagano-toshi-gas', { fuel: 'adjustment', adjustment: '0', ...typed });
const totalOf = ({ priced }) => priced.bill.total.toNumber();

const AUGUST = { fuel: 'adjustment', adjustment: '49.56', periodEnd: '2023-08-20' };
const PART = { usage: '10', periodStart: '2023-01-12', periodEnd: '2023-01-31' };

// 5,974 and 4,772 yen were printed by the supplier: test/engine/bill-check.test.ts has the sources.
test.each([
  ['the recorded prices', { periodEnd: '2023-01-20' }, 5974],
  ['an average price', { fuel: 'average', average: '143,800' }, 5974],
  ['import prices', { fuel: 'prices', lng: '152790', propane: '97440' }, 5974],
  ['an adjustment, less the month’s subsidy', AUGUST, 4772],
  // 752.40 + 298.02 × 15 = 5,222.70.
  ['an adjustment with no subsidy', { ...AUGUST, subsidy: '0' }, 5222],
  // 752.40 × 20 ÷ 30 + 348.16 × 10 = 3,983.20.
  ['a part month', PART, 3983],
  // A last bill on eco-e pays the whole 752.40.
  ['a last bill', { ...PART, contract: { plan: 'eco-e' }, kind: 'closing' }, 4234],
])('one bill from %s', (_, typed, total) => {
  expect(totalOf(miyazaki(typed))).toBe(total);
});

test.each([
  ['a month with no fuel prices', {}, { field: 'fuel', blank: true }],
  ['a missing import price', { fuel: 'prices', lng: '152790' }, { field: 'propane', blank: true }],
  ['an unreadable subsidy', { ...AUGUST, subsidy: 'x' }, { field: 'subsidy' }],
  ['a half-typed date', { ...PART, periodStart: '?' }, { field: 'periodStart' }],
  ['a period that ends before it starts', { ...PART, periodStart: '2023-02-01' }, { field: 'periodEnd' }],
  ['payment before the reading', { ...AUGUST, paidOn: '2023-08-19' }, { field: 'paidOn' }],
])('%s gives no bill, and names its field', (_, typed, hitch) => {
  expect(miyazaki(typed)).toEqual({ hitch: expect.objectContaining(hitch) });
});

test('a discount and late payment', () => {
  const typed = {
    contract: { plan: 'hot-water-heating', discount: 'set' },
    usage: '40',
    periodEnd: '2026-12-01',
    paidOn: '2027-01-14',
  };
  // 1,027.99 + 163.03 × 40 = 7,549.19, less 4% (301): 7,248, of which 658 is tax.
  expect(totalOf(nagano(typed))).toBe(7248);
  // Day 30 is 31 December, and the banks open on 4 January. 6,590 × 0.0274% × 10 days = 18.06.
  expect(String(nagano(typed).priced.payment.value.lateCharge)).toBe('18');
  expect(String(nagano({ ...typed, delayed: true }).priced.payment.value.lateCharge)).toBe('0');
  const { problem } = nagano({ ...typed, paidOn: '', periodEnd: '2026-06-15' });
  expect(describeProblem(problem).ja).toContain('計算できるのは2026年7月1日以降');
});

test('a period that began before a revision takes the earlier table', () => {
  const typed = { contract: { plan: 'cogeneration' }, usage: '20', periodEnd: '2019-10-31' };
  // At 10%: 712.80 + 116.00 × 20 = 3,032.80. On the 8% table: 699.84 + 113.91 × 20 = 2,978.04.
  expect(totalOf(nagano(typed))).toBe(3032);
  expect(totalOf(nagano({ ...typed, periodStart: '2019-10-01' }))).toBe(2978);
});

test('it starts from the latest slip', () => {
  const draftFor = (slip, typed = {}) =>
    billInputOf(customerOf('miyazaki-gas'), BLANK_INPUTS.months.with(10, { usage: '58', ...slip }), typed);
  expect(draftFor({})).toMatchObject({ usage: '58', periodStart: '', periodEnd: '2026-11-30' });
  const period = { periodStart: '2026-10-15', periodEnd: '2026-11-13' };
  expect(draftFor(period)).toMatchObject({ usage: '58', ...period });
  expect(draftFor(period, { periodEnd: '2026-12-14' })).toMatchObject({ usage: '', periodStart: '' });
});
