import { describe, expect, it } from 'vitest';
import { readUsageText } from '../../../src/usage/files/index.ts';
import { byMonth, eachMonth, field, lines, notesOf, problemOf, two, WHOLE_YEAR, YEAR } from './support.ts';

const rows = eachMonth((m, usage) => `2026-${two(m)},${usage}`);
const months = eachMonth((m) => `${m}月`);
const pairs = eachMonth((m, usage) => `${m}月,${usage}`);
const lastYear = YEAR.map((usage) => usage + 5);
const aprilFirst = <T>(list: T[]): T[] => [...list.slice(3), ...list.slice(0, 3)];

it.each(
  Object.entries({
    'no header': lines(rows),
    'newest first': lines('月,使用量', rows.toReversed()),
    'any order': lines([5, 0, 11, 2, 7, 1, 9, 3, 10, 4, 8, 6].map((at) => pairs[at] ?? '')),
    'titles and details': lines(
      'ご使用量,',
      '2026年1月～12月',
      'お客様番号,12345',
      '2026/12/21,3',
      '',
      '月,使用量',
      rows,
    ),
    'a date among the details': lines(
      '出力日,2026/12/21',
      '使用量,検針月',
      eachMonth((m, u) => `${u},${m}月`),
    ),
    'totals and blank rows': lines(
      '月,使用量',
      '年間合計,714',
      rows.slice(0, 6),
      ',',
      '小計,442',
      rows.slice(6),
      '12か月平均,59.5',
    ),
    'a row of units': lines(
      '月,日数,今回',
      ',日,m3',
      eachMonth((m, u) => `${m}月,30,${u}`),
    ),
    'merged group names': lines(
      ',電気,,ガス,',
      '月,使用量,料金,使用量,料金',
      eachMonth((m, u) => `${m}月,300,9000,${u},15000`),
    ),
    'a repeated header': lines('月,使用量', rows.slice(0, 6), '月,使用量', rows.slice(6)),
    'a repeated row': lines(rows, rows[3] ?? ''),
    'a stray quote': lines(
      '月,使用量,メモ',
      eachMonth((m, u) => `${m}月,${u},${m === 3 ? '"旅行' : ''}`),
    ),
    'numbers in the memos': lines(
      'メモ\t月\t使用量',
      eachMonth((m, u) => `${m % 2 ? '来客 2 3 4 5' : ''}\t${m}月\t${u}`),
    ),
    'a word before each number': lines(
      eachMonth((m, u) => `${m}月 電気 300 前年同月 90m3 ガス ${u} ご請求額 15,200円`),
    ),
    'memos that name a utility': lines(
      '月,使用量,メモ',
      eachMonth((m, u) => `${m}月,${u},${m === 1 ? 'ガス' : '電気も高い'}`),
    ),
    'totals named by their months': lines('月,使用量', pairs, '1月～12月,714', '2026年,714'),
    'a Markdown table': lines(
      '```',
      '| 月 | 使用量 |',
      '|---|---|',
      eachMonth((m, u) => `| ${m}月 | ${u} |`),
      '```',
    ),
    'a separator line': lines(
      'sep=;',
      rows.map((row) => row.replace(',', ';')),
    ),
    'mixed separators': lines(eachMonth((m, u) => `${m}月${m < 10 ? '\t' : ' '}${u}`)),
    'year and month apart': lines(
      '年,月,使用量',
      eachMonth((m, u) => `${m === 1 ? 2026 : ''},${m},${u}`),
    ),
    'row numbers': lines(
      'No,月,使用量',
      aprilFirst(pairs).map((pair, at) => `${at + 1},${pair}`),
    ),
    'months across': lines(
      'ガス代',
      `月,${months},合計`,
      `使用量,${YEAR},714`,
      `日数,${YEAR.map(() => 30)},360`,
    ),
    'months across, a label below only': lines(months.join(' '), `使用量 ${YEAR.join(' ')}`),
    'numbered months across': lines(`月,${eachMonth((m) => m)}`, `使用量,${YEAR}`),
    'two bands': lines(
      `${months.slice(0, 6)}`,
      `${YEAR.slice(0, 6)}`,
      '',
      `${months.slice(6)}`,
      `${YEAR.slice(6)}`,
    ),
    'two halves side by side': lines(
      '月,使用量,月,使用量',
      pairs.slice(0, 6).map((pair, at) => `${pair},${pairs[at + 6]}`),
    ),
    'two halves without a header': lines(pairs.slice(0, 6).map((pair, at) => `${pair},${pairs[at + 6]}`)),
    'one line': eachMonth((m, u) => `${m}月：${u}㎥`).join('、'),
    'one line without spaces': eachMonth((m, u) => `${m}月${u}`).join('、'),
    'three months a line': lines(
      [0, 3, 6, 9].map((at) =>
        pairs
          .slice(at, at + 3)
          .join(' ')
          .replaceAll(',', ' '),
      ),
    ),
    'one cell a line': lines(
      '検針月',
      '使用量',
      '料金',
      eachMonth((m, u) => `${m}月\n${u}\n15,200円`),
    ),
    'a column a year': lines(
      '月,2025年,2026年',
      eachMonth((m, u) => `${m}月,${u + 5},${u}`),
    ),
    'a row a year': lines(`,${months}`, `2026,${YEAR}`, `2025,${lastYear}`),
    'a title a year': lines(
      '2026年',
      '月,使用量',
      pairs,
      '2025年',
      eachMonth((m, u) => `${m}月,${u + 5}`),
    ),
    'a table a utility': lines(
      '電気',
      '月,使用量',
      eachMonth((m) => `${m}月,300`),
      '',
      'ガス',
      '月,使用量',
      pairs,
    ),
    'a row a utility': lines(
      '月,種別,使用量',
      eachMonth((m, u) => `${m}月,電気,300\n${m}月,ガス,${u}`),
    ),
    'two years': lines(
      eachMonth((m, u) => `2025-${two(m)},${u + 5}`),
      rows,
    ),
    'two years without their numbers': lines(
      eachMonth((m, u) => `${m}月,${u + 5}`),
      pairs,
    ),
  }),
)('reads %s', (_, text) => {
  expect(field(readUsageText(text))).toEqual(WHOLE_YEAR);
});

