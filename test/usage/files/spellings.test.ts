import { expect, it } from 'vitest';
import { readUsageText } from '../../../src/usage/files/index.ts';
import { eachMonth, field, lines, problemOf, two, WHOLE_YEAR } from './support.ts';

const NAMES = 'January February March April May June July August September October November December'.split(
  ' ',
);
const name = (month: number): string => NAMES[month - 1] ?? '';
const short = (month: number): string => name(month).slice(0, 3);
const before = (month: number): number => (month === 1 ? 12 : month - 1);
const yearBefore = (month: number): number => (month === 1 ? 2025 : 2026);
const wide = (text: string): string =>
  text.replace(/[!-~]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0));

const MONTHS: [(month: number) => string, string | undefined][] = [
  [(m) => `2026-${two(m)}`, '2026'],
  [(m) => `2026/${m}`, '2026'],
  [(m) => `2026.${m}`, '2026'],
  [(m) => `2026/${m}/15`, '2026'],
  [(m) => `2026/${m}/15(木)`, '2026'],
  [(m) => `2026/${m}/15 9:30`, '2026'],
  [(m) => `2026-${two(m)}-15T00:00:00+09:00`, '2026'],
  [(m) => `2026${two(m)}`, '2026'],
  [(m) => `2026${two(m)}15`, '2026'],
  [(m) => `2026年${m}月分`, '2026'],
  [(m) => `2026年 ${m}月`, '2026'],
  [(m) => `2026年${two(m)}月検針分`, '2026'],
  [(m) => wide(`2026年${m}月15日`), '2026'],
  [(m) => `26年${m}月`, '2026'],
  [(m) => `26/${m}/15`, '2026'],
  [(m) => `26/${two(m)}`, '2026'],
  [(m) => `${m}/15/2026`, '2026'],
  [(m) => `15/${two(m)}/2026`, '2026'],
  [(m) => `05.${two(m)}.2026`, '2026'],
  [(m) => `${two(m)}/2026`, '2026'],
  [(m) => `令和8年${m}月`, '2026'],
  [(m) => `令和元年${m}月`, '2019'],
  [(m) => `平成30年${m}月`, '2018'],
  [(m) => `R8.${m}`, '2026'],
  [(m) => `R08/${two(m)}/15`, '2026'],
  [(m) => `${short(m)}-26`, '2026'],
  [(m) => `${name(m)} 2026`, '2026'],
  [(m) => `15-${short(m)}-26`, '2026'],
  [(m) => `2026年${m}月分(${before(m)}/16～${m}/15)`, '2026'],
  [(m) => `${yearBefore(m)}/${before(m)}/16 - 2026/${m}/15`, '2026'],
  [(m) => `${yearBefore(m)}-${two(before(m))}-16-2026-${two(m)}-15`, '2026'],
  [(m) => `${yearBefore(m)}年${before(m)}月16日～${m}月15日`, '2026'],
  [(m) => `${m}月`, undefined],
  [(m) => `${m}月度`, undefined],
  [(m) => `${m}`, undefined],
  [(m) => `${m}/15`, undefined],
  [(m) => `26-${short(m)}`, undefined],
  [(m) => `${m}月1日～28日`, undefined],
  [(m) => `${before(m)}月16日から${m}月15日まで`, undefined],
  [(m) => `${before(m)}/16-${m}/15`, undefined],
  [(m) => `${before(m)}.16～${m}.15`, undefined],
  [name, undefined],
  ...[...'～〜~-－−–—―‐ー', ' ～ '].map((dash): (typeof MONTHS)[number] => [
    (m) => `${before(m)}月16日${dash}${m}月15日`,
    undefined,
  ]),
];

it.each(MONTHS.map(([spell, year]) => [spell(1), spell, year] as const))(
  'reads the month %s',
  (_, spell, year) => {
    for (const separator of [',', '\t', ' ']) {
      for (const header of [[], [`検針月${separator}使用量`]]) {
        const outcome = readUsageText(
          lines(
            header,
            eachMonth((m, usage) => `${spell(m)}${separator}${usage}`),
          ),
        );
        expect(field(outcome)).toEqual(WHOLE_YEAR);
        expect(field(outcome, 'year')).toEqual(Object.fromEntries(year ? eachMonth((m) => [m, year]) : []));
      }
    }
  },
);

