import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { evaluate } from '../../../src/advice/evaluate.ts';
import { sampleInputs } from '../../../src/advice/sample.ts';
import { visitsCsv } from '../../../src/i18n/staff/csv.ts';
import { quoteOf } from '../../../src/i18n/staff/quote.ts';
import { readVisit } from '../../../src/storage/visit.ts';
import { sample } from '../../storage/support.ts';
import { catalog, TODAY } from '../../support/catalog.ts';

function visitWith(notes, change) {
  const inputs = { ...sampleInputs(catalog), ...change };
  const quote = quoteOf(evaluate(catalog, inputs, TODAY).advice);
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
    目安: '',
    お客さま番号: 'A-17',
    担当者: '鈴木',
    商談の結果: '検討中',
    次回の連絡日: '2027-01-08',
    設備: 'エネファーム',
    '年間使用量(m3)': '714',
    使用量の区分: '実績',
  });
});

test('the columns of version 1 keep their places', () => {
  expect(Object.keys(rowsOf([visitWith()], 'en')[0]).slice(0, 6)).toEqual([
    'Date',
    'Name',
    'Note',
    'Supplier',
    'Verdict',
    'Plan advised',
  ]);
});

test('a spreadsheet takes nothing typed for a formula or a number', () => {
  const notes = { name: '=1+1', note: 'a,\n"b"', staff: '@x', customerNumber: '0012' };
  expect(rowsOf([visitWith(notes)])[0]).toMatchObject({
    お名前: "'=1+1",
    メモ: 'a,\n"b"',
    担当者: "'@x",
    お客さま番号: 'No. 0012',
  });
});

test('a guide is marked, and its rounded amounts add up', () => {
  const months = Array.from({ length: 12 }, (_, at) => ({ usage: at === 10 ? '58' : '' }));
  const [row] = rowsOf([visitWith({}, { months })]);
  expect(row).toMatchObject({ 目安: '目安', 使用量の区分: '推計' });
  expect(row['一般料金の年額(円)']).toMatch(/^[1-9]\d+00$/);
  expect(row['一般料金の年額(円)'] - row['プランの年額(円)']).toBe(
    Number(row['一般料金と比べたおトク額(円)']),
  );
});

test('visits of version 1 fill the new columns as far as they can', () => {
  const [quoted, unfinished] = rowsOf(sample('backup-v1.json').visits.map(readVisit));
  // Twelve months of 30 m³.
  expect(quoted).toMatchObject({ '年間使用量(m3)': '360', 商談の結果: '', '一般料金の年額(円)': '84000' });
  expect(quoted.設備).toContain('エネファーム');
  expect(unfinished).toMatchObject({ 日付: '2026-12-20', ガス会社: '', '年間使用量(m3)': '' });
});
