import { expect, test } from 'vitest';
import { evaluate } from '../../src/advice/evaluate.ts';
import { QUOTE_WORDS } from '../../src/i18n/staff/quote.ts';
import { readBackup } from '../../src/storage/backup.ts';
import { customerKey } from '../../src/storage/customer.ts';
import { quoteOf } from '../../src/storage/quoting.ts';
import { overviewOf } from '../../src/ui/staff/office/worker/overview.ts';
import { EVERYBODY, queriesOn } from '../../src/ui/staff/office/worker/query.ts';
import { isWorthAVisit } from '../../src/ui/staff/office/worker/query.ts';
import { rankFile } from '../../src/ui/staff/office/worker/ranked-file.ts';
import { sample, yearInputs } from '../prospects/support.ts';
import { catalog, files, TODAY } from '../support/catalog.ts';

const job = { year: yearInputs('tsuyama-gas'), columns: {}, bundled: files, entered: [], today: TODAY };
const rank = (blob, report = () => {}) => rankFile({ ...job, file: blob }, report);
const customers = new Blob([sample('customers-cp932.csv')]);
const { file } = await rank(customers);

test('the overview adds up the sample, and progress runs to its end', async () => {
  const done = [];
  const { outcome } = await rank(customers, (progress) => done.push(progress.done));
  expect(outcome.overview).toMatchObject({
    customers: 8,
    statuses: { switch: 2, ask: 1, stay: 2, unqualified: 1, doubt: 1, error: 1 },
    // 58,917 + 55,162
    saving: { yen: '114079', guide: false },
    staff: ['南地区', '北地区'],
  });
  expect(outcome.overview.plans.map(({ plan, counts }) => [plan, counts[0], counts[1] + counts[2]])).toEqual([
    ['fuel-cell', 2, 1],
  ]);
  expect(done).toEqual(done.toSorted());
  expect(done.at(-1)).toBe(1);
});

test('a planned visit gives at the door the saving that the office expected', async () => {
  const ranks = file.candidates(EVERYBODY, []).map(([place]) => place);
  const { backup } = await readBackup(new Blob([file.planned(ranks, 0, [])]));
  const told = ({ inputs }) => quoteOf(QUOTE_WORDS, evaluate(catalog, inputs, TODAY).advice).saving?.yen;
  expect(
    backup.visits.map((visit) => [visit.customerNumber, visit.planned.saving?.yen, told(visit)]),
  ).toEqual([
    ['0001-02', '58917', '58917'],
    ['0001-01', '55162', '55162'],
    ['0001-04', '55162', '55162'],
    ['0001-06', undefined, undefined],
  ]);
});

const callOf = (call) => ({ key: customerKey('tsuyama-gas', '０００１−０２'), name: '見本', ...call });
const APPLIED = { date: '2025-01-10', outcome: 'applied' };
const WITHDRAWN = { date: '2025-02-10', outcome: 'withdrawn' };
const ABSENT = { date: '2026-12-20', outcome: 'absent' };

test.each([
  [[{ ...WITHDRAWN, date: TODAY }], 2],
  [[APPLIED], 2],
  [[WITHDRAWN], 3],
  [[WITHDRAWN, APPLIED], 3],
  [[{ ...WITHDRAWN, outcome: 'declined' }, APPLIED], 2],
  [[ABSENT], 3],
  [[{ ...APPLIED, name: '別人' }], 3],
])('after the calls %j, picking all takes %i', (calls, candidates) => {
  const found = file.page({ ...EVERYBODY, staff: '北地区' }, 0, calls.map(callOf));
  expect(found).toMatchObject({ found: 4, candidates });
});

test('a visit under a customer’s number with another name is pointed out, and is not their last call', () => {
  const call = callOf({ ...APPLIED, name: '別人' });
  expect(file.page(EVERYBODY, 0, [call]).rows[0]).toMatchObject({ strayCall: call, lastCalls: [] });
});

test('the list and the planned visit tell of a call with nobody home, and of the last meeting', () => {
  const calls = [ABSENT, WITHDRAWN, APPLIED].map(callOf);
  expect(file.page(EVERYBODY, 0, calls).rows[0].lastCalls).toEqual(calls.slice(0, 2));
  expect(JSON.parse(file.planned([0], 0, calls)).visits[0].planned.remark.ja).toBe(
    '2026年12月20日訪問・不在。2025年2月10日訪問・申込の取り消し。',
  );
});

test('an application that stands is listed beside a later refusal', () => {
  const calls = [{ ...WITHDRAWN, outcome: 'declined' }, APPLIED].map(callOf);
  expect(file.page(EVERYBODY, 0, calls).rows[0].lastCalls).toEqual(calls);
});

test('a saving that the board would call slight is no reason for a visit', () => {
  expect([999, 1000].map((saving) => isWorthAVisit({ status: 'switch', saving }))).toEqual([false, true]);
});

test('a planned visit says what to ask, and not the whole condition', () => {
  expect(JSON.parse(file.planned([2], 0, [])).visits[0].planned.remark.ja).toBe(
    '訪問時に確認：ガスメーターの号数',
  );
});

test('an oversized file is refused unread', async () => {
  const { outcome } = await rank({ size: 301 * 2 ** 20 });
  expect(outcome.reason.en).toMatch(/more than 300 MB.*Split the file/);
});

const saver = (saving, more) => ({ status: 'switch', plan: 'a', staff: '', saving, ...more });

test('one huge saving falls in an open last band, and does not set the scale', () => {
  const savers = [saver(5_000_000), ...Array(100).fill(saver(4000)), saver(3999), saver(1)];
  const bands = overviewOf(savers).bands.map(({ from, to, counts }) => [from, to, counts[0]]);
  expect(bands).toHaveLength(9);
  expect([bands[0], ...bands.slice(-2)]).toEqual([
    [0, 500, 1],
    [3500, 4000, 1],
    [4000, undefined, 101],
  ]);
  expect(overviewOf([{ status: 'stay', staff: '' }]).bands).toEqual([]);
});

const find = queriesOn([
  saver(900, { customer: '10', name: 'ヤマダ', address: '本町10丁目', presentPlan: 'general' }),
  saver(500, { customer: '9', name: '佐藤', address: '', plan: 'general', presentPlan: 'a' }),
  saver(undefined, { customer: '11', name: '田中', address: '本町2丁目', status: 'stay', presentPlan: 'a' }),
]);

test.each([
  [{ order: 'customer' }, '9 10 11'],
  [{ order: 'address' }, '11 10 9'],
  [{ order: 'least-saving' }, '9 10 11'],
  [{ filter: 'overpaying' }, '9'],
  [{ plan: 'a' }, '10'],
  [{ search: 'やまだ　１０丁目' }, '10'],
  [{ search: '本町', filter: 'stay' }, '11'],
])('the list for %o is %s', (query, numbers) => {
  expect(find({ ...EVERYBODY, ...query }).map(({ prospect }) => prospect.customer)).toEqual(
    numbers.split(' '),
  );
});
