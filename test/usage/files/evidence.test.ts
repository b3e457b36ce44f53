import { describe, expect, it } from 'vitest';
import { describeAmbiguity, describeReadProblem } from '../../../src/i18n/usage/files.ts';
import type { Supplier } from '../../../src/engine/tariff.ts';
import { otherSupplierNamed } from '../../../src/usage/slip-facts.ts';
import { field, notesOf, problemOf, read } from './support.ts';

const ROWS = '2026/01,74 / 2026/02,81 / 2026/03,69';
const USAGE = { 1: '74', 2: '81', 3: '69' };
const rowsWith = (more: string): string => ROWS.replace(/,\d+/g, `$&${more}`);

describe('a unit other than m³', () => {
  it.each([
    [`年月,使用量,単位 / ${rowsWith(',kg')}`, 'kg'],
    [`年月,ガス使用量,単位,金額 / ${rowsWith(',ガロン,9000')}`, 'ガロン'],
    [`Month,Usage,Cost,Unit of measure / ${rowsWith(',9000,MMBtu')}`, 'mmbtu'],
    [`年月,使用量,単位 / ${rowsWith(',千m3')}`, '千m3'],
    ['年月,単位,使用量 / 1月,kWh,74 / 2月,kWh,81', 'kwh'],
    [`単位:GJ / 年月,使用量 / ${ROWS}`, 'gj'],
    [`単位,therms / 年月,ガス使用量 / ${ROWS}`, 'therms'],
    [`年月,使用量 / ${ROWS} / （単位：リットル）`, 'リットル'],
    [`年月,使用量(kg),金額 / ${rowsWith(',9000')}`, 'kg'],
    [`年月,使用量,金額 / ${rowsWith('kWh,9000')}`, 'kwh'],
    ['月,使用量 / 1月,300kWh', 'kwh'],
  ])('is refused where the file states it: %s', (text, unit) => {
    expect(problemOf(read(text))).toEqual({ code: 'other-unit', text: unit });
  });

  it.each([
    [`年月,使用量(MMBtu) / ${ROWS}`, 'mmbtu'],
    [`年月,ガス（キログラム） / ${ROWS}`, 'キログラム'],
    [`Month,Usage in gallons / ${ROWS}`, 'gallons'],
    [`ガス使用量(therms) / 年月,使用量 / ${ROWS}`, 'therms'],
    [rowsWith(' therms').replaceAll(',', ' '), 'therms'],
    ['項目,単位,1月,2月,3月 / ガス使用量,GJ,74,81,69', 'gj'],
  ])('is asked about where a word may be one: %s', (text, unit) => {
    const outcome = read(text);
    expect(outcome).toMatchObject({ reason: 'other-unit', text: unit });
    expect(describeAmbiguity(outcome).ja).toContain(unit);
    expect(field(read(text, { column: outcome.choices[0].id }))).toEqual(USAGE);
  });

  it.each([
    ...['㎥', 'm?', 'Nm3', '立方メートル', 'cubic meters'].map(
      (unit) => `年月,使用量,単位 / ${rowsWith(`,${unit}`)}`,
    ),
    `年月,使用量,単位 / ${rowsWith(',m3')} / 2026/01,300,kWh / 2026/02,310,kWh`,
    `年月,ガス使用量,単位,電気使用量,単位 / ${rowsWith(',m3,300,kWh')}`,
    `年月,使用量(m3),使用量(MMBtu) / ${rowsWith(',3')}`,
    `年月,使用量,単位料金 / ${rowsWith(',160')}`,
    `単位:㎥、円 / 年月,使用量,金額 / ${rowsWith(',9000')}`,
    `年月,使用量(自宅) / ${ROWS}`,
    `Month,Monthly gas usage (actual) / ${ROWS}`,
  ])('does not hide the m³ of %s', (text) => {
    expect(field(read(text))).toEqual(USAGE);
  });

  it('leaves its month without a value among rows in m³', () => {
    const outcome = read('年月,使用量,単位 / 1月,74,m3 / 2月,29,therms / 3月,69,m3');
    expect(field(outcome)).toEqual({ 1: '74', 3: '69' });
    expect(notesOf(outcome)).toEqual([{ code: 'no-value', calendarMonths: [2] }]);
  });

  it('is named in the message', () => {
    for (const text of Object.values(describeReadProblem({ code: 'other-unit', text: 'therms' })))
      expect(text).toContain('therms');
  });
});

