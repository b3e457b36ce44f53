import { expect, test } from 'vitest';
import { rateOf, totalOf } from '../../src/i18n/staff/outcomes.ts';
import { byMonth, byReason, byStaff, onceEach, tallyOf } from '../../src/storage/outcomes.ts';
import { savingTold } from '../../src/storage/quote.ts';

const told = (yen, guide = false) => ({ saving: { yen, guide } });
const VISITS = [
  { staff: '鈴木 一郎', date: '2026-12-01', outcome: 'applied', quote: told('55162') },
  { staff: '鈴木　一郎', date: '2026-12-31', outcome: 'declined', reason: 'moving', quote: told('1000') },
  { staff: '鈴木一郎', date: '2027-01-01', outcome: 'thinking', quote: { verdict: { kind: 'stay' } } },
  { staff: '佐藤', date: '2027-01-05', outcome: 'applied', quote: told('12000', true) },
  { staff: '佐藤', date: '2027-01-06', outcome: 'applied', quote: told('58917') },
  { date: '2026-11-30', outcome: 'declined' },
  { staff: '北地区', date: '2026-10-01', planned: told('99999') },
];
const lineOf = (tally) => [
  tally.visits,
  tally.applied,
  rateOf(tally),
  totalOf(tally.quoted).ja,
  totalOf(tally.quotedToApplicants).ja,
  tally.planned,
];

test('a planned visit is no visit yet, and a total with a guide in it is rounded', () => {
  // 55,162 + 1,000 + 12,000 + 58,917 = 127,079, of which 126,079 went to applicants.
  expect(lineOf(tallyOf(VISITS))).toEqual([6, 3, '50.0%', '約127,100円', '約126,100円', 1]);
});

test('by staff member, however the name is spaced', () => {
  expect(byStaff(VISITS).map((tally) => [tally.staff, ...lineOf(tally)])).toEqual([
    ['佐藤', 2, 2, '100.0%', '約70,900円', '約70,900円', 0],
    ['鈴木 一郎', 3, 1, '33.3%', '56,162円', '55,162円', 0],
    ['', 1, 0, '0.0%', '0円', '0円', 0],
    ['北地区', 0, 0, '—', '0円', '0円', 1],
  ]);
});

test('by the month of the visit', () => {
  expect(byMonth(VISITS).map((tally) => [tally.month, tally.visits, rateOf(tally)])).toEqual([
    ['2026-11', 1, '0.0%'],
    ['2026-12', 2, '50.0%'],
    ['2027-01', 3, '66.7%'],
  ]);
});

test('by the reason for declining', () => {
  expect(byReason(VISITS)).toEqual([
    { reason: 'moving', count: 1 },
    { reason: '', count: 1 },
  ]);
});

test.each([
  ['switch', '年間71,057円おトク', { yen: '71057', guide: false }],
  ['switch', '年間約9,400円おトク（専用住宅なら）', { yen: '9400', guide: true }],
  ['no-plans', '一般料金で年間84,000円（比べていないプランあり）', undefined],
])('an earlier release’s %s quote, "%s", gives its saving', (kind, ja, saving) => {
  expect(savingTold({ verdict: { kind, brief: { ja } } })).toEqual(saving);
});

test('a call with nobody home is no visit, and a what-if’s saving is counted apart', () => {
  const tally = tallyOf([
    { outcome: 'absent', quote: told('9000') },
    { outcome: 'applied', quote: { ...told('1000'), fuelCell: { saving: '60000' } } },
  ]);
  expect(lineOf(tally)).toEqual([1, 1, '100.0%', '1,000円', '1,000円', 0]);
  expect(tally).toMatchObject({ absent: 1, whatIfs: { visits: 1, applied: 1 } });
});

const call = (date, outcome, yen, { usage = '30', ...notes }) => ({
  id: `${date} ${yen}`,
  name: '',
  date,
  outcome,
  quote: told(yen),
  inputs: { supplier: 'test', months: [{ usage }] },
  ...notes,
});

test('a revisited household has one outcome and one saving', () => {
  const visits = onceEach([
    call('2026-12-25', 'thinking', '70000', { customerNumber: '50', name: '甲野 一' }),
    call('2027-01-20', 'declined', '71000', { customerNumber: '５０', name: '甲野', reason: 'moving' }),
    call('2026-12-26', 'applied', '5000', { customerNumber: '51' }),
    call('2027-01-21', 'applied', '6000', { customerNumber: '51' }),
  ]);
  expect(lineOf(tallyOf(visits))).toEqual([4, 1, '25.0%', '76,000円', '5,000円', 0]);
  expect(tallyOf(visits)).toMatchObject({ thinking: 0, declined: 1, superseded: 2 });
  expect(byMonth(visits).map(({ quoted }) => totalOf(quoted).ja)).toEqual(['5,000円', '71,000円']);
});

const FUEL_CELL = { quote: { ...told('1000'), fuelCell: {} } };

test.each([
  ['a withdrawal', [['applied'], ['withdrawn']], { applied: 0, declined: 1 }],
  ['applying again', [['applied'], ['withdrawn'], ['applied']], { applied: 1, declined: 0 }],
  ['a second one', [['applied'], ['applied']], { applied: 1, superseded: 1 }],
  ['a courtesy call', [['applied'], [undefined], ['absent']], { applied: 1 }],
  [
    'declining something else',
    [
      ['applied', FUEL_CELL],
      ['declined', FUEL_CELL],
    ],
    { applied: 1, declined: 0 },
  ],
  [
    'a what-if and then a withdrawal',
    [['applied'], ['thinking', FUEL_CELL], ['withdrawn', FUEL_CELL]],
    { applied: 0, declined: 1, whatIfs: { applied: 0 } },
  ],
])('an application followed by %s', (_, calls, tally) => {
  const visits = calls.map(([outcome, more], at) =>
    call(`2027-0${at + 1}-01`, outcome, '1000', { name: '田中', ...more }),
  );
  expect(tallyOf(onceEach(visits))).toMatchObject(tally);
});

test.each([
  [{ name: '田中' }, { name: '田中様' }, 1],
  [{ name: '田中' }, { name: '田中', usage: '31' }, 0],
  [{ name: '田中', address: '本町1' }, { name: '田中', address: '本町１', usage: '31' }, 1],
  [{ name: '田中', address: '本町1' }, { name: '田中', address: '本町2' }, 0],
  [{ name: '田中', customerNumber: '1' }, { name: '佐藤', customerNumber: '1' }, 0],
  [{ name: '田中' }, { name: '田中', customerNumber: '555', address: '本町1' }, 1],
  [{ name: '田中', customerNumber: '556' }, { name: '田中', customerNumber: '555' }, 1],
  [
    { name: '田中' },
    { name: '田中', inputs: { supplier: 'test', months: [{ usage: '30' }, { usage: '41' }] } },
    1,
  ],
  [{}, {}, 0],
])('of visits to %o and %o, %i is superseded', (one, other, superseded) => {
  const visits = [call('2026-12-01', 'thinking', '1', one), call('2027-01-01', 'applied', '2', other)];
  expect(tallyOf(onceEach(visits))).toMatchObject({ superseded });
});

test('an application for another plan than the advised one counts at that plan’s saving', () => {
  const appliedFor = { key: 'own', plan: { ja: '自社', en: 'Ours' }, saving: { yen: '5100', guide: false } };
  const tally = tallyOf([{ date: '2027-01-05', outcome: 'applied', quote: told('7400'), appliedFor }]);
  expect(totalOf(tally.quotedToApplicants).ja).toBe('5,100円');
});
