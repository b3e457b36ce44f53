import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ROOT, scratch } from '../support/command.ts';
import { call } from './support.ts';

const sample = (name) => join(ROOT, 'test/entered/samples/kinds', name);
const BANDS = [
  { upTo: '20', basic: '909', unit: '170.81' },
  { upTo: '80', basic: '1415', unit: '145.51' },
  { upTo: null, basic: '2295', unit: '134.51' },
];

test('gives a page’s table as JSON, with its season and tax', async () => {
  const { status, stdout } = await call(['read-prices', sample('season-in-sentence.txt'), '--json']);
  expect([status, JSON.parse(stdout)]).toEqual([
    0,
    { tables: [{ title: 'ぬくもりプラン', months: [12, 1, 2, 3, 4], tax: 'included', bands: BANDS }] },
  ]);
});

test('prints the prices block of a tariff file', async () => {
  const { stdout } = await call(['read-prices', sample('season-in-sentence.txt')]);
  expect(parse(stdout, { schema: 'failsafe' }).prices).toMatchObject({
    tax: 'included',
    seasons: [
      { months: ['12', '1', '2', '3', '4'], bands: BANDS.with(2, { basic: '2295', unit: '134.51' }) },
    ],
  });
});

test('leaves null what the page does not say, and notes a table that does not meet', async () => {
  const folder = scratch({ 'page.txt': '0~20 900 190\n21~ 1385 170' });
  const { stdout, stderr } = await call(['read-prices', join(folder, 'page.txt'), '--json']);
  expect(JSON.parse(stdout).tables).toMatchObject([{ months: null, tax: null }]);
  // 1,385 + 170 × 20 against 900 + 190 × 20.
  expect(stderr).toContain('¥85');
});

test.each([
  [[sample('daily-basic.txt')], 1, 'for a day, not a month'],
  [[sample('missing.txt')], 1, 'no such file'],
  [[], 2, 'Name the file'],
])('%j ends with %i and the cause', async (args, status, cause) => {
  expect(await call(['read-prices', ...args])).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});
