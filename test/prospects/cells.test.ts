import { describe, expect, test } from 'vitest';
import { describeFileProblem } from '../../src/i18n/prospects/file.ts';
import { customersOf, HEADINGS, rank, sample, USAGE, YEAR } from './support.ts';

const one = async (headings, cells, options) =>
  (await customersOf(`customer,${headings},${HEADINGS}\n1,${cells},${YEAR}`, options))[1];
const known = ({ facts }) => Object.fromEntries(Object.entries(facts).filter(([, answer]) => answer !== ''));
const NOTHING = {
  generator: 'none',
  roomHeating: 'no',
  centralHeating: 'no',
  gasHeater: 'none',
  bathDryer: 'no',
  condensingHeater: 'no',
};

describe('equipment', () => {
  test.each([
    ['有', '無', ''],
    ['○', '×', '-'],
    ['〇', 'なし', '不明'],
    ['1', '0', ' '],
    ['あり', '無し', '未確認'],
    ['TRUE', 'FALSE', '?'],
    ['yes', 'no', 'unknown'],
    ['1:有', '2:無', '9:不明'],
  ])('%s, %s and "%s"', async (yes, no, blank) => {
    expect(
      known(await one('エネファーム,床暖房有無,浴室暖房乾燥機,エコジョーズ', `${yes},${no},${blank},${yes}`)),
    ).toEqual({
      generator: 'fuel-cell',
      roomHeating: 'no',
      condensingHeater: 'yes',
    });
  });

  test.each([
    ['設備', 'エネファーム、床暖房', { ...NOTHING, generator: 'fuel-cell', roomHeating: 'yes' }],
    ['所有機器', 'ｴｺｳｨﾙ/ｴｺｼﾞｮｰｽﾞ/ｺﾝﾛ', { ...NOTHING, generator: 'gas-engine', condensingHeater: 'yes' }],
    ['ガス機器', 'FF式暖房機 浴室暖房乾燥機', { ...NOTHING, gasHeater: 'ff', bathDryer: 'yes' }],
    [
      '設備1,設備2',
      'セントラルヒーティング,ファンヒーター',
      { ...NOTHING, centralHeating: 'yes', gasHeater: 'fan' },
    ],
    ['設備', '電気床暖房・エネファーム(撤去)', NOTHING],
    ['設備', 'コージェネ、暖房', { bathDryer: 'no', condensingHeater: 'no' }],
    ['設備', 'なし', NOTHING],
    ['設備', '', {}],
    ['設備,発電設備', '床暖房,燃料電池', { ...NOTHING, generator: 'fuel-cell', roomHeating: 'yes' }],
    ['発電設備', '有', {}],
    ['発電設備', 'エネファームtype S', { generator: 'fuel-cell' }],
    ['エネファーム,エコウィル', '無,有', { generator: 'gas-engine' }],
    ['エネファーム,エコウィル', '無,無', { generator: 'none' }],
    ['エコウィル', '無', {}],
    ['発電出力(kW),メーター号数', '0.7,N6', { output: '700', meter: '6' }],
    ['発電出力,メーター', '0,２．５号', { meter: '2.5' }],
    ['住宅区分', '店舗併用住宅', { housing: 'mixed' }],
    ['用途', '業務用', { housing: 'none' }],
    ['発電出力', '7.00E+02', { output: '700' }],
    ['住宅区分', '戸建', {}],
    [
      'housing,generator,output_w,meter,room_heating,bath_dryer,condensing_heater,gas_heater,central_heating',
      'dedicated,gas-turbine,1500,10,yes,no,24,ff,no',
      {
        housing: 'dedicated',
        generator: 'gas-turbine',
        output: '1500',
        meter: '10',
        roomHeating: 'yes',
        bathDryer: 'no',
        condensingHeater: 'yes',
        heaterSize: '24',
        gasHeater: 'ff',
        centralHeating: 'no',
      },
    ],
  ])('%s: %s', async (headings, cells, facts) => {
    const { status, ...customer } = await one(headings, cells);
    expect([status === 'error', known(customer)]).toEqual([false, facts]);
  });

  test('what is unknown is to be asked at the door', async () => {
    expect(await one('住宅区分', '専用住宅')).toMatchObject({
      status: 'ask',
      saving: 55_162,
      likely: false,
      missing: ['generator', 'outputW'],
    });
  });
});

