import { expect, test } from 'vitest';
import { setAsideTexts } from '../../src/storage/records.ts';
import {
  readTariffs,
  setAsideUnreadableTariffs,
  unreadableTariffs,
  withStoredChange,
  writeTariffs,
} from '../../src/storage/tariff-store.ts';
import { fillUp, sample, sampleText, withFreshStorage } from './support.ts';

withFreshStorage();
const KEY = 'gas-kurabe:tariff:test/general/2019-10-01.yaml';
const [supplier, edition] = sample('visit-v1.json').tariffs;

test('the frozen tariff of version 1 opens whole', () => {
  localStorage.setItem(KEY, sampleText('tariff-v1.json'));
  expect(readTariffs()).toEqual([sample('tariff-v1.json').document]);
});

test('a tab removes only what it knew of, and follows what another tab stores', () => {
  writeTariffs([], [supplier]);
  writeTariffs([], [edition]);
  expect(withStoredChange([supplier], KEY)).toEqual([supplier, edition]);
  writeTariffs([supplier], []);
  expect(readTariffs()).toEqual([edition]);
  writeTariffs([edition], []);
  expect(withStoredChange([supplier, edition], KEY)).toEqual([supplier]);
});

test.each([
  ['cut off', '{"version":1,"docu'],
  ['newer', JSON.stringify({ version: 2, document: edition })],
  ['without prices', JSON.stringify({ version: 1, document: { ...edition, prices: null } })],
  ['under another’s key', JSON.stringify({ version: 1, document: supplier })],
])('a record that is %s hides no other, and is kept', (_, text) => {
  writeTariffs([], [supplier]);
  localStorage.setItem(KEY, text);
  expect([readTariffs(), unreadableTariffs()]).toEqual([[supplier], [text]]);
  setAsideUnreadableTariffs();
  expect([setAsideTexts(), unreadableTariffs()]).toEqual([[text], []]);
});

test('full storage is reported', () => {
  fillUp(localStorage);
  expect(writeTariffs([], [supplier])).toBe(false);
});
