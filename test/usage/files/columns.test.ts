import { describe, expect, it } from 'vitest';
import { readUsageText } from '../../../src/usage/files/index.ts';
import type { ColumnChoice } from '../../../src/usage/files/outcome.ts';
import { field, lines, notesOf, problemOf } from './support.ts';

const BOTH = { 1: '96', 2: '104' };

function choicesIn(text: string): ColumnChoice[] {
  const outcome = readUsageText(text);
  return outcome.kind === 'ambiguous' ? outcome.choices : [];
}

describe('the column of usage', () => {
  it.each([
    ['電気使用量', 'ガス使用量'],
    ['電気使用量', '使用量'],
    ['使用量(kWh)', '使用量(m3)'],
    ['水道使用量(m3)', 'ガス(m3)'],
    ['前年同月使用量', 'ご使用量'],
    ['前月使用量', '当月使用量'],
    ['ガス使用日数', 'ガス'],
    ['1日あたりの使用量', '使用量'],
    ['累計使用量', '使用量'],
    ['今回指示数', '使用量'],
    ['昨年', '今年'],
    ['発電量', 'ガス使用量(発電分含む)'],
    ['Days', 'Usage (cubic meters)'],
    ['Electricity usage', 'Gas Usage'],
  ])('is not %s but %s', (other, usage) => {
    expect(field(readUsageText(lines(`月,${other},${usage}`, '1月,30,96', '2月,31,104')))).toEqual(BOTH);
    expect(field(readUsageText(lines(`${usage},${other},月`, '96,30,1月', '104,31,2月')))).toEqual(BOTH);
  });

  it('is found by its units', () => {
    const outcome = readUsageText('1月 300kWh 31日 96m3 15,200円\n2月 310kWh 31日 104m3 16,400円');
    expect([field(outcome), field(outcome, 'amount')]).toEqual([BOTH, { 1: '15200', 2: '16400' }]);
  });

  it('is the small numbers beside large ones, with a note', () => {
    const outcome = readUsageText('1月,15200,96\n2月,16400,104');
    expect(field(outcome)).toEqual(BOTH);
    expect(notesOf(outcome)).toEqual([{ code: 'column-used', label: 'C', meaning: 'usage' }]);
  });

  it('is not an empty column where the amounts are filled in', () => {
    expect(field(readUsageText('月,使用量,金額\n1月,,15200'), 'amount')).toEqual({ 1: '15200' });
  });

  it.each(['月,電気使用量\n1月,300', '月,前年同月使用量\n1月,90'])('is missing from %j', (text) => {
    expect(problemOf(readUsageText(text))).toEqual({ code: 'no-gas-column' });
  });
});

describe('asking', () => {
  it('offers columns that nothing tells apart, and reads the chosen one', () => {
    const text = '月,自宅,実家\n1月,50,96\n2月,55,104';
    const choices = choicesIn(text);
    expect(choices).toMatchObject([
      { label: '自宅', samples: ['50', '55'] },
      { label: '実家', samples: ['96', '104'] },
    ]);
    expect(field(readUsageText(text, { column: choices[1]?.id }))).toEqual(BOTH);
    expect(problemOf(readUsageText(text, { column: 'x' }))).toEqual({ code: 'no-such-column', column: 'x' });
  });

  it('asks what large numbers without a name are', () => {
    const text = '1月,1000\n2月,1104\n3月,1192\n4月,1259';
    const choices = choicesIn(text);
    expect(choices.map(({ id }) => id)).toEqual(['2-usage', '2-amount', '2-dial']);
    expect(field(readUsageText(text, { column: '2-dial' }))).toEqual({ 2: '104', 3: '88', 4: '67' });
  });

  it('asks under a title about another utility, but not under the name of a shop', () => {
    expect(choicesIn('水道ご使用量のお知らせ\n月,使用量(m3)\n1月,20')).toHaveLength(1);
    expect(field(readUsageText('山田電気様\n月,使用量\n1月,96'))).toEqual({ 1: '96' });
  });
});