describe('a table that does not say gas', () => {
  it.each([
    `契約容量:6kVA / 年月,使用量 / ${ROWS}`,
    `ご契約,40アンペア / 年月,使用量,請求額 / ${rowsWith(',9000')}`,
    `年月,使用量,契約電流 / ${rowsWith(',30A')}`,
    '契約アンペア,30A / 年月,1月,2月,3月 / 使用量,74,81,69',
  ])('is refused under a contract in another unit: %s', (text) => {
    expect(problemOf(read(text))).toMatchObject({ code: 'not-said-gas' });
  });

  it.each([
    `ご契約種別,従量電灯B / 年月,使用量 / ${ROWS}`,
    `料金プラン：スタンダードS / 年月,使用量 / ${ROWS}`,
    `見本電力 実績一覧 / 年月,使用量 / ${ROWS}`,
    `口径,20mm / 年月,使用量 / ${ROWS}`,
    `見本市水道局 / 年月,使用量(m3) / ${ROWS}`,
    `見本ガス / 契約アンペア,30A / 年月,使用量 / ${ROWS}`,
    `年月,使用量,契約種別 / ${rowsWith(',従量電灯B')}`,
  ])('is asked about where something else is there: %s', (text) => {
    expect(read(text)).toMatchObject({ reason: 'not-said-gas' });
    expect(field(read(text, { column: '2' }))).toEqual(USAGE);
  });

  it.each([
    `契約者,見本 花子 / お客さま番号,1234-567 / 出力日時,2026/4/1 10:30 AM / 年月,使用量 / ${ROWS}`,
    `見本ガス / ご契約種別,一般料金 / 年月,使用量 / ${ROWS}`,
    `ご契約種別,一般料金 / 年月,使用量(m3) / ${ROWS}`,
    `見本電力 / 年月,使用量(m3) / ${ROWS}`,
    `契約アンペア,30A / 年月,ガス使用量 / ${ROWS}`,
    `種類,13A / 年月,使用量 / ${ROWS}`,
  ])('is read where nothing is, or something says gas or m³: %s', (text) => {
    expect(field(read(text))).toEqual(USAGE);
  });
});

describe('a slip’s figure without a unit', () => {
  it.each([
    'ガス使用量 4週間で 62m3',
    'ガス使用量 4 週間で 62m3',
    'ガス使用量 / 4週間で / 62m3',
    'ご使用量 2世帯分 62㎥',
    'ご使用量は5週で62m3でした',
    'Gas usage: 4 weeks 62 m3',
    'ご使用量 62です',
    'ご使用量 62立方',
    'ご使用量 1か月で 62m3',
    'ご使用量 62 リューベ',
    'ご使用量 62 見本ガス',
  ])('is the usage only if nothing else is said of it: %s', (text) => {
    expect(field(read(`2026年2月分 / ${text}`))).toEqual({ 2: '62' });
  });

  it('is not the amount where it counts instalments', () => {
    expect(field(read('2026年2月分 / ご使用量 62m3 / ご請求金額 2回目 15,900円'), 'amount')).toEqual({
      2: '15900',
    });
  });

  it.each([
    'ご使用量 88 therms',
    'ご使用量 88ガロン',
    'ご使用量(kg) 88',
    'ご使用量 2本',
    'ご使用量 8週間で 120m3',
    'ご使用量 2か月で 120m3',
    'ご使用量 88 目安 30m3',
  ])('is left blank in %s', (text) => {
    const outcome = read(`2026年2月分 / ${text} / ご請求金額 22,640円`);
    expect(field(outcome)).toEqual({});
    expect(notesOf(outcome)).toContainEqual({ code: 'slip-left-blank', fields: ['usage'] });
  });

  it('earns a note under a plan where nothing says gas', () => {
    expect(notesOf(read('2026年2月分 / ご契約種別 従量電灯A / ご使用量 186'))).toEqual([
      { code: 'slip-not-said-gas' },
    ]);
  });

  it('is electricity under a contract in amperes', () => {
    expect(problemOf(read('2026年2月分 / ご契約 30A / ご使用量 186'))).toEqual({
      code: 'slip-other-utility',
    });
  });
});