it.each([
  '96',
  '９６',
  '96.0',
  '96㎥',
  '96 m³',
  '96m3',
  '９６ｍ３',
  '96立方メートル',
  '96 m?',
  '9.6E+01',
  '"96"',
  '="96"',
])('reads the usage %s', (usage) => {
  for (const separator of [',', '\t']) {
    expect(field(readUsageText(`1月${separator}${usage}`))).toEqual({ 1: '96' });
  }
});

it.each([
  '1月,96,"15,200"',
  '1月,96,¥15,200',
  '1月,96,15,200円',
  '1月,96,\\15200',
  '1月,96,"￥１５，２００"',
])('reads the amount in %s', (row) => {
  const outcome = readUsageText(lines('月,使用量,金額', row));
  expect([field(outcome), field(outcome, 'amount')]).toEqual([{ 1: '96' }, { 1: '15200' }]);
});

it('reads thousands separators and decimals', () => {
  expect(field(readUsageText('1月 1,204㎥\n2月 96.5㎥'))).toEqual({ 1: '1204', 2: '96.5' });
});

it('keeps a day as the end of the period, but not the first of every month', () => {
  expect(field(readUsageText('2026/1/15,96'), 'periodEnd')).toEqual({ 1: '2026-01-15' });
  expect(field(readUsageText('2026/1/1,96\n2026/2/1,104'), 'periodEnd')).toEqual({});
});

it.each([
  ['月;使用量\n1月;96,5\n2月;104', { code: 'bad-number', line: 2, fault: 'not-a-number' }],
  ['月,使用量\n1月,約96\n2月,104', { code: 'bad-number', line: 2, text: '約96' }],
  ['月,使用量\n1月,96\n2月,33³', { code: 'bad-number', line: 3 }],
  ['月,使用量\n1月,96\n2月,#VALUE!', { code: 'bad-number', line: 3 }],
  ['月,使用量\n1月,96\n2月,15200円', { code: 'bad-number', line: 3 }],
  ['月,使用量\n1月,96\n2月,10001', { code: 'bad-number', line: 3, fault: 'too-large' }],
  ['月,メモ,使用量\n1月,"a\nb",96\n\n2月,,-1', { code: 'bad-number', line: 5 }],
  ['月,使用量\n1月,96\n2月,1,204', { code: 'uneven-row', line: 3 }],
  ['月 電気 ガス\n1月 300 96\n2月 104', { code: 'uneven-row', line: 3 }],
  ['1月 2月 3月\n96 88', { code: 'uneven-row', line: 2 }],
  ['2026-12,81\n2026-13,96', { code: 'no-such-date', line: 2 }],
  ['Jan,96\nFbe,104\nMar,88', { code: 'not-a-month', line: 2, text: 'Fbe' }],
  ['2026-O1,96\n2026-02,104', { code: 'not-a-month', line: 1 }],
  ['月,使用量\n1月,96(推定)', { code: 'only-estimates' }],
  ['月,使用量,備考\n1月,96,\nFbe,104,平均より多い\n3月,88,', { code: 'not-a-month', line: 3 }],
  ['01/02/2026,96', { code: 'unclear-date', line: 1 }],
  ['12月16日～2月15日,200', { code: 'long-period', line: 1 }],
  ['2026/1/5,3\n2026/1/6,3', { code: 'two-values', lines: [1, 2] }],
  ['', { code: 'empty' }],
  ['こんにちは', { code: 'no-months' }],
  ['month,usage', { code: 'no-months' }],
  ['month,usage\n2026-01,\n2026-02,', { code: 'no-values' }],
])('refuses %j', (text, problem) => {
  expect(problemOf(readUsageText(text))).toMatchObject(problem);
});
