import { expect, test } from 'vitest';
import { readBackup, writePlanned } from '../../src/storage/backup.ts';
import { isUnsaved, notesOfVisit } from '../../src/storage/draft.ts';
import { carriedOutBy, isForSeveral, mergePlanned, planVisit } from '../../src/storage/planned.ts';
import { searchIn } from '../../src/storage/search.ts';
import { mergeVisits } from '../../src/storage/visit-merge.ts';
import { newVisit, readVisit, returnVisit, seemsReturn, workFirst } from '../../src/storage/visit.ts';
import { sample } from './support.ts';

const earlier = readVisit(sample('visit-v1.json'));
const { inputs } = earlier;
const NOW = Date.parse('2026-12-21T09:00+09:00');
const plan = (customerNumber, { yen = '1000', now = NOW, ...more } = {}) =>
  planVisit({ customerNumber, inputs, planned: { saving: { yen, guide: false } }, ...more }, now);
const made = (notes, over) =>
  newVisit({ inputs, tariffs: [], name: '', note: '', date: '2026-12-22', ...notes }, NOW + 1, over);
const merge = (here, incoming) =>
  mergePlanned(
    here,
    here.map(({ id }) => id),
    incoming,
  );
const NOTHING = { added: [], updated: [], known: 0, visited: 0 };

test('the same list again, or the same customers in a later one, doubles nothing', () => {
  const first = plan('0012');
  expect(merge([], [first])).toEqual({ ...NOTHING, added: [first] });
  expect(merge([first], [first])).toEqual({ ...NOTHING, known: 1 });
  expect(merge([first], [plan('0012', { now: NOW + 1 })])).toEqual({ ...NOTHING, known: 1 });
  expect(merge([], [first, plan('0012')])).toEqual({ ...NOTHING, added: [first], known: 1 });
});

test('a later list brings a planned visit up to date, and an earlier one does not take it back', () => {
  const [first, later] = [plan('0012'), plan('0012', { yen: '2000', now: NOW + 1 })];
  expect(merge([first], [later])).toMatchObject({
    ...NOTHING,
    updated: [{ id: first.id, planned: later.planned }],
  });
  expect(merge([later], [first])).toEqual({ ...NOTHING, known: 1 });
});

test('two tablets’ visits to one customer both reach the office, though only one had the later list', () => {
  const first = plan('0012');
  const [later] = merge([first], [plan('0012', { yen: '2000', now: NOW + 1 })]).updated;
  const [one, other] = [made({ staff: '鈴木' }, first), made({ staff: '佐藤' }, later)];
  expect(mergeVisits([one], [one.id], [other])).toMatchObject({ forked: [{ staff: '佐藤' }], setAside: [] });
});

test('a visit that was made is not planned again, even if its number was changed at the door', () => {
  const first = plan('0012');
  expect(merge([made({ customerNumber: '9' }, first)], [first])).toEqual({ ...NOTHING, visited: 1 });
});

// 22 September is 90 days before 21 December.
test.each([
  ['0012-3', '2027-01-10', true],
  ['００１２ー３', '2026-12-21', true],
  ['0012-3', '2026-09-22', true],
  ['0012-3', '2026-09-21', false],
  ['12-3', '2026-12-21', false],
  [undefined, '2026-12-21', false],
])('a visit to %s on %s stands for the planned one: %s', (customerNumber, date, stands) => {
  expect(carriedOutBy([made({ customerNumber, date })])(plan('0012-3'))).toBe(stands);
});

test('the last of a customer’s visits counts, and another supplier’s customer is somebody else', () => {
  const [old, recent] = ['2025-01-01', '2026-12-01'].map((date) => made({ customerNumber: '1', date }));
  expect(carriedOutBy([recent, old])(plan('1'))).toBe(true);
  expect(carriedOutBy([recent])(plan('1', { inputs: { ...inputs, supplier: 'other' } }))).toBe(false);
});

test('a planned visit never takes the id of a damaged record', () => {
  const first = plan('1');
  expect(mergePlanned([], [first.id], [first]).added[0].id).not.toBe(first.id);
});

