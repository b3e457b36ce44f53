import { describe, expect, it } from 'vitest';
import { field, notesOf, problemOf, read } from './support.ts';

const USAGE = { 1: '74', 2: '81', 3: '69' };
const AMOUNTS = { 1: '18294', 2: '19911', 3: '17139' };
const each = (row: (month: number, usage: string, yen: string) => string): string =>
  [1, 2, 3].map((month) => row(month, USAGE[month], Number(AMOUNTS[month]).toLocaleString('en'))).join('\n');

describe('brackets', () => {
  it.each([
    each((m, u, yen) => `${m}月,${u}㎥（${yen}円）`),
    each((m, u, yen) => `${m}月 ${yen}円 (${u}m3)`),
    each((m, u, yen) => `${m}月\t${u}\t（${yen}円）`),
    each((m, u, yen) => `【${m}月】${u}㎥［${yen}円・31日間］`),
    each((m, u, yen) => `${m}月（${u}㎥） ${yen}円（税込）`),
    each((m, u, yen) => `・${m}月分：ガス代 ${yen}円（使用量 ${u}㎥）`),
    `月,使用量,金額\n${each((m, u, yen) => `${m}月,${u}（前年 90）,"${yen}（口座振替）"`)}`,
  ])('hold the other figure in %j', (text) => {
    expect([field(read(text)), field(read(text), 'amount')]).toEqual([USAGE, AMOUNTS]);
  });

  it.each(['（旅行で10日不在）', ' (前年同月 90㎥, 21,000円)', '※来客あり', '(+5)', '(m3)'])(
    'hold a remark in %s',
    (remark) => {
      for (const gap of [' ', ',', '\t']) {
        const outcome = read(each((m, u) => `${m}月${gap}${u}${m === 2 ? remark : ''}`));
        expect([field(outcome), field(outcome, 'amount')]).toEqual([USAGE, {}]);
      }
    },
  );
});

describe('dial readings under a usage heading', () => {
  it.each([
    '月,使用量 / 1月,1520 / 2月,1601 / 3月,1670',
    '月,使用量 / 3月,21670 / 2月,21601 / 1月,21520',
    '月,使用量 / 12月,9900 / 1月,9974 / 2月,55 / 3月,124',
    '月,使用量 / 2月,81 / 3月,150 / 4月,202 / 5月,239 / 6月,266',
    '1月 2月 3月 / 1520㎥ 1601㎥ 1670㎥',
  ])('are asked about in %s', (text) => {
    expect(read(text)).toMatchObject({ reason: 'dial' });
    expect(field(read(text, { column: '2-dial' }))).toMatchObject({ 3: '69' });
  });

  it('are not seen in a large house going into winter', () => {
    const text = '月,使用量 / 8月,60 / 9月,75 / 10月,150 / 11月,290 / 12月,480 / 1月,610 / 2月,620';
    expect(field(read(text))).toMatchObject({ 2: '620' });
  });
});

describe('a 0 between billed months', () => {
  it.each([
    '月,使用量,金額 / 1月,74,18294 / 2月,0,0 / 3月,69,17139',
    '月,使用量,金額 / 1月,74,18294 / 2月,0, / 3月,69,17139',
    '月,検針日,使用量 / 1月,1/13,74 / 2月,,0 / 3月,3/12,69',
    '月,使用量,日数 / 1月,74,31 / 2月,0,0 / 3月,69,30',
    '月,使用量,備考 / 1月,74, / 2月,0,未検針 / 3月,69,',
  ])('is not billed in %s', (text) => {
    expect(field(read(text))).toEqual({ 1: '74', 3: '69' });
    expect(notesOf(read(text))).toContainEqual({ code: 'not-billed', calendarMonths: [2] });
  });

  it('is a month away where the basic charge was billed', () => {
    expect(field(read('月,使用量,金額 / 1月,74,18294 / 2月,0,861 / 3月,69,17139'))).toMatchObject({ 2: '0' });
  });
});

