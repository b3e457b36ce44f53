import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { visitsCsv } from '../../src/i18n/staff/csv.ts';
import { planLine, quoteOf } from '../../src/i18n/staff/quote.ts';
import { evaluate } from '../../src/advice/evaluate.ts';
import { causesOf, quoteSchema } from '../../src/storage/quote.ts';
import { sampleInputs } from '../../src/advice/sample.ts';
import { catalog, TODAY } from '../support/catalog.ts';
import { sample } from './support.ts';

const inputs = sampleInputs(catalog);
const quoteFor = (change, today = TODAY) =>
  quoteOf(evaluate(catalog, { ...inputs, ...change }, today).advice);
const quote = quoteFor({});

// Miyazaki at April 2026's prices. The plan: 12 × 3,080 + 116.02 × 714 m³, less 7.28 dropped in flooring = 119,791.
// General: 9 months at 1,469.60 + 243.72 and 3 at 2,891.90 + 226.14, each floored = 190,848.
test('a quote holds the figures and what they rest on', () => {
  expect(quote).toMatchObject({ on: TODAY, from: '2027-01', to: '2027-12', fuelMonth: '2026-04' });
  expect(quote.plans.map((plan) => [planLine(plan).ja, plan.editions, plan.cost.grade])).toEqual([
    ['一般料金：年間190,848円', ['2019-10-01'], 'published'],
    ['エコeプラン：年間119,791円（71,057円おトク）', ['2019-10-01'], 'published'],
  ]);
});

test.each(catalog.suppliers.map(({ id }) => id))('a quote for %s can be stored', (supplier) => {
  const made = quoteFor({ supplier, meter: '' });
  expect(quoteSchema.parse(made)).toEqual(made);
});

test('no saving is promised for a plan that the home cannot take, and an estimate is rounded', () => {
  const [, plan] = quote.plans;
  expect(planLine({ ...plan, eligibility: 'ineligible' }).ja).toBe(
    'エコeプラン：年間119,791円（対象外です）',
  );
  expect(planLine({ ...plan, cost: { ...plan.cost, estimated: true } }).ja).toBe(
    'エコeプラン：年間約119,800円（約71,000円おトク）',
  );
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

test('the list as CSV has the quoted figures, and a name stays text', () => {
  const visits = [
    { date: TODAY, name: '=1+1', note: 'a,\n"b"', quote },
    { date: TODAY, name: '途中', note: '' },
  ];
  const [header, first, second] = Papa.parse(visitsCsv(visits, 'ja')).data;
  expect(first.slice(0, 4)).toEqual([TODAY, "'=1+1", 'a,\n"b"', '宮崎ガス']);
  expect(first.slice(5, 10)).toEqual(['エコeプラン', '190848', '119791', '71057', '']);
  expect(second).toHaveLength(header.length);
});
