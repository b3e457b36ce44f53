import { expect, it } from 'vitest';
import { describeAmbiguity, describeReadNote, describeReadProblem } from '../../../src/i18n/usage/files.ts';

it('names both lines and the month of a double value', () => {
  const { ja, en } = describeReadProblem({ code: 'two-values', lines: [3, 4], calendarMonth: 2 });
  expect(ja).toMatch(/^3、4行目：2月/);
  expect(en).toMatch(/^Lines 3, 4: Feb /);
});

it('names the line and the text of a date that does not exist', () => {
  const { ja, en } = describeReadProblem({ code: 'no-such-date', line: 3, text: '2027/2/29' });
  expect(ja).toMatch(/^3行目：「2027\/2\/29」/);
  expect(en).toMatch(/^Line 3: "2027\/2\/29"/);
});

it.each([
  ['too-large', '5 MB'],
  ['unpacks-too-large', '50 MB'],
  ['too-many-rows', '50,000'],
] as const)('gives the limit for %s', (code, limit) => {
  for (const text of Object.values(describeReadProblem({ code }))) expect(text).toContain(limit);
});

it('says which months bare numbers became', () => {
  expect(describeReadNote({ code: 'bare-numbers', firstMonth: 1, count: 12 }).ja).toContain('1月〜12月');
  expect(describeReadNote({ code: 'bare-numbers', firstMonth: 11, count: 4 }).en).toContain('Nov to Feb');
});

it('names the columns to choose from', () => {
  const choices = ['自宅', '実家'].map((label) => ({ id: label, label, samples: [] }));
  expect(describeAmbiguity({ reason: 'columns', choices }).ja).toContain('「自宅」、「実家」');
});
