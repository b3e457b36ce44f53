import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { numbersIn } from '../../src/entered/price-page/figures.ts';
import { tablesOfPage } from '../../src/entered/price-page/listing.ts';
import { readPage, seasonsNamed } from '../../src/entered/price-page/page.ts';
import { edgeSteps } from '../../src/entered/sheet-parts.ts';
import { files } from '../support/catalog.ts';

const sample = (name) => readFileSync(new URL(`samples/kinds/${name}`, import.meta.url), 'utf8');
const YEAR = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const WINTER = [12, 1, 2, 3, 4];
const OTHER = [5, 6, 7, 8, 9, 10, 11];

const seasonsOn = (text) =>
  tablesOfPage(text).tables.map(({ months = YEAR, bands }) => ({
    months,
    bands: bands.map(({ upTo, basic, unit }) => ({ upTo: upTo ? Number(upTo) : null, basic, unit })),
  }));

// These pages are modelled on suppliers' own, with made-up figures. The right results came with them.
const KINDS = Object.entries(JSON.parse(sample('expected.json')));

test.each(KINDS.filter(([, { seasons }]) => seasons))('%s', (name, { seasons }) => {
  expect(seasonsOn(sample(name)).slice(-seasons.length)).toEqual(seasons);
});

test('a basic charge by the day is refused as that', () => {
  expect(tablesOfPage(sample('daily-basic.txt'))).toEqual({
    tables: [],
    problems: [{ code: 'daily-basic' }],
  });
});

// 900 + 190 × 20 = 1,300 + 170 × 20, and 1,300 + 170 × 80 = 2,100 + 160 × 80.
const RANGES = ['0m³から20m³まで', '20m³をこえ80m³まで', '80m³をこえる場合'];
const BASIC = ['900.00', '1,300.00', '2,100.00'];
const UNIT = ['190.00', '170.00', '160.00'];
const BANDS = [
  { upTo: 20, basic: '900.00', unit: '190.00' },
  { upTo: 80, basic: '1300.00', unit: '170.00' },
  { upTo: null, basic: '2100.00', unit: '160.00' },
];
const each = (row) => [0, 1, 2].map((at) => row(RANGES[at], BASIC[at], UNIT[at], 'ABC'[at])).join('\n');
const TABLE = `使用量\t基本料金\t単位料金\n${each((...cells) => cells.slice(0, 3).join('\t'))}`;

describe('the figures are found by their arithmetic', () => {
  test.each(
    Object.entries({
      'ranges last': each((range, basic, unit) => `${basic}円 ${unit}円 ${range}`),
      'ranges in a legend above': `${each((range, _basic, _unit, name) => `料金表${name} ${range}`)}\n基本料金 単位料金\n${each((_range, basic, unit, name) => `${name} ${basic} ${unit}`)}`,
      'a contract’s sentences': `${each((range, _basic, _unit, name) => `料金表${name} 使用量が${range}に適用いたします。`)}\n${each((_range, basic, unit, name) => `料金表${name}\n基本料金\n1か月につき ${basic}円\n基準単位料金\n1立方メートルにつき ${unit}円`)}`,
      'a formula in each row': each((range, basic, unit) => `${range}：${basic}円＋${unit}円×ご使用量`),
      'a note that names a range': `※50m³以上お使いの方に向いています。\n${TABLE}\n※500m³を超える場合はご相談ください。`,
      'commas after the ranges': each((range, basic, unit) =>
        [range.replace('まで', ''), basic.replace(',', ''), unit].join(),
      ),
      'a row of totals': `${TABLE}\n合計\t4,300.00\t420.00`,
      'a telephone number and a date': `TEL 03-1234-5678\n2026/12/1 更新\n${TABLE}\n〒100-0001 0120-123-456`,
    }),
  )('with %s', (_, text) => {
    expect(seasonsOn(text)).toEqual([{ months: YEAR, bands: BANDS }]);
  });

  test('in any table that meets, however it is laid out', () => {
    const bandsOf = ({ first, steps }) =>
      steps.reduce(
        (bands, [wider, cheaper]) => {
          const below = bands.at(-1);
          const edge = (bands.at(-2)?.upTo ?? 0) + wider;
          const above = { upTo: null, basic: below.basic + cheaper * edge, unit: below.unit - cheaper };
          return [...bands.slice(0, -1), { ...below, upTo: edge }, above];
        },
        [{ upTo: null, ...first }],
      );
    // Prices are in sen until they are printed.
    const table = fc.record({
      first: fc.record({
        basic: fc.integer({ min: 60_000, max: 150_000 }),
        unit: fc.integer({ min: 20_000, max: 35_000 }),
      }),
      steps: fc.array(fc.tuple(fc.integer({ min: 5, max: 200 }), fc.integer({ min: 1, max: 3000 })), {
        minLength: 1,
        maxLength: 5,
      }),
    });
    const layout = fc.record({
      across: fc.boolean(),
      gap: fc.constantFrom('\t', ' ', '\n', ' | ', '　'),
      yen: fc.constantFrom('', '円', ' 円'),
      range: fc.constantFrom(
        (from, to) => (to ? `${from}m³を超え${to}m³まで` : `${from}m³を超える場合`),
        (from, to) => `${from && from + 1}～${to ?? ''}㎥`.replace('～㎥', '㎥～'),
        (from, to) => (to ? `${to}m3以下` : `${from}m3超`),
      ),
    });
    const read = (given, { across, gap, yen, range }) => {
      const bands = bandsOf(given).map(({ upTo, basic, unit }) => ({
        upTo,
        basic: (basic / 100).toFixed(2),
        unit: (unit / 100).toFixed(2),
      }));
      const rows = [
        ['使用量', '基本料金', '単位料金'],
        ...bands.map(({ upTo, basic, unit }, at) => [
          range(bands[at - 1]?.upTo ?? 0, upTo),
          basic + yen,
          unit + yen,
        ]),
      ];
      const laid = across ? rows[0].map((_, at) => rows.map((row) => row[at])) : rows;
      expect(seasonsOn(laid.map((row) => row.join(gap)).join('\n'))).toEqual([{ months: YEAR, bands }]);
    };
    fc.assert(fc.property(table, layout, read), { seed: 21, numRuns: 400 });
  });

  // The figures of http://takikawagas.co.jp/gas_servise_procedure-3, whose meters are read in tenths.
  test('with edges in tenths and no unit, past a column of adjustments', () => {
    const text = [
      '| 区分 | 基本料金 | 基準単位料金 | 増減 |',
      '| A | 0.0~8.0m3 | 税込 | 1,288.10円 | 640.8490円 | -2.6620円 |\n| 税抜 | 1,171.00円 | 582.590円 | -2.420円 |',
      '| B | 8.1~40.0 | 税込 | 2,530.00円 | 485.6390円 | -2.6620円 |\n| 税抜 | 2,300.00円 | 441.490円 | -2.420円 |',
      '| C | 40.1~ | 税込 | 4,804.80円 | 428.7690円 | -2.6620円 |\n| 税抜 | 4,368.00円 | 389.790円 | -2.420円 |',
    ].join('\n');
    expect(seasonsOn(text).map(({ bands }) => bands)).toEqual([
      [
        { upTo: 8, basic: '1288.10', unit: '640.8490' },
        { upTo: 40, basic: '2530.00', unit: '485.6390' },
        { upTo: null, basic: '4804.80', unit: '428.7690' },
      ],
    ]);
  });

  test('in every bundled table of several bands, whether it meets or not', () => {
    const tables = files
      .flatMap(({ data }) => data.prices?.seasons ?? [])
      .map(({ bands }) => bands)
      .filter((bands) => Array.isArray(bands) && bands.length > 1);
    const printed = (bands) =>
      bands
        .map(
          ({ upTo, basic, unit }, at) =>
            `${upTo ? `${upTo}m³まで` : `${bands[at - 1].upTo}m³超`}\t${basic}\t${unit}`,
        )
        .join('\n');
    expect(tables.length).toBeGreaterThan(15);
    expect(tables.map((bands) => printed(tablesOfPage(printed(bands)).tables[0]?.bands ?? []))).toEqual(
      tables.map(printed),
    );
  });

  test('a table that does not meet is read, and its step is told', () => {
    const [{ bands }] = tablesOfPage(TABLE.replace('2,100', '2,185')).tables;
    expect(edgeSteps(bands)).toEqual([{ edge: '80', yen: '85' }]);
    expect(edgeSteps(tablesOfPage(TABLE).tables[0].bands)).toEqual([]);
  });
});