describe('amounts', () => {
  it('stand alone where there is no usage', () => {
    const outcome = readUsageText('月,電気代,ガス代,水道代,合計\n1月,9000,15200,4000,28200');
    expect([field(outcome), field(outcome, 'amount')]).toEqual([{}, { 1: '15200' }]);
    expect(notesOf(outcome)).toEqual([{ code: 'amounts-only' }]);
  });

  it('are taken from the gas rows of an account book', () => {
    const text = '日付,内容,金額\n2026/1/27,見本ガス,15200\n2026/2/27,見本電力,9000';
    expect(field(readUsageText(text), 'amount')).toEqual({ 1: '15200' });
  });

  it('are reported when none is readable', () => {
    expect(notesOf(readUsageText('月;使用量;金額\n1月;96;15 200'))).toEqual([
      { code: 'amounts-skipped', lines: [2] },
    ]);
    expect(notesOf(readUsageText('月;使用量;金額\n1月;96;14.000'))).toEqual([
      { code: 'amounts-skipped', lines: [2] },
    ]);
  });

  it('are the bill, not its parts', () => {
    const text = '月,使用量,基本料金,従量料金,ご請求金額(税込),うち消費税\n1月,96,1200,14000,15200,1381';
    expect(field(readUsageText(text), 'amount')).toEqual({ 1: '15200' });
  });

  it('are dropped where they may include electricity', () => {
    expect(field(readUsageText('月,電気使用量,ガス使用量,請求額\n1月,300,96,24200'), 'amount')).toEqual({});
  });

  it('are left out with a note where they are unreadable', () => {
    const outcome = readUsageText('月,使用量,金額\n1月,96,15200\n2月,104,約16000');
    expect(field(outcome)).toEqual(BOTH);
    expect(notesOf(outcome)).toEqual([{ code: 'amounts-skipped', lines: [3] }]);
  });
});

describe('dates', () => {
  it.each([
    '開始日,終了日,使用量\n2025/12/16,2026/1/15,96',
    '前回検針日,今回検針日,使用量\n2025/12/15,2026/1/15,96',
    '支払期限,請求月,使用期間,使用量\n2026/2/14,2026年1月,12/16～1/15,96',
    '請求月,使用期間,使用量\n2026年2月,12/16～1/15,96',
    '2025/12/16,～,2026/1/15,96',
    '使用期間,使用量,前年同月\n2025/12/16～2026/1/15,96,2025/01',
  ])('keeps the period of %j', (text) => {
    expect(readUsageText(text)).toMatchObject({
      readings: [{ calendarMonth: 1, year: 2026, periodStart: '2025-12-16', periodEnd: '2026-01-15' }],
    });
  });

  it.each([
    '2026/1/15,96,2026/2/14\n2026/2/16,104,2026/3/18',
    '2026/1/15,2026/2/5,96\n2026/2/16,2026/3/5,104',
    '12/16,1/15,96\n1/16,2/15,104',
  ])('tells a period from a reading day and a due date in %j', (text) => {
    expect(field(readUsageText(text))).toEqual(BOTH);
  });

  it.each(['2026', '26', '8', '08', '令和8年'])('takes %s in a column of years for 2026', (year) => {
    expect(field(readUsageText(`年,月,使用量\n${year},1月,96\n,2月,104`), 'year')).toEqual({
      1: '2026',
      2: '2026',
    });
  });

  it('follows the named month where two readings fall in one', () => {
    const text = '検針月,検針日,使用量\n2026-02,2026/3/2,104\n2026-03,2026/3/31,88';
    expect(field(readUsageText(text))).toEqual({ 2: '104', 3: '88' });
  });
});

