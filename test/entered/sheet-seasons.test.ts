import { expect, it } from 'vitest';
import { readPriceSheet, takeColumns } from '../../src/entered/price-sheet.ts';
import { partsOf, seasonsOf } from '../../src/entered/sheet-seasons.ts';

const table = (unit) =>
  `区分\t使用量\t基本料金\t単位料金\nA\t0〜20\t759.00\t145.31\nB\t20超\t1,265.00\t${unit}`;
const unitsOf = ({ text }) => readPriceSheet(text).sheet.unit[0];

it('divides a page at its seasons’ headings, and each keeps what the title says', () => {
  const parts = partsOf(
    `暖房プラン（税込）\nその他期（5月～11月検針分）\n${table('120.01')}\n冬期（１２月～４月検針分）\n${table('109.01')}`,
  );
  expect(parts.map(({ months }) => months)).toEqual([
    [5, 6, 7, 8, 9, 10, 11],
    [12, 1, 2, 3, 4],
  ]);
  expect(parts.map(unitsOf)).toMatchObject([
    { tax: 'included', prices: ['145.31', '120.01'] },
    { tax: 'included', prices: ['145.31', '109.01'] },
  ]);
});

it.each(['冬期（12月～4月）のガス料金がおトクになります。', '冬期（12月～4月）がおトク'])(
  'passes over the introduction %s',
  (intro) => {
    const parts = partsOf(
      `${intro}\nその他期（5月～11月）\n${table('120.01')}\n冬期（12月～4月）\n${table('109.01')}\n冬期（12月～4月）の割引 3%`,
    );
    expect(parts.map((part) => [part.months[0], unitsOf(part).prices[1]])).toEqual([
      [5, '120.01'],
      [12, '109.01'],
    ]);
  },
);

it('does not price the whole year at a winter table', () => {
  const [{ months }] = partsOf(`冬期（12月から3月）\n${table('109.01')}`);
  expect(seasonsOf([{ months, bands: [] }], false)).toEqual([
    { months: ['12', '1', '2', '3'], bands: [] },
    { months: ['4', '5', '6', '7', '8', '9', '10', '11'], bands: 'general' },
  ]);
});

it.each([`${table('120.01')}\n※冬期は12月～4月検針分です。`, `2026年4月～2027年3月\n${table('120.01')}`])(
  'takes a note or a term for no heading: %#',
  (text) => expect(partsOf(text)).toEqual([{ text }]),
);

it.each([
  ['2026年12月検針分', 'adjusted'],
  ['2026年12月検針分から', undefined],
  ['2026年12月検針分（基準単位料金）', undefined],
])('a title %s gives the kind of price as %s', (title, kind) => {
  expect(unitsOf({ text: `${title}\n${table('120.01')}` }).kind).toBe(kind);
});

it('takes an adjusted table’s month from its title', () => {
  const { sheet } = readPriceSheet(`２０２６年９月検針分\n${table('120.01')}`);
  expect(takeColumns(sheet, sheet.basic[0], sheet.unit[0], { tax: '', kind: '' }).stated).toEqual({
    tax: '',
    kind: 'adjusted',
    month: '2026-09',
  });
});