describe('the words give the season', () => {
  test.each([
    [`夏期・冬期の別があります。\n暖房期（1月～3月、11月～12月）\n${TABLE}`, [1, 2, 3, 11, 12]],
    [`12月検針分から4月検針分までは、次の料金表を適用します。\n${TABLE}`, WINTER],
    [`${TABLE}\n※この料金表は、12月～4月検針分に適用します。`, WINTER],
    [`その他期\n${TABLE}\n※冬期は12月～4月です。`, OTHER],
  ])('%#', (text, months) => {
    expect(seasonsOn(text)).toEqual([{ months, bands: BANDS }]);
  });

  test('of each pair of columns, where two seasons share their ranges', () => {
    const head = '\tその他期（5～11月）\t冬期（12～4月）\n使用量\t基本料金\t単位料金\t基本料金\t単位料金';
    const text = `${head}\n${each((range, basic, unit) => [range, basic, unit, basic, unit - 9].join('\t'))}`;
    expect(seasonsOn(text).map(({ months, bands }) => [months, bands[2].unit])).toEqual([
      [OTHER, '160.00'],
      [WINTER, '151'],
    ]);
  });

  test('of flat prices, a row each', () => {
    const text =
      '区分\t基本料金\t単位料金\n冬期（12月～4月）\t3,300円\t120.50円\nその他期（5月～11月）\t2,200円\t130.50円';
    expect(seasonsOn(text).map(({ months, bands }) => [months, bands[0].basic])).toEqual([
      [WINTER, '3300'],
      [OTHER, '2200'],
    ]);
  });

  test('or leave it to be asked', () => {
    expect(seasonsNamed(`${TABLE}\n※冬期は12月～4月検針分です。`)).toEqual([WINTER, []]);
    expect(seasonsNamed(`2026年4月～2027年3月\n${TABLE}`)).toEqual([]);
  });
});

test.each(['1,', '1~', '900 100\n', '0~9 900 100\n9~ 990 90\n', '冬期 ', '(', '基本料金 単位料金 900 100\n'])(
  'the longest text of %j gives few choices',
  (piece) => {
    const text = piece.repeat(50_000 / piece.length);
    const plans = readPage(text, true);
    expect(plans.length).toBeLessThanOrEqual(60);
    expect(plans.flatMap(({ parts }) => parts.filter(({ sheet }) => sheet?.unit.length > 12))).toEqual([]);
    expect(numbersIn(text).length).toBeLessThanOrEqual(6);
  },
);
