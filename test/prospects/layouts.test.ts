import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { customersOf, HEADINGS, MONTHS, rank, sample, USAGE, YEAR } from './support.ts';

const two = (month) => String(month).padStart(2, '0');
const each = (cell) => MONTHS.map((month) => cell(month, USAGE[month - 1])).join();
const lines = (line) => MONTHS.map((month) => line(month, USAGE[month - 1])).join('\n');
const FISCAL = [...MONTHS.slice(3), 1, 2, 3];

/** Each customer's number, year, and error if any. */
async function read(file) {
  const { prospects = [] } = await rank(file);
  return prospects.map(({ customer, usage, reason, status }) => [
    customer,
    usage,
    status === 'error' && reason.en,
  ]);
}
const sampleYears = (numbers = ['0012']) => numbers.map((number) => [number, USAGE, false]);

describe('months across', () => {
  test.each(
    [
      (m) => `2026-${two(m)}`,
      (m) => `2026/${m}`,
      (m) => `2026${two(m)}`,
      (m) => `2026.${m}`,
      (m) => `2026.${m === 10 ? 1 : m}`,
      (m) => `2026/${m}/1`,
      (m) => `2026年${m}月1日`,
      (m) => `R8.${m}`,
      (m) => `R08/${two(m)}`,
      (m) => `R08${two(m)}`,
      (m) => `令和8年${m}月`,
      (m) => `26${two(m)}`,
      (m) => `26/${two(m)}`,
      (m) => `${m}月`,
      (m) => `${m}`,
      (m) => `${m}月分`,
      (m) => `${m}月使用量`,
      (m) => `${m}月 ご使用量（㎥）`,
      (m) => `${m}月(m3)`,
      (m) => `${m}月検針分`,
      (m) => `使用量(2026/${two(m)})`,
      (m) => `使用量${m}月`,
      (m) => `usage_2026_${two(m)}`,
      (m) => `"2026年\n${m}月"`,
      (m) => `２０２６年${String(m).replace(/\d/g, (digit) => '０１２３４５６７８９'[digit])}月`,
      (m) => `${'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')[m - 1]}-26`,
      (m) => (m === 1 ? '2026年1月' : `${m}月`),
    ].map((heading) => [heading(1), heading]),
  )('headed like %s', async (_, heading) => {
    expect(await read(`お客さま番号,${each(heading)}\n0012,${YEAR}`)).toEqual(sampleYears());
  });

  test.each([
    ['April first', `顧客コード,${FISCAL.map((m) => `${m}月`)}\n0012,${FISCAL.map((m) => USAGE[m - 1])}`],
    ['newest first', `顧客No.,${MONTHS.toReversed().map((m) => `2026/${m}`)}\n0012,${USAGE.toReversed()}`],
    [
      'two years, of which the later counts',
      `customer,${each((m) => `2025-${m}`)},${HEADINGS}\n0012,${each(() => -1)},${YEAR}`,
    ],
    ['thirteen months without years', `customer,12月,${each((m) => `${m}月`)}\n0012,5,${YEAR}`],
    ['a total and an average', `No,お客様番号,${HEADINGS},年間合計,平均\n1,0012,${YEAR},714,59.5`],
    [
      'a bill beside each month',
      `customer,${each((m) => `${m}月請求額,${m}月使用量`)}\n0012,${each((_, used) => `9000,${used}`)}`,
    ],
    [
      'bills in brackets',
      `customer,${each((m) => `${m}月(円)`)},${each((m) => `${m}月(m3)`)}\n0012,${each(() => 9000)},${YEAR}`,
    ],
    [
      'each month over its bill and usage',
      `customer,${each((m) => `2026年${m}月,`)}\n,${each(() => '金額,使用量')}\n0012,${each((_, used) => `9000,${used}`)}`,
    ],
    [
      'usage and bills over their months',
      `customer,使用量${','.repeat(12)}請求額\n,${each((m) => `${m}月`)},${each((m) => `${m}月`)}\n0012,${YEAR},${each(() => 9000)}`,
    ],
    [
      'years over their months',
      `,2026年${','.repeat(12)}2025年\ncustomer,${each((m) => `${m}月`)},12月\n0012,${YEAR},5`,
    ],
    [
      'a row for each year',
      `customer,年,${each((m) => `${m}月`)}\n0012,2026,${YEAR}\n0012,2025,${each(() => 5)}`,
    ],
    [
      'a row for usage and one for the bill',
      `customer,項目,${HEADINGS}\n0012,使用量,${YEAR}\n0012,請求額,${each(() => 9000)}`,
    ],
    ['the same row twice', `customer,${HEADINGS}\n0012,${YEAR}\n0012,${YEAR}`],
    [
      'half a year on each of two rows',
      `customer,${HEADINGS}\n0012,${USAGE.slice(0, 6)}\n0012,,,,,,,${USAGE.slice(6)}`,
    ],
    [
      'units and full-width digits',
      `customer,${HEADINGS}\n="0012",９６,104m3, 88 ,67.0,0049,${USAGE.slice(5)}`,
    ],
    [
      'titles, page breaks, totals and a footer',
      [
        'ご使用量一覧表,,出力日,2026/12/20,1ページ',
        '担当：北地区',
        '',
        `お客さま番号,氏名,${HEADINGS}`,
        `0012,合計 太郎,${YEAR}`,
        `北地区 計,,${YEAR}`,
        'ご使用量一覧表,,出力日,2026/12/20,2ページ',
        `お客さま番号,氏名,${HEADINGS}`,
        `,小計,${YEAR}`,
        `【総合計】,1件,${YEAR}`,
        `合計(1件),,${YEAR}`,
        '※単位はm3です',
        '以上',
      ].join('\r\n'),
    ],
  ])('%s', async (_, file) => {
    expect(await read(file)).toEqual(sampleYears());
  });

  test('a number and its branch make one customer', async () => {
    expect(await read(`お客さま番号,枝番,${HEADINGS}\n0012,01,${YEAR}\n0012,02,${YEAR}`)).toEqual(
      sampleYears(['0012-01', '0012-02']),
    );
  });

  test('12 and 0012 are two customers, and a customer may go by a name', async () => {
    expect(
      await read(`customer,${HEADINGS}\n12,${YEAR}\n0012,${YEAR}\nminato,${YEAR}\n山田時計店,${YEAR}`),
    ).toEqual(sampleYears(['12', '0012', 'minato', '山田時計店']));
  });
});