test('the file opens as a backup does, with overlong particulars cut to fit', async () => {
  const visits = [plan('1', { name: '長'.repeat(500), address: '町'.repeat(500) })];
  const text = writePlanned({ visits, tariffs: [] });
  const { backup } = await readBackup(new Blob([text]));
  expect(backup.visits).toMatchObject([{ name: '長'.repeat(100), address: '町'.repeat(200) }]);
  expect(await readBackup(new Blob([text.slice(0, -9)]))).toEqual({ problem: { code: 'broken' } });
});

test('opening one gives neither its day nor its staff member, and is no unsaved work', () => {
  const visit = plan('1', { name: '見本', address: '山北520', staff: '北地区' });
  const notes = notesOfVisit(visit);
  expect(notes).toEqual({ name: '見本', customerNumber: '1', address: '山北520' });
  expect(isUnsaved({ inputs, notes, visit }, [visit])).toBe(false);
  expect(isUnsaved({ inputs, notes: { ...notes, outcome: 'applied' }, visit }, [visit])).toBe(true);
  expect(searchIn([visit, earlier])('山北５２０')).toEqual([visit]);
});

test('the list has what is due, then planned visits by their saving, then the rest', () => {
  const visits = [
    made({ customerNumber: 'done' }),
    made({ customerNumber: 'last', followUp: '2027-03-01' }),
    made({ customerNumber: 'overdue', followUp: '2026-12-01' }),
    made({ customerNumber: 'later', followUp: '2027-02-01' }),
    plan('small', { yen: '900' }),
    plan('large', { yen: '10000' }),
    made({ customerNumber: 'due', followUp: '2026-12-22' }),
  ];
  const order = visits.sort(workFirst('2026-12-22')).map(({ customerNumber }) => customerNumber);
  expect(order.join(' ')).toBe('overdue due large small later last done');
});

test.each([
  [{ name: '山田様' }, true],
  [{ name: '山田　はなこ', address: '新しい家' }, true],
  [{ name: '山田', address: '清武町１９１番地１' }, true],
  [{ name: '山田', address: '清武町191-10' }, false],
  [{ name: '山田', address: '宮崎市大塚町1-1' }, false],
  [{ name: '山田', outcome: 'absent' }, false],
  [{ name: '佐藤' }, false],
  [{ name: '' }, false],
])('a visit of %o with the number of 山田 ハナコ stands for her planned one: %s', (notes, stands) => {
  const hers = plan('1', { name: '山田 ハナコ', address: '宮崎市清武町191-1' });
  expect(carriedOutBy([made({ customerNumber: '1', ...notes })])(hers)).toBe(stands);
});

test('a return visit is today’s, keeps the outcome that the form shows, and drops a follow-up that was due', () => {
  const first = made({ outcome: 'applied', followUp: '2027-01-08' });
  expect(returnVisit(first, first, '2027-01-09')).toMatchObject({
    date: '2027-01-09',
    outcome: 'applied',
    followUp: undefined,
  });
  const typed = { date: '2027-01-05', outcome: 'declined', followUp: '2027-02-01' };
  expect(returnVisit(first, { ...first, ...typed }, '2027-01-09')).toMatchObject(typed);
});

test.each([
  ['thinking', 'applied', '2026-12-22', false],
  ['thinking', 'applied', '2026-12-23', true],
  ['thinking', 'thinking', '2027-01-22', false],
  [undefined, 'applied', '2026-12-23', false],
  [undefined, 'applied', '2027-01-22', true],
])(
  'a visit of 22 December that goes from %s to %s on %s seems a return: %s',
  (was, outcome, today, seems) => {
    const first = made({ outcome: was });
    expect(seemsReturn(first, { ...first, outcome }, today)).toBe(seems);
  },
);

test('a list is for several if its staff differ, and a tablet’s backup never is', () => {
  const [one, same, other] = ['鈴木 一', '鈴木一', '佐藤'].map((staff) => plan('1', { staff }));
  const files = [
    [one, other],
    [one, same],
    [one, other, made({})],
  ];
  expect(files.map(isForSeveral)).toEqual([true, false, false]);
});