describe('LP gas', () => {
  it.each([
    '月,LPガス使用量(m3) / 1月,33.6 / 2月,36.8',
    'ＬＰＧ 2026年 / 月,ガス使用量 / 1月,33.6 / 2月,36.8',
    '月,都市ガス,プロパン / 1月,0,33.6 / 2月,0,36.8',
    '月,種別,使用量 / 1月,LPガス,33.6 / 2月,LPガス,36.8',
    '1月 14.5㎥ / 2月 15㎥ / 3月 12㎥ / ※LPガスです',
    '我が家はプロパンです / 1月 / 使用量 14.5㎥ / 2月 / 使用量 15㎥',
    ',1月,2月,3月 / プロパンガス,33.6,36.8,31.4',
    'ガス使用量（プロパン） / 33 36 31 23 16 12 10 8 9 13 20 28',
  ])('is refused in %s', (text) => {
    expect(problemOf(read(text))).toEqual({ code: 'lp-gas' });
  });

  it.each([
    `月,都市ガス(m3),LPガス(m3)\n${each((m, u) => `${m}月,${u},0`)}`,
    `月,LPG,ガス\n${each((m, u) => `${m}月,5,${u}`)}`,
    `,都市ガス,,LPガス,\n月,使用量,CO2,使用量,CO2\n${each((m, u) => `${m}月,${u},160,0,0`)}`,
    `※LPガスは含みません\n月,使用量\n${each((m, u) => `${m}月,${u}`)}`,
    `LPガス\n月,使用量\n${each((m) => `${m}月,0`)}\n都市ガス\n月,使用量\n${each((m, u) => `${m}月,${u}`)}`,
  ])('is passed over in %j', (text) => {
    expect(field(read(text))).toEqual(USAGE);
  });
});

describe('a title that names another measure', () => {
  it.each([
    '単位料金の推移',
    'ガス単価（円/m3）',
    'CO2排出量（kg）',
    'ガスのCO₂排出量 2026年',
    '1日あたりの使用量',
    '全国平均のガス使用量',
    '（単位：kWh）',
  ])('refuses the figures under %s', (title) => {
    for (const table of [
      '1月,162\n2月,164\n3月,167',
      '月,2026年\n1月,162\n2月,164',
      '1月 162円\n2月 164円\n3月 167円',
      ',1月,2月,3月\n2026年,162,164,167',
    ])
      expect(problemOf(read(`${title}\n${table}`))).toMatchObject({
        code: expect.stringMatching(/other-measure|no-gas-column/),
      });
  });

  it.each([
    `ガス使用量とCO2排出量\n月,ガス,CO2\n${each((m, u) => `${m}月,${u},160`)}`,
    `ガス使用量 ※カッコ内は前年\n${each((m, u) => `${m}月 ${u}㎥(62㎥)`)}`,
    `◆ガス\n${each((m, u) => `${m}月 ${u}㎥`)}\n◆水道\n${each((m) => `${m}月 19㎥`)}`,
    `CO2排出量チェックシート\n月,ガス使用量\n${each((m, u) => `${m}月,${u}`)}`,
    `単位料金\n${each((m) => `${m}月,162`)}\n\nガス使用量\n${each((m, u) => `${m}月,${u}`)}`,
    `ガス使用量\n${each((m, u) => `${m}月,${u}`)}\n\nCO2排出量\n${each((m) => `${m}月,162`)}`,
  ])('does not hide the usage in %j', (text) => {
    expect(field(read(text))).toEqual(USAGE);
  });
});

it.each([
  `ガス(m3)\t電気(kWh)\n${each((m, u) => `${m}月\t${u}\t400`)}`,
  `電気 水道 ガス\n${each((m, u) => `${m}月 400 20 ${u}`)}`,
  `料金,使用量,\n${each((m, u) => `2026-0${m},15000,${u}`)}`,
  `2025年\t2026年\n${each((m, u) => `${m}月\t50\t${u}`)}`,
])('supplies the missing corner cell of %j', (text) => {
  expect(field(read(text))).toEqual(USAGE);
});

describe('two readings in one calendar month', () => {
  it.each([
    ['2026/1/30,74 / 2026/3/2,81 / 2026/3/30,69', USAGE],
    ['2026/3/2,69 / 2026/1/31,81 / 2026/1/5,74', USAGE],
    ['2026/1/2,74 / 2026/1/30,81 / 2026/2/27,69 / 2026/4/1,52', { ...USAGE, 4: '52' }],
    ['12/2~1/2,74 / 1/3~1/31,81 / 2/1~3/2,69', USAGE],
    ['2025/12/1,63 / 2025/12/29,74 / 2026/2/2,81', { 12: '63', 1: '74', 2: '81' }],
    ['検針日,指示数 / 2025/12/2,1000 / 2026/1/2,1074 / 2026/1/30,1155 / 2026/3/2,1224', USAGE],
  ])('are two months in %s', (text, expected) => {
    expect(field(read(text))).toEqual(expected);
    expect(notesOf(read(text))).toContainEqual(expect.objectContaining({ code: 'two-readings' }));
  });

  it('are refused where no month is free', () => {
    const text = '2026/3/15,69 / 2026/4/1,52 / 2026/4/30,37 / 2026/5/15,27';
    expect(problemOf(read(text))).toEqual({ code: 'two-values', lines: [2, 3], calendarMonth: 4 });
  });
});