describe('months down', () => {
  test.each([
    ['customer,month,usage', (m, used) => `0012,2026-${two(m)},${used}`],
    ['お客様番号,検針年月,ご使用量(m3),ご請求額', (m, used) => `0012,2026${two(m)},${used},9000`],
    [
      'No.,需要家番号,検針日,前回指針,今回指針,使用量,前年同月使用量',
      (m, used) => `${m},0012,2026/${m}/15,1,2,${used},5`,
    ],
    [
      '顧客番号,開栓日,請求年月,検針年月,使用量',
      (m, used) => `0012,2001/4/1,2026/${(m % 12) + 1},R8.${m},${used}`,
    ],
    ['顧客番号,検針日,使用量(m3)', (m, used) => `0012\0\0,${46_007 + 30 * m},${used}\0\0\0`],
    [
      '顧客番号,開栓,点検,交換,満了,年月,使用量',
      (m, used) => `0012,2001/4/1,2002/4/1,2003/4/1,2004/4/1,2026/${m},${used}`,
    ],
    ['顧客番号,年,月,使用量', (m, used) => `0012,2026,${m},${used}`],
    ['顧客番号,年,月,使用量', (m, used) => `0012,2026.0,${m}.0,${used}.0`],
    ['顧客番号,年月,使用量', (m, used) => `0012,${202_600 + m}.0,${used}`],
    ['顧客番号,年度,月,使用量', (m, used) => `0012,${m < 4 ? 2025 : 2026},${m}月,${used}`],
    ['顧客番号,ご使用期間,使用量', (m, used) => `0012,2026/${m}/1〜2026/${m}/28,${used}`],
    ['顧客番号,氏名,年月,使用量', (m, used) => `${m === 1 ? '0012,見本' : ','},2026年${m}月,${used}`],
    [
      '顧客番号,年月,使用量',
      (m, used) => `0012,2026/${m},${used}\n0012,2025/${m},5${m === 12 ? '\n0012,合計,774' : ''}`,
    ],
    [
      '顧客番号,検針日,使用量',
      (m, used) => `0012,${{ 4: '2026/4/1', 5: '2026/4/30' }[m] ?? `2026/${m}/1`},${used}`,
    ],
    ['顧客番号,今回検針日,使用量', (m, used) => `0012,${{ 4: '2026/5/1' }[m] ?? `2026/${m}/28`},${used}`],
    [
      '顧客番号,商品,年月,使用量',
      (m, used) => `0012,都市ガス,508${two(m)},${used}\n0012,電気,508${two(m)},300`,
    ],
  ])('%s', async (headings, line) => {
    expect(await read(`${headings}\n${lines(line)}`)).toEqual(sampleYears());
  });

  test('a customer’s rows need not be together', async () => {
    expect(
      await read(`customer,month,usage\n${lines((m, used) => `b,2026-${m},${used}\na,2026-${m},${used}`)}`),
    ).toEqual(sampleYears(['b', 'a']));
  });

  test('the latest month’s plan and staff count, in whatever order the rows come', async () => {
    const row = (m, used) =>
      `1,${m < 7 ? '前任,旧プラン' : '後任,燃料電池契約'},${m === 1 ? 'エネファーム' : ''},2026-${m},${used}`;
    for (const order of [(rows) => rows, (rows) => rows.toReversed()]) {
      const file = ['customer,staff,plan,generator,month,usage', ...order(lines(row).split('\n'))].join('\n');
      expect((await customersOf(file))[1]).toMatchObject({
        status: 'stay',
        staff: '後任',
        presentPlan: 'fuel-cell',
        facts: { generator: 'fuel-cell' },
      });
    }
  });
});