describe('dial readings', () => {
  it('reads the previous and the present reading of one row', () => {
    expect(field(readUsageText('月,前回指示数,今回指示数\n1月,9950,46\n2月,46,150'))).toEqual(BOTH);
  });

  it('does not put two months of gas in one', () => {
    const outcome = readUsageText('月,指針\n12月,100\n1月,196\n3月,388\n4月,455.5\n5月,0');
    expect(field(outcome)).toEqual({ 1: '96', 4: '67.5' });
    expect(notesOf(outcome)).toContainEqual({ code: 'dial-gap', calendarMonths: [3] });
  });

  it.each(['4,000', '9400', '9812'])('leaves out the month of a new meter after %s', (reading) => {
    const before = Number(reading.replace(',', '')) - 56;
    const outcome = readUsageText(`月\t指示数\n12月\t${before}\n1月\t${reading}\n2月\t30\n3月\t78`);
    expect(field(outcome)).toEqual({ 1: '56', 3: '48' });
    expect(notesOf(outcome)).toContainEqual({ code: 'meter-changed', calendarMonths: [2] });
  });

  it('believes a remark that the meter was changed, though a roll-over would fit', () => {
    const text = '月,指示数,備考\n1月,9900,\n2月,9970,\n3月,30,メーター交換\n4月,80,';
    expect(field(readUsageText(text))).toEqual({ 2: '70', 4: '50' });
    expect(field(readUsageText(text.replace('メーター交換', '')))).toEqual({ 2: '70', 3: '60', 4: '50' });
  });

  it('refuses a reading that goes down to where no new meter starts', () => {
    const text = '月,指示数\n1月,9655\n2月,7907\n3月,9744';
    expect(problemOf(readUsageText(text))).toEqual({ code: 'dial-backwards', lines: [2, 3] });
  });

  it('takes a 0 between readings for one that was not made', () => {
    expect(field(readUsageText('月,指示数\n1月,9900\n2月,9930\n3月,0\n4月,9970\n5月,9990'))).toEqual({
      2: '30',
      5: '20',
    });
  });
});

describe("the app's own export", () => {
  it.each([
    [
      '検針月,使用量(m3),区分,一般料金(円),ガス暖房契約(円),ガス暖房契約のおトク額(円)',
      '実績',
      '推計',
      '合計',
    ],
    [
      'Month,Usage (m3),Basis,General tariff (yen),Gas heating (yen),Saving with Gas heating (yen)',
      'actual',
      'estimated',
      'Total',
    ],
  ])('comes back from %s', (header, actual, estimated, total) => {
    const text = [
      `\ufeff${header}`,
      `2027-01,96,${actual},20000,18000,2000`,
      `2027-02,104.5,${estimated},21000,19000,2000`,
      `2027-03,0,${actual},759,900,-141`,
      `${total},200.5,,41759,37900,3859`,
      '',
      'ガス会社,見本ガス',
      '原料価格,2026年9月〜11月',
      '作成日,2026-12-21',
      '使用量,"1月、3月は実績, 2月は推計"',
      'LNG,85000',
      '',
    ].join('\r\n');
    const outcome = readUsageText(text);
    expect(field(outcome)).toEqual({ 1: '96', 3: '0' });
    expect([field(outcome, 'amount'), field(outcome, 'year')]).toEqual([{}, {}]);
    expect(notesOf(outcome)).toEqual([{ code: 'estimates-skipped', calendarMonths: [2] }]);
    expect(problemOf(readUsageText(text.replaceAll(actual, estimated)))).toEqual({ code: 'only-estimates' });
  });
});

it('years and months that a data tool wrote as 2026.0 and 1.0 are whole numbers', () => {
  const read = readUsageText('年,月,使用量\n2026.0,1.0,96.0\n2026.0,2.0,104.0');
  expect(field(read, 'year')).toEqual({ 1: '2026', 2: '2026' });
  expect(field(read, 'usage')).toEqual({ 1: '96', 2: '104' });
});
