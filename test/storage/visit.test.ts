import { expect, test } from 'vitest';
import { searchIn } from '../../src/storage/search.ts';
import { isDue, newVisit, readVisit, revised } from '../../src/storage/visit.ts';
import { sample } from './support.ts';

const visit = sample('visit-v1.json');

test.each(['visit-v1.json', 'visit-v1-ancestors.json'])('the frozen %s opens whole', (name) => {
  expect(readVisit(sample(name))).toMatchObject(sample(name));
});

test('a visit that could not be read again is never made', () => {
  expect(() => newVisit({ ...visit, date: '2026-02-30' }, 0)).toThrow(/date/);
});

test('new notes keep the quote, and new inputs replace it', () => {
  const today = { ...visit, note: 'new', tariffs: [], quote: { ...visit.quote, on: '2027-03-01' } };
  expect(revised({ ...visit, outcome: 'thinking', followUp: '2027-01-08' }, today)).toEqual({
    ...visit,
    note: 'new',
  });
  const changed = { ...today, inputs: { ...visit.inputs, meter: '4' } };
  expect(revised(visit, changed)).toEqual(changed);
});

const later = sample('backup-v1-outcomes.json').visits;
const namesOf = (visits) => visits.map(({ name }) => name);

test('a follow-up is due from its own day on', () => {
  const due = (today) => namesOf(later.filter((each) => isDue(each, today)));
  expect(due('2026-12-20')).toEqual(['先週 三郎']);
  expect(due('2026-12-21')).toEqual(['今日 次郎', '先週 三郎']);
});

test.each([
  ['００１２ー３４５', ['申込 太郎']],
  ['鈴木', ['申込 太郎', '来月 花子']],
])('a number or a staff member is found by "%s"', (query, names) => {
  expect(namesOf(searchIn(later)(query))).toEqual(names);
});

const search = searchIn([visit, { name: 'Smith', note: '０９０－１２３４', date: '2027-01-05' }]);

test.each([
  ['はなこ', [visit.name]],
  ['ﾊﾅｺ', [visit.name]],
  ['山田ハナコ', [visit.name]],
  ['火曜　山田', [visit.name]],
  ['架空ガス', [visit.name]],
  ['12月21日', [visit.name]],
  ['ＳＭＩＴＨ', ['Smith']],
  ['090ー1234', ['Smith']],
  ['1/5', ['Smith']],
  ['山田 smith', []],
  ['.*', []],
  [' ', [visit.name, 'Smith']],
])('searching for "%s"', (query, names) => {
  expect(search(query).map(({ name }) => name)).toEqual(names);
});