describe('text as programs save it', () => {
  const text = `ｺｷｬｸ一覧\r\nお客さま番号,氏名,住所,${HEADINGS}\r\n0012,髙橋 ﾀﾛｳ,"山北1,2",${YEAR}\r\n`;
  const tabbed = text.replace(/,(?!2")/g, '\t');
  test.each([
    ['Shift_JIS, ended as DOS does', iconv.encode(`${text}\x1a`, 'cp932')],
    ['UTF-8 with a mark', iconv.encode(text, 'utf8', { addBOM: true })],
    ['UTF-16 with tabs', iconv.encode(tabbed, 'utf16le', { addBOM: true })],
    ['semicolons', `sep=;\n${tabbed.replaceAll('\t', ';')}`],
    ['carriage returns alone', text.replaceAll('\n', '')],
    [
      'every cell quoted',
      tabbed
        .replaceAll('"', '')
        .replace(/[^\t\r\n]+/g, '"$&"')
        .replaceAll('\t', ','),
    ],
  ])('%s', async (_, file) => {
    expect((await customersOf(file))['0012']).toMatchObject({
      name: '髙橋 ﾀﾛｳ',
      address: '山北1,2',
      usage: USAGE,
    });
  });

  test('a long stream in odd pieces, whose first Japanese comes late, with one bad byte', async () => {
    const rows = Array.from(
      { length: 3000 },
      (_, at) => `${at},${at < 1500 ? 'a' : '"見本\r\n太郎"'},${YEAR}\r\n`,
    );
    const bytes = iconv.encode(`customer,name,${each((m) => `2026-${m}`)}\r\n${rows.join('')}`, 'cp932');
    bytes[bytes.indexOf('1600,"') + 6] = 0xff;
    async function* pieces() {
      for (let at = 0; at < bytes.length; at += 7001) yield bytes.subarray(at, at + 7001);
    }
    const all = Object.values(await customersOf(pieces()));
    expect(all.filter(({ usage }) => usage.join() === YEAR)).toHaveLength(3000);
    expect(all.filter(({ name }) => name === '見本\n太郎')).toHaveLength(1499);
    expect(all[2999].line).toBe(2 + 1500 + 2 * 1499);
  });
});

describe('workbooks', () => {
  test.each(['districts.xlsx', 'districts.ods', 'districts-libreoffice.xlsx'])('%s', async (name) => {
    const { prospects, notes } = await rank(sample(name));
    expect(
      prospects.map(({ customer, sheet, line, status, saving }) => [customer, sheet, line, status, saving]),
    ).toEqual([
      ['000012', '北地区', 4, 'switch', 55_162],
      ['0012-01', '南地区', 4, 'switch', 55_162],
      ['000013', '北地区', 5, 'stay', undefined],
      ['0012-02', '南地区', 5, 'stay', undefined],
    ]);
    expect(notes).toMatchObject([
      { code: 'no-plan-column' },
      { code: 'sheets-skipped', sheets: ['表紙'] },
      { code: 'rows-skipped', count: 2 },
    ]);
  });

  test('merged cells, and a hidden row', async () => {
    const { prospects, notes } = await rank(sample('merged.xlsx'));
    expect(prospects.map(({ customer, saving }) => [customer, saving])).toEqual([
      ['000012', 55_162],
      ['000013', 55_162],
    ]);
    expect(notes).toContainEqual({ code: 'hidden-skipped' });
  });
});

describe('choosing columns', () => {
  const file = `KEY,甲,氏名,${each((m) => `U${m}`)}\n0012,見本,旧姓,${YEAR}`;
  const months = Object.fromEntries(
    'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ').map((field, at) => [field, `U${at + 1}`]),
  );

  test('a file with headings that we do not know is refused, with its columns to choose from', async () => {
    const { problem, columns } = await rank(file);
    expect(problem).toEqual({ code: 'no-customer-column' });
    expect(columns.headings[1]).toEqual({ letter: 'B', text: '甲', samples: ['見本'] });
    expect((await rank(file, { columns: { customer: 0 } })).problem).toEqual({ code: 'no-usage-column' });
    expect((await rank(file, { columns: { customer: '乙' } })).problem).toEqual({
      code: 'no-such-column',
      column: '乙',
    });
  });

  test('by place, letter or heading, or none', async () => {
    const choose = async (name) =>
      (await customersOf(file, { columns: { customer: 'key', name, ...months } }))['0012'];
    expect(await choose('b')).toMatchObject({ name: '見本', usage: USAGE });
    expect([(await choose(undefined)).name, (await choose(null)).name, (await choose([1, 2])).name]).toEqual([
      '旧姓',
      '',
      '見本 旧姓',
    ]);
  });

  test('a column of plans is known by its values', async () => {
    const { prospects, notes } = await rank('顧客番号,備考,ﾘｮｳｷﾝ,1月\n1,契約更新,家庭用燃料電池契約,30');
    expect([prospects[0].presentPlan, notes]).toEqual(['fuel-cell', []]);
  });

  test('a name is taken before a code or its reading, and an address from all its parts', async () => {
    const headings =
      '顧客番号,氏名(カナ),氏名,住所1,住所2,担当者コード,担当者名,料金種別,料金プラン名,住宅区分,1月';
    const { prospects, notes } = await rank(
      `${headings}\n1,ミホン,見本,山北1,見本荘2,07,佐藤,21,燃料電池,3,30`,
    );
    expect(prospects[0]).toMatchObject({
      name: '見本',
      address: '山北1 見本荘2',
      staff: '佐藤',
      presentPlan: 'fuel-cell',
    });
    expect(notes).toEqual([{ code: 'column-unread', heading: '住宅区分', sample: '3' }]);
  });
});