test.each([
  ['', '', 'general'],
  ['一般', 'なし', 'general'],
  ['一般ガス供給約款', '口座振替割引', 'general'],
  ['nagano-toshi-gas/cogeneration', '', 'cogeneration'],
  ['家庭用ｺｰｼﾞｪﾈﾚｰｼｮﾝｼｽﾃﾑ契約', '', 'cogeneration'],
  ['コージェネ', '', 'cogeneration'],
  ['21:温水暖房', 'セット割引', 'hot-water-heating', 'set'],
  ['家庭用ガス温水暖房契約（バス暖割）', '', 'hot-water-heating', 'bath'],
  ['Hot-water heating plan', 'eco', 'hot-water-heating', 'eco'],
])('the plan "%s" with the discount "%s"', async (plan, discount, presentPlan, presentDiscount) => {
  expect(await one('契約種別,割引', `${plan},${discount}`, { supplier: 'nagano-toshi-gas' })).toMatchObject({
    presentPlan,
    presentDiscount,
  });
});

describe('a bad row is listed with its line and cause, and the rest go on', () => {
  const good = (number) => `${number},見本,一般料金,,専用住宅,エネファーム,700,${YEAR}`;
  const around = (row) =>
    ['customer,name,plan,discount,housing,generator,output_w,' + HEADINGS, good(1), row, good(3)].join('\n');
  test.each([
    [good(2).replace('104', 'abc'), 'Usage for Feb: "abc" is not a number'],
    [good(2).replace('104', '10001'), 'over the limit'],
    [good(2).replace('一般料金', '業務用'), 'no plan called "業務用"'],
    [good(2).replace(',,', ',セット割,'), 'no discount "セット割"'],
    [good(2).replace('専用住宅', '城'), 'Type of home: "城"'],
    [good(2).replace('700', '-700'), 'Rated output: "-700" is negative'],
    [good(2).replace('見本', '見本,太郎'), 'more cells than there are headings'],
    [good(''), 'no customer number'],
    [good('1.23457E+11'), 'shortened the customer number'],
    ['2,見本', 'no usage'],
  ])('%s', async (row, cause) => {
    const { prospects } = await rank(around(row));
    expect(prospects.map(({ saving, status }) => saving ?? status)).toEqual([55_162, 55_162, 'error']);
    expect(prospects[2].reason.en).toMatch(/^Line 3: /);
    expect(prospects[2].reason.en).toContain(cause);
    expect(prospects[2].reason.ja).toMatch(/^3行目：/);
  });

  test.each([
    [
      good(1).replace('104', '105'),
      'Line 3: Usage for Feb differs from Line 2, which has the same customer number.',
    ],
    [
      good(1).replace('エネファーム', 'なし'),
      'Line 3: Gas generator differs from Line 2, which has the same customer number.',
    ],
  ])('a customer twice, differently: %s', async (row, reason) => {
    expect((await rank(around(row))).prospects).toMatchObject([
      { customer: '3' },
      { customer: '1', status: 'error', reason: { en: reason } },
    ]);
  });

  test('a stray quote swallows no other row', async () => {
    const file = around(`${good(2).replace('見本', '"見本')}\n${good(4).replace('見本', '見本"')}`);
    expect((await rank(file)).prospects.map(({ saving }) => saving)).toEqual([
      55_162, 55_162, 55_162, 55_162,
    ]);
  });

  test('with the months down, a row that lost its number is not given to the customer above', async () => {
    const all = await customersOf(
      'customer,month,usage\n1,2026-01,30\n1,2026-02,30\n,2026-03,40\n2,2026-01,30',
    );
    expect([all[1].usage[2], all[''].reason.en]).toEqual(['', 'Line 4: There is no customer number.']);
  });

  test('with the months down, the line is that of the month', async () => {
    const all = await customersOf(
      'customer,month,usage\n1,2026-01,30\n2,2026-01,30\n1,2026-02,3456\n2,2026-13,30\n3,2026-01,30\n3,2026-01,31',
    );
    expect([1, 2, 3].map((number) => `${all[number].status} ${all[number].reason.en}`)).toEqual([
      expect.stringMatching(/^doubt Line 4: 3,456/),
      'error Line 5: "2026-13" is not a month.',
      expect.stringMatching(/^error Line 7: .*Line 6/),
    ]);
  });
});