describe('an account book', () => {
  const MONEY_FORWARD = '計算対象,日付,内容,金額（円）,保有金融機関,大項目,中項目,メモ,振替,ID';
  const ZAIM =
    '日付,方法,カテゴリ,カテゴリの内訳,支払元,入金先,品目,メモ,お店,通貨,収入,支出,振替,残高調整,通貨変換前の金額,集計の設定';

  it.each([
    [
      MONEY_FORWARD,
      each((m) => `1,2026/0${m}/20,ﾐﾎﾝｶﾞｽ,-${AMOUNTS[m]},見本銀行,水道・光熱費,ガス・灯油代,,0,a${m}`),
      '1,2026/01/08,見本石油,-2100,財布,水道・光熱費,ガス・灯油代,,0,b',
      '1,2026/01/09,ガスト 見本店,-1800,見本ガスカード,食費,外食,,0,c',
      '1,2026/02/10,見本ガス,-9800,見本銀行,水道・光熱費,電気代,,0,d',
      '0,2026/02/27,見本ガス,-19911,見本銀行,水道・光熱費,ガス・灯油代,,1,e',
      '1,2026/03/02,見本ガス,500,見本銀行,水道・光熱費,ガス・灯油代,,0,f',
      '1,2026/03/25,給与,250000,見本銀行,収入,給与,,0,g',
    ],
    [
      MONEY_FORWARD,
      each((m) => `1,2026/0${m}/20,見本電力,-${AMOUNTS[m]},見本銀行,水道・光熱費,ガス・灯油代,,0,a${m}`),
    ],
    [
      ZAIM,
      each(
        (m) =>
          `2026-0${m}-27,payment,水道・光熱,ガス料金,見本銀行,-,-,,,JPY,0,${AMOUNTS[m]},0,0,${AMOUNTS[m]},常に集計に含める`,
      ),
      '2026-01-05,payment,日用雑貨,消耗品,財布,-,カセットガス,,見本商店,JPY,0,400,0,0,400,常に集計に含める',
      '2026-02-05,transfer,-,-,見本銀行,財布,-,,,JPY,0,0,50000,0,50000,常に集計に含める',
      '2026-02-25,income,給与所得,-,-,見本銀行,-,,,JPY,250000,0,0,0,250000,常に集計に含める',
      '2026-03-10,payment,水道・光熱,電気料金,見本銀行,-,-,ガスより安い,,JPY,0,9800,0,0,9800,常に集計に含める',
    ],
    [
      '日付,摘要,お引出し,お預入れ,残高',
      each((m) => `2026/${m}/6,ﾐﾎﾝｶﾞｽ,${AMOUNTS[m]},,500000`),
      '2026/2/25,給与,,250000,750000',
    ],
    [
      '# 出力日 2026-04-02',
      MONEY_FORWARD,
      each((m) => `1,2026/0${m}/20,見本ガス,(${AMOUNTS[m]}),見本銀行,水道・光熱費,ガス・灯油代,,0,a`),
    ],
    ['月,ガス代', each((m, _, yen) => `${m}月,"▲${yen}"`)],
    ['月,項目,金額', each((m) => `${m}月,電気,9000\n,ガス,${AMOUNTS[m]}`)],
  ])('gives its gas bills under %s', (...rows) => {
    const outcome = read(rows.join('\n'));
    expect([field(outcome), field(outcome, 'amount')]).toEqual([{}, AMOUNTS]);
  });

  it('says so when it has no gas', () => {
    const text = `${MONEY_FORWARD} / 1,2026/01/09,見本商店,-1800,財布,食費,食料品,,0,c`;
    expect(problemOf(read(text))).toEqual({ code: 'no-gas-column' });
  });
});