describe('October written as 2026.1', () => {
  it.each([
    ['2026.9,31 / 2026.1,40 / 2026.11,58', { 9: '31', 10: '40', 11: '58' }],
    ['2026.11,58 / 2026.1,40', { 10: '40', 11: '58' }],
    ['2026.04,67 / 2026.1,40', { 4: '67', 10: '40' }],
    ['2025.12,81 / 2026.1,96', { 12: '81', 1: '96' }],
    ['2026.1,96 / 2026.2,104 / 2026.9,31 / 2026.1,40', { 1: '96', 2: '104', 9: '31', 10: '40' }],
    ['2026.1,96 / 2026.4,67 / 2026.7,33', { 1: '96', 4: '67', 7: '33' }],
    ['2026.1,96 / 2026.10,40', { 1: '96', 10: '40' }],
    ['年月,2026.9,2026.1 / 使用量,31,40', { 9: '31', 10: '40' }],
  ])('is told from January in %s', (text, months) => {
    expect(field(read(text))).toEqual(months);
  });

  it('is refused where nothing tells', () => {
    expect(problemOf(read('年月,使用量 / 2026.1,40'))).toEqual({
      code: 'unclear-month',
      line: 2,
      text: '2026.1',
    });
  });
});

it.each([
  '2026/2/3,八百屋,1280,1,1,1280 / 2026/2/18,ﾐﾎﾝｶﾞｽ,19210,1,1,19210 / 2026/2/20,見本電力,9000,1,1,9000 / 2026/3/1,ガスト 駅前店,1800,1,1,1800 / 2026/3/18,ﾐﾎﾝｶﾞｽ,16637,1,1,16637 / ,,,,,47927',
  '2026/2/18,見本ガス,19210,1,1,19210 / 2026/3/18,見本ガス,16637,1,1,16637',
  '利用日,利用店名・商品名,利用者,支払方法,利用金額,支払手数料,支払総額 / 2026/2/3,八百屋,本人,1回払い,1280,0,1280 / 2026/2/18,見本ガス,本人,1回払い,19210,0,19210 / 2026/3/18,見本ガス,本人,1回払い,16637,0,16637',
  'ご利用日,加盟店,回数,ご利用額 / 2026/2/3,八百屋,1,1280 / 2026/2/18,見本ガス,1,19210 / 2026/3/18,見本ガス,1,16637',
])('takes the gas bills from the card statement %s', (text) => {
  expect([field(read(text)), field(read(text), 'amount')]).toEqual([{}, { 2: '19210', 3: '16637' }]);
});

it.each([
  ['大阪ガス株式会社', '津山ガス', '大阪ガス'],
  ['いつも東京ガスをご利用いただき、ありがとうございます。', '津山ガス', '東京ガス'],
  ['【西部ガス】ご使用量のお知らせ', '津山ガス', '西部ガス'],
  ['長野都市ガスからのお知らせ', '津山ガス', '長野都市ガス'],
  ['津山瓦斯（株）', '津山ガス', undefined],
  ['金沢エナジー株式会社', '金沢エナジー（旧 金沢市ガス）', undefined],
  ['大阪ガス / 津山ガス', '津山ガス', undefined],
  ['都市ガス 13A / 天然ガス / 家庭用ガス / ガスご使用量のお知らせ', '津山ガス', undefined],
])('tells whether a slip headed %s is another supplier’s than %s', (head, ja, other) => {
  const { slip } = read(`${head} / 2026年2月分 / ご使用量 88m3`);
  expect(otherSupplierNamed({ name: { ja, en: '' }, plans: [] } as Supplier, slip)).toBe(other);
});
