import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { describeAmbiguity, describeReadNote, describeReadProblem } from '../../../src/i18n/usage-files.ts';
import { readUsageFile, readUsageText } from '../../../src/usage/files/index.ts';
import type { ReadOutcome } from '../../../src/usage/files/outcome.ts';
import { field, rowsXml, sample, two, xlsx } from './support.ts';

const RUNS = { seed: 20261221, numRuns: 400 };

const SPELLINGS: ((year: number, month: number) => string)[] = [
  (y, m) => `${y}-${two(m)}`,
  (y, m) => `${y}/${m}/15`,
  (y, m) => `${y}${two(m)}`,
  (y, m) => `${y}年${m}月分`,
  (y, m) => `R${y - 2018}.${m}`,
  (_, m) => `${m}月`,
  (_, m) => `${m === 1 ? 12 : m - 1}月16日～${m}月15日`,
];

const household = fc.record({
  usages: fc.array(fc.integer({ min: 1, max: 400 }), { minLength: 1, maxLength: 26 }),
  start: fc.integer({ min: 2022 * 12, max: 2025 * 12 }),
  spell: fc.constantFrom(...SPELLINGS),
  unit: fc.constantFrom('', 'm3', '.0', '立方メートル'),
  separator: fc.constantFrom(',', '\t', ';', '、', ' '),
  ending: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf8', 'cp932', 'eucjp', 'utf16', 'xlsx'),
  other: fc.constantFrom('電気使用量', '前年同月使用量', '日数', '金額'),
  header: fc.boolean(),
  title: fc.boolean(),
  total: fc.boolean(),
  across: fc.boolean(),
  newestFirst: fc.boolean(),
});

it('reads the latest twelve months of any ordinary file', async () => {
  await fc.assert(
    fc.asyncProperty(household, async (file) => {
      const months = file.usages.map((usage, at) => ({
        year: Math.floor((file.start + at) / 12),
        month: ((file.start + at) % 12) + 1,
        usage,
      }));
      const body = months.map(({ year, month, usage }) => [file.spell(year, month), '30', usage + file.unit]);
      const down = [
        ...(file.header ? [['検針月', file.other, '使用量']] : []),
        ...(file.newestFirst ? body.toReversed() : body),
        ...(file.total ? [['合計', '360', '714']] : []),
      ].map((row) => (file.header ? row : row.toSpliced(1, 1)));
      const table = file.across ? (down[0] ?? []).map((_, at) => down.map((row) => row[at] ?? '')) : down;
      const rows = [...(file.title ? [['ご使用量の一覧'], []] : []), ...table];
      const text = rows.map((row) => row.join(file.separator)).join(file.ending);
      const bytes =
        file.encoding === 'xlsx' ? xlsx({ Sheet1: rowsXml(rows) }) : iconv.encode(text, file.encoding);

      const expected = Object.fromEntries(
        months.slice(-12).map(({ month, usage }) => [month, String(usage)]),
      );
      expect(field(await readUsageFile(bytes))).toEqual(expected);
    }),
    RUNS,
  );
});

/** An outcome is sound when its months are in order and everything in it can be put into words. */
function isSound(outcome: ReadOutcome): boolean {
  const worded = ({ ja, en }: { ja: string; en: string }): boolean =>
    ja.endsWith('。') && en.endsWith('.') && !/undefined|\[object/.test(ja + en);
  if (outcome.kind === 'refused') return worded(describeReadProblem(outcome.problem));
  if (outcome.kind === 'ambiguous')
    return outcome.choices.length > 0 && worded(describeAmbiguity(outcome.choices));
  const { readings, notes } = outcome;
  return (
    readings.length > 0 &&
    notes.map(describeReadNote).every(worded) &&
    readings.every(
      ({ calendarMonth, usage, amount }, at) =>
        calendarMonth > (readings[at - 1]?.calendarMonth ?? 0) &&
        calendarMonth <= 12 &&
        (usage ?? amount)?.gte(0),
    )
  );
}

it('gives a sound outcome for any jumble of cells', () => {
  const cell = fc.constantFrom(
    ...'1月 2月 12月 13月 2026-01 2026/2/30 202603 R8.4 12/16～1/15 1/2/26 2025年 2026 0 1 2 3 96 -5 9990 46037'.split(
      ' ',
    ),
    ...'15,200円 1e99 - " 月 年 検針日 開始日 使用量 指示数 前回指示数 金額 区分 推計 合計 ガス 電気'.split(
      ' ',
    ),
    '',
  );
  const rows = fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 8 });
  fc.assert(
    fc.property(rows, fc.constantFrom(',', '\t', ' '), (table, separator) => {
      const text = table.map((row) => row.join(separator)).join('\n');
      expect(isSound(readUsageText(text, { firstMonth: 3 }))).toBe(true);
    }),
    { ...RUNS, numRuns: 1500 },
  );
});

it('gives a sound outcome for a file with damaged bytes', async () => {
  const files = fc.constantFrom(
    sample('member-site-cp932.csv'),
    sample('household-book-utf16.txt'),
    sample('meter-readings.csv'),
    xlsx({ Sheet1: rowsXml([['1月', 96]]) }),
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(files, damage, async (file, changes) => {
      const bytes = Uint8Array.from(file);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      expect(isSound(await readUsageFile(bytes))).toBe(true);
    }),
    RUNS,
  );
});