test('a missing month is estimated, and makes the saving a guide', async () => {
  const { 1: gaps, 2: away } = await customersOf(
    `customer,${HEADINGS}\n1,-,未検針,${USAGE.slice(2, 11)}\n2,${USAGE.with(11, '0')}`,
  );
  expect(gaps).toMatchObject({ guide: true, usage: ['', '', ...USAGE.slice(2, 11), ''] });
  expect(away).toMatchObject({ guide: false, usage: USAGE.with(11, '0') });
});

test('a month in which every customer has 0 was not yet billed', async () => {
  const { prospects, notes } = await rank(
    `customer,${HEADINGS}\n${[1, 2, 3].map((number) => `${number},${USAGE.with(11, '0')}`).join('\n')}`,
  );
  expect([prospects[0].usage[11], notes.at(-1)]).toEqual(['', { code: 'not-billed', calendarMonths: [12] }]);
});

test.each([
  ['an empty file', ' \n', 'is empty'],
  ['headings alone', `customer,${HEADINGS}`, 'no customers below'],
  ['bills without usage', 'お客さま番号,1月請求額,2月請求額\n1,9000,9000', 'No usage was found'],
  ['a PDF', '%PDF-1.7', 'A PDF'],
  ['noise', new Uint8Array([1, 2, 3, 200, 4, 5, 6]), 'neither text nor a workbook'],
  ['a workbook cut short', sample('merged.xlsx').subarray(0, 3000), 'damaged'],
  ['one endless line', 'a'.repeat(300_000), 'Line 1 is too long'],
])('refuses %s', async (_, file, cause) => {
  expect(describeFileProblem((await rank(file)).problem).en).toContain(cause);
});

test('past the limit it stops reading, prices nobody, and says how to split the file', async () => {
  const stages = new Set();
  async function* endless() {
    yield new TextEncoder().encode(`customer,${HEADINGS}\n`);
    for (let number = 0; ; number += 1) yield new TextEncoder().encode(`${number},${YEAR}\n`);
  }
  const { problem } = await rank(endless(), { most: 2000, progress: ({ stage }) => stages.add(stage) });
  expect(describeFileProblem(problem).en).toMatch(/more than 2,000 customers. Split the file/);
  expect([...stages]).toEqual(['reading']);
  expect((await rank(`customer,1月\n1,30\n2,30`, { most: 2, lines: 3 })).kind).toBe('ranked');
  expect((await rank(`customer,month,usage\n1,1月,30\n1,2月,30`, { most: 1, lines: 3 })).kind).toBe('ranked');
});

test.each([
  ['見本 二,山北1,南,なし', 'error'],
  ['見本 一,山北2,南,エネファーム', 'error'],
  ['見本　一 様,山北１,北,エネファーム', 'ask'],
  ['〃,,,', 'ask'],
])('a second row with the same number and %s gives %s', async (cells, status) => {
  const file = `customer,name,address,staff,generator,1月,2月\n1,見本 一,山北1,北,エネファーム,96,\n1,${cells},,104`;
  const { 1: customer } = await customersOf(file);
  expect(customer).toMatchObject({ status, name: '見本 一', address: '山北1', staff: '北' });
  expect(customer.reason.ja === '3行目：2行目と同じ番号で、お名前・ご住所が違います。').toBe(
    status === 'error',
  );
});
