import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { evaluate } from '../../../src/advice/evaluate.ts';
import { MIYAZAKI_SAMPLE } from '../../advice/support.ts';
import { visitsCsv } from '../../../src/i18n/staff/csv.ts';
import { QUOTE_WORDS } from '../../../src/i18n/staff/quote.ts';
import { quoteOf } from '../../../src/storage/quoting.ts';
import { quoteSchema, sameFigures } from '../../../src/storage/quote.ts';
import { readVisit } from '../../../src/storage/visit.ts';
import { flat, inputFor, simple } from '../../advice/what-if/support.ts';
import { sample } from '../../storage/support.ts';
import { catalog, TODAY } from '../../support/catalog.ts';

function visitWith(notes, change, tariffs = catalog) {
  const inputs = { ...MIYAZAKI_SAMPLE, ...change };
  const quote = quoteOf(QUOTE_WORDS, evaluate(tariffs, inputs, TODAY).advice, inputs);
  return { date: TODAY, name: '', note: '', inputs, quote, ...notes };
}

function rowsOf(visits, language = 'ja') {
  const { data, errors } = Papa.parse(visitsCsv(visits, language), { header: true, skipEmptyLines: true });
  expect(errors).toEqual([]);
  return data;
}

// test/storage/quote.test.ts works out the sample home's amounts.
test('a row has the quoted figures and what the office needs', () => {
  const notes = { customerNumber: 'A-17', staff: '鈴木', outcome: 'thinking', followUp: '2027-01-08' };
  expect(rowsOf([visitWith(notes)])[0]).toMatchObject({
    日付: TODAY,
    ガス会社: '宮崎ガス',
    おすすめのプラン: 'エコeプラン',
    '一般料金の年額(円)': '190848',
    'プランの年額(円)': '119791',
    '一般料金と比べたおトク額(円)': '71057',
    概算: '',
    お客さま番号: 'A-17',
    担当者: '鈴木',
    商談の結果: '検討中',
    次回の連絡日: '2027-01-08',
    設備: 'エネファーム',
    '年間使用量(m3)': '714',
    使用量の区分: '実績',
  });
});

test('the released columns keep their names and places', () => {
  const headings = Object.keys(rowsOf([visitWith()])[0]);
  expect(headings.slice(0, 12).join()).toBe(
    '日付,お名前,メモ,ガス会社,結果,おすすめのプラン,一般料金の年額(円),プランの年額(円),一般料金と比べたおトク額(円),概算,試算日,前提',
  );
});

const numberIn = (customerNumber) => rowsOf([visitWith({ customerNumber })])[0].お客さま番号;

test.each(['0012-345', '12345678', '1234-5678-90', '01-234-5678-9'])('%s is written as typed', (typed) => {
  expect(numberIn(typed)).toBe(typed);
});

test.each(['００１２', '123456789012', '1-2-3', '2026/4', '12-34', '1.50', '12E3'])(
  '%s is kept from a spreadsheet',
  (typed) => {
    expect(numberIn(typed)).toBe(`No. ${typed}`);
  },
);

test('a fuel cell’s figures are stored and exported as they were said', () => {
  const home = { supplier: 'test', generator: 'none', considering: true, months: flat({ usage: '60' }) };
  const quoting = (price) =>
    visitWith({}, { ...home, fuelCell: inputFor(flat(400), { adjustment: '-9.18', price }) }, simple);
  const visit = quoting('200万');
  const [row] = rowsOf([{ ...visit, quote: quoteSchema.parse(visit.quote) }]);
  // test/advice/what-if/fuel-cell.test.ts works out 131,682 a year. 12 × 131,682 − 2,000,000 = −419,816.
  expect(row).toMatchObject({
    エネファーム: '検討中',
    'エネファームの本体と工事の費用(円)': '2000000',
    'エネファームの耐用年数での収支(円・目安)': '-420000',
  });
  const saving = Number(row['エネファームの年間おトク額(円・目安)']);
  expect(Math.abs(saving - 131_682)).toBeLessThan(2000);
  expect(row.エネファームの試算).toMatch(
    new RegExp(`約420,000円の損.*約${saving.toLocaleString('en')}円安く`),
  );
  expect(sameFigures(visit.quote, quoting('100万').quote)).toBe(false);
  expect(sameFigures({ ...visit.quote, fuelCell: undefined }, visit.quote)).toBe(true);
  expect(rowsOf([visitWith({}, home, simple)])[0]).toMatchObject({
    エネファーム: '検討中',
    エネファームの試算: '',
  });
});

test('a spreadsheet takes nothing typed for a formula', () => {
  const notes = { name: '=1+1', note: 'a,\n"b"', staff: '@x' };
  expect(rowsOf([visitWith(notes)])[0]).toMatchObject({
    お名前: "'=1+1",
    メモ: 'a,\n"b"',
    担当者: "'@x",
  });
});

test('a guide is marked, and its amounts are rounded as the customer saw them', () => {
  const months = Array.from({ length: 12 }, (_, at) => ({ usage: at === 10 ? '58' : '' }));
  const [row] = rowsOf([visitWith({}, { months })]);
  expect(row).toMatchObject({ 概算: '概算', 使用量の区分: '推計' });
  expect(row['一般料金の年額(円)']).toMatch(/^[1-9]\d+00$/);
  expect(row['プランの年額(円)']).toMatch(/^[1-9]\d+00$/);
  const gap = row['一般料金の年額(円)'] - row['プランの年額(円)'];
  expect(Number(row['一般料金と比べたおトク額(円)'])).toBe(gap);
});

test('visits of version 1 fill the new columns as far as they can', () => {
  const [quoted, unfinished] = rowsOf(sample('backup-v1.json').visits.map(readVisit));
  // Twelve months of 30 m³.
  expect(quoted).toMatchObject({ '年間使用量(m3)': '360', 商談の結果: '', '一般料金の年額(円)': '84000' });
  expect(quoted.設備).toContain('エネファーム');
  expect(unfinished).toMatchObject({ 日付: '2026-12-20', ガス会社: '', '年間使用量(m3)': '' });
});

test('the later columns have the present plan, the saving told, the reason and the address', () => {
  const notes = { outcome: 'declined', reason: 'moving', address: '宮崎市1-2' };
  expect(Object.entries(rowsOf([visitWith(notes)])[0]).slice(-12, -7)).toEqual([
    ['現在のプラン', '一般料金'],
    ['お伝えしたおトク額(円)', '71057'],
    ['お伝えしたおトク額の区分', '試算'],
    ['見送りの理由', '引っ越し・建て替え'],
    ['ご住所', '宮崎市1-2'],
  ]);
});

test('the saving told is against the present plan, and is blank if no switch was advised', () => {
  const { plan } = visitWith().quote.verdict;
  const visit = visitWith({}, { plan });
  const earlier = { ...visit, quote: { ...visit.quote, present: undefined } };
  for (const row of rowsOf([visit, earlier]))
    expect(row).toMatchObject({
      現在のプラン: 'エコeプラン',
      '一般料金と比べたおトク額(円)': '71057',
      'お伝えしたおトク額(円)': '',
    });
});
