import { expect, test } from 'vitest';
import { planLines, QUOTE_WORDS } from '../../src/i18n/staff/quote.ts';
import { quoteOf } from '../../src/storage/quoting.ts';
import { evaluate } from '../../src/advice/evaluate.ts';
import { causesOf, quoteSchema } from '../../src/storage/quote.ts';
import { MIYAZAKI_SAMPLE } from '../advice/support.ts';
import { catalog, TODAY } from '../support/catalog.ts';
import { sample } from './support.ts';

const inputs = MIYAZAKI_SAMPLE;
const quoteFor = (change, today = TODAY) =>
  quoteOf(QUOTE_WORDS, evaluate(catalog, { ...inputs, ...change }, today).advice);
const quote = quoteFor({});

// Miyazaki at April 2026's prices. The plan: 12 × 3,080 + 116.02 × 714 m³, less 7.28 dropped in flooring = 119,791.
// General: 9 months at 1,469.60 + 243.72 and 3 at 2,891.90 + 226.14, each floored = 190,848.
test('a quote holds the figures and what they rest on', () => {
  expect(quote).toMatchObject({ on: TODAY, from: '2027-01', to: '2027-12', fuelMonth: '2026-10' });
  expect(quote.plans.map((plan, at) => [planLines(quote)[at].ja, plan.editions, plan.cost.grade])).toEqual([
    ['一般料金：年間190,848円', ['2019-10-01'], 'published'],
    ['エコeプラン：年間119,791円（71,057円おトク）', ['2019-10-01'], 'published'],
  ]);
});

test.each(catalog.suppliers.map(({ id }) => id))('a quote for %s can be stored', (supplier) => {
  const made = quoteFor({ supplier, meter: '' });
  expect(quoteSchema.parse(made)).toEqual(made);
});

const linesWith = (change) =>
  planLines({ plans: quote.plans.with(1, { ...quote.plans[1], ...change }) }).map(({ ja }) => ja);

test('a plan that the home cannot take has no amount, and an open question keeps its yen', () => {
  expect(linesWith({ eligibility: 'ineligible' })[1]).toBe('エコeプラン：対象外です');
  expect(linesWith({ eligibility: 'unknown' })[1]).toBe(
    'エコeプラン：年間119,791円（71,057円おトク、条件は未確認）',
  );
});

test('one guide rounds every line, so that they add up', () => {
  // 190,848 less a saving of 71,057.
  expect(linesWith({ cost: { ...quote.plans[1].cost, estimated: true } })).toEqual([
    '一般料金：年間約190,800円',
    'エコeプラン：年間約119,700円（約71,100円おトク）',
  ]);
});

test('causes are named only when the figures differ', () => {
  const causes = (now, tariffs = []) => causesOf({ quote, tariffs: [] }, { quote: now, tariffs });
  const repriced = (change) => ({
    ...quote,
    plans: quote.plans.map((plan) => ({ ...plan, ...change, cost: { ...plan.cost, annual: '1' } })),
  });
  expect(causes(quoteFor({}, '2027-03-01'))).toEqual([]);
  expect(causes(quoteFor({ fuel: { kind: 'recorded', month: '2026-03' } }, '2027-03-01'))).toEqual([
    'fuel',
    'months',
  ]);
  expect(causes(repriced({ editions: ['2027-01-01'] }))).toEqual(['editions']);
  expect(causes(repriced(), sample('visit-v1.json').tariffs)).toEqual(['entered']);
  expect(causes(repriced())).toEqual(['data']);
});

test('a changed unit price is not put down to the fuel prices that changed with it', () => {
  const then = { quote, tariffs: [] };
  const costing = (annual, fuelMonth = quote.fuelMonth) => ({
    ...quote,
    fuelMonth,
    plans: quote.plans.map((plan) => ({ ...plan, cost: { ...plan.cost, annual } })),
  });
  const causes = (annual) => causesOf(then, { quote: costing(annual, '2027-01'), tariffs: [] }, costing('1'));
  expect([causes('1'), causes('2')]).toEqual([['data'], ['data', 'fuel']]);
});
