import { expect, it } from 'vitest';
import { readUsageFile } from '../../../src/usage/files/index.ts';
import { field, notesOf, problemOf, sample } from './support.ts';

// Files modelled on public ones. expected.json came with them.

const EXPECTED = JSON.parse(String(sample('field/expected.json')));
const read = (name, options?) => readUsageFile(sample(`field/${name}`), options);

it.each(Object.keys(EXPECTED).filter((name) => EXPECTED[name].months))('reads %s', async (name) => {
  const months = Object.entries(EXPECTED[name].months).map(([month, usage]) => [
    Number(month),
    String(usage),
  ]);
  expect(field(await read(name))).toEqual(Object.fromEntries(months));
});

it('reads the gas bills of an account book', async () => {
  expect(field(await read('account-book-a.csv'), 'amount')).toEqual({ 3: '17304', 4: '14245' });
});

it('reads the gas bills of a card statement', async () => {
  const outcome = await read('card-statement-a.csv');
  expect([field(outcome), field(outcome, 'amount')]).toEqual([{}, { 2: '19210', 3: '16637' }]);
});

it('asks about dial readings under a usage heading', async () => {
  expect(await read('dial-as-usage-a.csv')).toMatchObject({
    reason: 'dial',
    choices: [{ id: '2' }, { id: '2-dial' }],
  });
  expect(field(await read('dial-as-usage-a.csv', { column: '2-dial' }))).toMatchObject({ 6: '27', 3: '69' });
});

it('leaves out the month in which the meter was changed', async () => {
  const outcome = await read('meter-change-a.csv');
  expect(field(outcome)).toEqual({ 4: '52', 5: '37', 6: '27', 7: '22', 8: '19', 10: '30' });
  expect(notesOf(outcome)).toContainEqual({ code: 'meter-changed', calendarMonths: [9] });
});

it.each([
  ['unit-column-a.csv', { code: 'other-unit', text: 'therms' }],
  ['preamble-electric-a.csv', { code: 'not-said-gas', text: '契約アンペア 30A' }],
  ['lp-gas-a.txt', { code: 'lp-gas' }],
  ['title-not-usage-a.txt', { code: 'other-measure', text: 'ガスの単位料金(1m3あたり)の推移' }],
])('refuses %s', async (name, problem) => {
  expect(problemOf(await read(name))).toEqual(problem);
});
