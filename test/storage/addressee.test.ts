import { expect, test } from 'vitest';
import { blankApplication } from '../../src/advice/application.ts';
import { MIYAZAKI_SAMPLE } from '../advice/support.ts';
import { nameFor } from '../../src/storage/addressee.ts';
import { TODAY } from '../support/catalog.ts';

const inputs = MIYAZAKI_SAMPLE;
const stored = JSON.parse(JSON.stringify({ name: '佐藤 花子', inputs }));

test('a proposal’s name outlasts a reload and the dates of an application', () => {
  expect(nameFor({ ...inputs, application: blankApplication(TODAY) }, stored)).toBe('佐藤 花子');
});

test.each([
  ['usage', { months: inputs.months.with(0, { usage: '12' }) }],
  ['equipment', { generator: 'none' }],
  ['size', { people: '2' }],
])('it is not printed for a household of another %s', (_, change) => {
  expect(nameFor({ ...inputs, ...change }, stored)).toBe('');
});
