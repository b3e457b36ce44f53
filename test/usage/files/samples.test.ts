import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../../src/usage/files/decode.ts';
import { readUsageFile } from '../../../src/usage/files/index.ts';
import { byMonth, field, notesOf, problemOf, sample, WHOLE_YEAR, YEAR } from './support.ts';

const SAMPLES = [
  ['plain.csv', 'utf8', WHOLE_YEAR],
  ['member-site-cp932.csv', 'cp932', byMonth(YEAR.slice(0, 10))],
  ['pasted-row.txt', 'utf8', WHOLE_YEAR],
  ['household-book-utf16.txt', 'utf16', WHOLE_YEAR],
  ['meter-readings.csv', 'utf8', WHOLE_YEAR],
] as const;

describe.each(SAMPLES)('%s', (name, encoding, expected) => {
  const text = iconv.decode(Buffer.from(sample(name)), encoding);

  it('is read as it is', async () => {
    expect(field(await readUsageFile(sample(name)))).toEqual(expected);
  });

  it.each([
    ['utf8', false],
    ['utf8', true],
    ['cp932', false],
    ['eucjp', false],
    ['utf16le', true],
    ['utf16le', false],
    ['utf16be', true],
    ['utf16be', false],
  ])('is read in %s (mark: %s)', async (saved, addBOM) => {
    expect(field(await readUsageFile(iconv.encode(text, saved, { addBOM })))).toEqual(expected);
  });

  it.each([',', '\t', ';', '、', '，', ' ', '   ', '　', ', ', ' | '])(
    'is read with %j',
    async (separator) => {
      for (const ending of ['\n', '\r\n', '\r']) {
        const changed = text.replace(/[,\t]/g, separator).replace(/\r?\n/g, ending);
        expect(field(await readUsageFile(Buffer.from(changed)))).toEqual(expected);
      }
    },
  );
});

it('keeps the periods of a download, and says which months are not billed', async () => {
  const outcome = await readUsageFile(sample('member-site-cp932.csv'));
  expect(field(outcome, 'periodStart')).toMatchObject({ 1: '2025-12-16', 10: '2026-09-16' });
  expect(field(outcome, 'periodEnd')).toMatchObject({ 1: '2026-01-15', 10: '2026-10-15' });
  expect(notesOf(outcome)).toEqual([{ code: 'not-billed', calendarMonths: [11, 12] }]);
});

it('starts a period on the day after the last dial reading, and reports the roll-over', async () => {
  const outcome = await readUsageFile(sample('meter-readings.csv'));
  expect(field(outcome, 'periodStart')).toMatchObject({ 1: '2025-12-16', 12: '2026-11-16' });
  expect(notesOf(outcome)).toEqual([{ code: 'from-dial' }, { code: 'dial-rollover', line: 6 }]);
});

it.each([
  ['refuse-two-values.csv', { code: 'two-values', lines: [3, 4], calendarMonth: 2 }],
  ['refuse-no-such-day.csv', { code: 'no-such-date', line: 3, text: '2027/2/29' }],
  ['refuse-negative.csv', { code: 'bad-number', line: 3, fault: 'negative' }],
])('refuses %s', async (name, problem) => {
  expect(problemOf(await readUsageFile(sample(name)))).toMatchObject(problem);
});

it.each([
  ['cp932', '㈱髙橋①,ｶﾞｽ使用量'],
  ['eucjp', '検針月,使用量'],
  ['eucjp', 'ガス'],
])('decodes %s: %s', (encoding, text) => {
  expect(decodeText(iconv.encode(text, encoding))).toBe(text);
});
