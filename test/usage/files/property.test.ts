import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { describeAmbiguity, describeReadNote, describeReadProblem } from '../../../src/i18n/usage/files.ts';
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
      // Figures that only ever climb are asked about as dial readings.
      fc.pre(file.usages.length < 4 || file.usages.some((usage, at) => usage < file.usages[at - 1]));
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

const slip = fc.record({
  place: fc.integer({ min: 2022 * 12, max: 2027 * 12 }),
  usage: fc.integer({ min: 1, max: 400 }),
  previous: fc.integer({ min: 1, max: 400 }),
  yearAgo: fc.integer({ min: 1, max: 400 }),
  amount: fc.integer({ min: 900, max: 90_000 }),
  dial: fc.integer({ min: 0, max: 9999 }),
  dated: fc.constantFrom('month', 'era', 'reading', 'period'),
  usageLabel: fc.constantFrom('ご使用量', '今回ご使用量', 'ｶﾞｽ使用量', 'ｼﾖｳﾘｮｳ'),
  amountLabel: fc.constantFrom('ご請求金額', '請求予定額（税込）', 'ｶﾞｽ料金'),
  unit: fc.constantFrom('m3', '㎥', ' m³', ''),
  gap: fc.constantFrom(' ', '：', '\t', '\n', '　'),
  ending: fc.constantFrom('\n', '\r\n', '\n\n'),
  wide: fc.boolean(),
  // Which of the other lines the slip has, and the order of all.
  others: fc.subarray([...Array(14).keys()]),
  order: fc.array(fc.nat(), { minLength: 17, maxLength: 17 }),
});

it('reads this month’s gas from any slip, and nothing else for it', () => {
  fc.assert(
    fc.property(slip, ({ place, usage, previous, yearAgo, amount, dial, others, order, ...style }) => {
      const [year, month] = [
        (shift) => Math.floor((place + shift) / 12),
        (shift) => ((place + shift) % 12) + 1,
      ];
      const day = (shift, number) => `${year(shift)}年${month(shift)}月${number}日`;
      const own = [
        {
          month: [`${year(0)}年${month(0)}月分`],
          era: ['検針月', `令和${year(0) - 2018}年${month(0)}月`],
          reading: ['今回検針日', day(0, 12)],
          period: ['ご使用期間', `${day(-1, 14)}～${month(0)}月12日`],
        }[style.dated],
        [style.usageLabel, usage + style.unit],
        [style.amountLabel, `${amount.toLocaleString('en')}円`],
      ];
      const rest = [
        ['前月使用量', previous + style.unit],
        ['前年同月', `${year(-12)}年${month(0)}月 ${yearAgo}m3`],
        ['口座振替済領収証', `${year(-1)}年${month(-1)}月分 ${previous}m3 20,530円`],
        ['今回指示数', String((dial + usage) % 10_000).padStart(4, '0')],
        ['前回指示数', String(dial).padStart(4, '0')],
        ['口座振替予定日', day(1, 6)],
        ['次回検針予定日', day(1, 13)],
        ['前回検針日', day(-1, 13)],
        ['お客さま番号', '202603'],
        ['基本料金', '1,944.80円'],
        ['単位料金', '235.29円'],
        ['うち消費税', '2,058円'],
        ['ガスご使用量のお知らせ'],
        ['お問い合わせは 0120-123-456 までお願いします。'],
      ].filter((_, at) => others.includes(at));
      const text = [...own, ...rest]
        .map((parts, at) => ({ line: parts.join(style.gap), rank: order[at] }))
        .toSorted((a, b) => a.rank - b.rank)
        .map(({ line }) => line)
        .join(style.ending);

      const outcome = readUsageText(
        style.wide ? text.replace(/\d/g, (digit) => '０１２３４５６７８９'[digit]) : text,
      );
      const before = others.includes(0) || others.includes(2) ? { [month(-1)]: String(previous) } : {};
      expect([text, field(outcome)]).toEqual([text, { [month(0)]: String(usage), ...before }]);
      expect([text, field(outcome, 'amount')]).toMatchObject([text, { [month(0)]: String(amount) }]);
      expect(isSound(outcome)).toBe(true);
    }),
    { ...RUNS, numRuns: 1000 },
  );
});

/** An outcome is sound when its months are in order and everything in it can be put into words. */
function isSound(outcome: ReadOutcome): boolean {
  const worded = ({ ja, en }: { ja: string; en: string }): boolean =>
    ja.endsWith('。') && en.endsWith('.') && !/undefined|\[object/.test(ja + en);
  if (outcome.kind === 'refused') return worded(describeReadProblem(outcome.problem));
  if (outcome.kind === 'ambiguous') return outcome.choices.length > 0 && worded(describeAmbiguity(outcome));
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
    ...'ご使用量 前年同月 前回 領収証 今回指示数 ご請求金額 検針日 2月分 88m3 312kWh ( ) ～ 契約種別'.split(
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
    sample('field/slip-receipt-a.txt'),
    sample('workbooks/libreoffice-book.xlsx'),
    sample('workbooks/libreoffice-book.ods'),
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