it('reads a slip typed as labels and values', () => {
  const outcome = readUsageText(
    '検針月：2026年1月\nご使用量：96㎥\n前年同月使用量：101㎥\nご請求額：15,200円',
  );
  expect([field(outcome), field(outcome, 'amount')]).toEqual([{ 1: '96' }, { 1: '15200' }]);
});

describe('years', () => {
  it('takes the twelve months up to the last bill', () => {
    const outcome = readUsageText('2025-01,1\n2025-02,2\n2025-03,3\n2026-01,96\n2026-02,104\n2026-03,0');
    expect(field(outcome)).toEqual({ 1: '96', 2: '104', 3: '3' });
    expect(notesOf(outcome)).toContainEqual({ code: 'latest-twelve' });
  });

  it('puts January to March of a fiscal year in the next year', () => {
    const outcome = readUsageText(lines('月,2025年度', aprilFirst(pairs)));
    expect(field(outcome, 'year')).toMatchObject({ 4: '2025', 12: '2025', 1: '2026', 3: '2026' });
  });

  it('carries a year on to the months that follow it', () => {
    expect(field(readUsageText('2025年11月,58\n12月,81\n1月,96'), 'year')).toEqual({
      11: '2025',
      12: '2025',
      1: '2026',
    });
  });

  it('follows the order of a list that is newest first under one year', () => {
    expect(field(readUsageText('2026年\n2月,104\n1月,96\n12月,81'), 'year')).toEqual({
      2: '2026',
      1: '2026',
      12: '2025',
    });
  });
});

describe('zeros', () => {
  it('keeps a 0 between billed months', () => {
    expect(field(readUsageText('7月,33\n8月,0\n9月,31'))).toEqual({ 7: '33', 8: '0', 9: '31' });
  });

  it('keeps a last 0 that was billed', () => {
    expect(field(readUsageText('月,使用量,金額\n7月,33,6000\n8月,0,759\n9月,0,0'))).toEqual({
      7: '33',
      8: '0',
    });
  });

  it('finds the months not billed yet at the top of a list that is newest first', () => {
    const outcome = readUsageText('2月,0\n1月,未確定\n12月,81\n11月,-\n10月,40');
    expect(field(outcome)).toEqual({ 10: '40', 12: '81' });
    expect(notesOf(outcome)).toEqual(
      expect.arrayContaining([
        { code: 'not-billed', calendarMonths: [1, 2] },
        { code: 'no-value', calendarMonths: [11] },
      ]),
    );
  });
});

describe('bare numbers', () => {
  it.each([',', ', ', '\t', ' ', '、', '\n', '\n\n'])(
    'takes twelve with %j as January to December',
    (separator) => {
      const outcome = readUsageText(YEAR.join(separator), { firstMonth: 4 });
      expect(field(outcome)).toEqual(WHOLE_YEAR);
      expect(notesOf(outcome)).toEqual([{ code: 'bare-numbers', firstMonth: 1, count: 12 }]);
    },
  );

  it.each([
    lines('使用量', YEAR.map(String), '合計 714'),
    `2026,${YEAR}`,
    `ガス\t${YEAR.join('\t')}\t714`,
    lines(YEAR.slice(0, 6).join(' '), YEAR.slice(6).join(' ')),
  ])('reads %j', (text) => {
    expect(field(readUsageText(text))).toEqual(WHOLE_YEAR);
  });

  it('starts fewer at the field pasted into, keeping gaps and zeros', () => {
    expect(field(readUsageText('58\t81\t\t104\t0', { firstMonth: 11 }))).toEqual({
      11: '58',
      12: '81',
      2: '104',
      3: '0',
    });
    expect(field(readUsageText('96,104', { firstMonth: 1 }))).toEqual({ 1: '96', 2: '104' });
  });

  it('keeps the place of an empty first cell among twelve', () => {
    const { 1: _, ...rest } = WHOLE_YEAR;
    expect(field(readUsageText(`\t${YEAR.slice(1).join('\t')}`))).toEqual(rest);
    expect(field(readUsageText(`\n${YEAR.slice(1).join('\n')}\n`, { firstMonth: 1 }))).toEqual(rest);
  });

  it('reads a column of yen as amounts', () => {
    expect(field(readUsageText('15,200\n16,400\n9,800', { firstMonth: 1 }), 'amount')).toEqual(
      byMonth([15200, 16400, 9800]),
    );
  });

  it('refuses a count that names no months', () => {
    expect(problemOf(readUsageText('96 104 88'))).toEqual({ code: 'bare-count', count: 3 });
    expect(problemOf(readUsageText(`${YEAR},90`, { firstMonth: 1 }))).toEqual({
      code: 'bare-count',
      count: 13,
    });
  });
});
