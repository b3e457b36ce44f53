import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { takeColumns } from '../../src/entered/price-sheet.ts';
import { readPage } from '../../src/entered/price-page/page.ts';

const readPriceSheet = (text) => readPage(text, true)[0].parts[0];
const UNANSWERED = { tax: '', kind: '' };
const rowsOf = (bands) =>
  bands.map(({ upTo, basic, unit }) => [upTo && Number(upTo), Number(basic), Number(unit)]);
const lines = (...rows) => rows.join('\n');

const TABLE = [
  [25, 859, 170.51],
  [76, 1022.55, 164.07],
  [undefined, 1519.97, 157.54],
];

describe('one table, written in many ways', () => {
  it.each(
    Object.entries({
      tabs: lines(
        '料金表\t1か月のご使用量\t基本料金（円/月）\t基準単位料金（円/m³）',
        'A\t0m³から25m³まで\t859.00\t170.51',
        'B\t25m³を超え76m³まで\t1,022.55\t164.07',
        'C\t76m³超\t1,519.97\t157.54',
      ),
      'full-width with spaces': lines(
        '料金表Ａ　０㎥から２５㎥まで　８５９．００円　１７０．５１円',
        '料金表Ｂ　２５㎥をこえ　７６㎥まで　１，０２２．５５円　１６４．０７円',
        '料金表Ｃ　７６㎥をこえる場合　１，５１９．９７円　１５７．５４円',
      ),
      'spaces inside values': lines(
        'A 0 m3 から 25 m3 まで 859.00 円 170.51 円/m3',
        'B 25 m3 を超え 76 m3 まで 1,022.55 円 164.07 円/m3',
        'C 76 m3 超 1,519.97 円 157.54 円/m3',
      ),
      'whole m³ ranges': lines('0 ～ 25 859 170.51', '26 ～ 76 1022.55 164.07', '77 ～ 1519.97 157.54'),
      'commas, quoted': lines(
        '区分,使用量,基本料金,単位料金',
        'A,~25,859.00,170.51',
        'B,25超76以下,"1,022.55",164.07',
        'C,76超,"1,519.97",157.54',
      ),
      'bare edges, no headings': lines('25,859,170.51', '76,1022.55,164.07', ',1519.97,157.54'),
      'columns in another order': lines(
        'No.;単位料金;基本料金;下限;上限',
        '1;170.51;859;0;25',
        '2;164.07;1022.55;26;76',
        '3;157.54;1519.97;77;',
      ),
      'a title, a note and a merged first cell': lines(
        '一般料金（2026年12月1日実施）',
        '',
        '使用量\t基本料金\t単位料金',
        '通年\t25m3まで\t859.00円\t170.51円',
        '76m3まで\t1,022.55円\t164.07円',
        '76m3超\t1,519.97円\t157.54円',
        '※消費税10%を含みます。',
      ),
      across: lines(
        '区分\tA\tB\tC',
        '使用量\t0~25m3\t25m3超~76m3\t76m3超',
        '基本料金\t859.00\t1,022.55\t1,519.97',
        '単位料金\t170.51\t164.07\t157.54',
      ),
      'across, bare edges': lines(
        '上限 25 76',
        '単位料金 170.51 164.07 157.54',
        '基本料金 859 1022.55 1519.97',
      ),
      'labels in each line': lines(
        '25m3まで 基本料金 859円 単位料金 170.51円',
        '76m3まで 基本料金 1,022.55円 単位料金 164.07円',
        '76m3超 基本料金 1,519.97円 単位料金 157.54円',
      ),
      English: lines(
        '| Usage | Basic charge | Unit price |',
        '|---|---|---|',
        '| up to 25 m³ | ¥859 | ¥170.51 |',
        '| over 25, up to 76 | ¥1,022.55 | ¥164.07 |',
        '| over 76 | ¥1,519.97 | ¥157.54 |',
      ),
    }),
  )('%s', (_, text) => {
    const { sheet, problem } = readPriceSheet(text);
    expect(problem).toBeUndefined();
    expect([sheet.basic.length, sheet.unit.length]).toEqual([1, 1]);
    expect(rowsOf(takeColumns(sheet, sheet.basic[0], sheet.unit[0], UNANSWERED).bands)).toEqual(TABLE);
  });

  it.each(['1,364円 80.48円', '基本料金 1,364円\n単位料金 80.48円', '基本料金\t単位料金\n1364\t80.48'])(
    'one row: %s',
    (text) => {
      const { sheet } = readPriceSheet(text);
      expect(rowsOf(takeColumns(sheet, sheet.basic[0], sheet.unit[0], UNANSWERED).bands)).toEqual([
        [undefined, 1364, 80.48],
      ]);
    },
  );
});

describe('a sheet with more than one kind of price', () => {
  const body = ['15m3まで\t682.00\t620\t272.756\t247.96', '15m3超\t915.20\t832\t257.246\t233.86'];

  it.each([
    ['merged headings', ['\t基本料金\t\t基準単位料金\t', '使用量\t税込\t税抜\t税込\t税抜']],
    ['headings copied from a web page', ['使用量\t基本料金\t基準単位料金', '税込\t税抜\t税込\t税抜']],
  ])('offers both tax bases under %s, and refuses to mix them', (_, head) => {
    const { sheet } = readPriceSheet(lines(...head, ...body));
    expect([...sheet.basic, ...sheet.unit].map(({ tax }) => tax)).toEqual([
      'included',
      'excluded',
      'included',
      'excluded',
    ]);
    expect(takeColumns(sheet, sheet.basic[0], sheet.unit[1], UNANSWERED)).toBe('tax-conflict');
    expect(takeColumns(sheet, sheet.basic[1], sheet.unit[1], { tax: 'included', kind: '' })).toBe(
      'tax-conflict',
    );
    const { bands, stated } = takeColumns(sheet, sheet.basic[1], sheet.unit[1], UNANSWERED);
    expect(stated).toEqual({ tax: 'excluded', kind: 'base' });
    expect(rowsOf(bands)).toEqual([
      [15, 620, 247.96],
      [undefined, 832, 233.86],
    ]);
  });

  it('offers the base and the adjusted price, but not the adjustment', () => {
    const { sheet } = readPriceSheet(
      lines(
        '使用量\t基本料金\t基準単位料金\t調整額\t調整単位料金',
        '16まで\t752.40\t248.46\t▲9.70\t238.76',
        '16超\t1469.60\t203.65\t▲9.70\t193.95',
      ),
    );
    expect(sheet.unit.map(({ kind }) => kind)).toEqual(['base', 'adjusted']);
    expect(takeColumns(sheet, sheet.basic[0], sheet.unit[1], { tax: '', kind: 'base' })).toBe(
      'kind-conflict',
    );
  });

  it('tells prices in brackets by their tax, and unnamed ones by their size', () => {
    const { sheet } = readPriceSheet(
      lines('15m3まで 682円（620円） 272.756円（247.96円）', '15m3超 915.2円（832円） 257.246円（233.86円）'),
    );
    expect(sheet.unit.map(({ prices: [first], tax }) => `${first} ${tax}`)).toEqual([
      '272.756 included',
      '247.96 excluded',
    ]);
    expect(readPriceSheet('80.48 1364').sheet.basic[0].prices).toEqual(['1364']);
  });
});

describe('refusals', () => {
  it.each([
    ['no-table', undefined, 'ガス料金のお知らせ'],
    ['too-long', undefined, '1 '.repeat(25_001)],
    ['too-many-bands', 1, lines(...Array.from({ length: 21 }, (_, at) => `${at + 1}まで 900 100`))],
    ['gap', 2, lines('0~25 859 170.51', '77~512 1519.97 157.54', '513~ 7103.78 146.64')],
    ['gap', 1, lines('26~76 1022.55 164.07', '77~ 1519.97 157.54')],
    ['closed-top', 2, lines('0~25 859 170.51', '26~76 1022.55 164.07')],
    ['gap', 3, lines('~15 620 247.96', '15超 2830 101', '25超 4000 54.2')],
    ['exclusive-edge', 1, lines('25未満 859 170.51', '25以上 1022.55 164.07')],
    ['no-table', undefined, lines('A 859 170.51', 'B 1022.55 164.07')],
    ['bad-price', 2, lines('~25\t859\t170.51', '~76\t1O22.55\t164.07', '76超\t1519.97\t157.54')],
    ['bad-price', 1, lines('~25;859;170,51', '25超;1519;157')],
    ['no-table', undefined, lines('少なめ 900円 190円 20', 'たっぷり 1,385円 170円')],
    ['no-prices', 1, lines('~25\t#DIV/0!\t170.51', '25超\t1022.55\t164.07')],
    ['no-prices', 1, lines('~25 3 5', '25超 2 9')],
    ['uneven', 2, lines('~25,859,170.51', '~76,1,022.55,164.07', '76超,999,157.54')],
  ])('%s at line %s', (code, line, text) => {
    const { problem } = readPriceSheet(text);
    expect([problem.code, problem.line]).toEqual([code, line]);
  });

  it('gives a table or a reason for any text', () => {
    const piece = fc.constantFrom(
      ...'25|1,022.55|m³|まで|超|~|基本料金|単位料金|税込'.split('|'),
      ...'\t ,\n"()-A',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
        const { sheet, problem } = readPriceSheet(pieces.join(''));
        expect(
          problem
            ? true
            : [...sheet.basic, ...sheet.unit].every(({ prices }) => prices.length === sheet.bands.length),
        ).toBe(true);
      }),
    );
  });
});

it.each([
  ['料金表（税込）', '', 'included'],
  ['料金表', '※表示価格は税抜です。', 'excluded'],
  ['料金表（税込）', '※調整額は税抜です。', 'included'],
  ['料金表', '※税込と税抜があります。', undefined],
])('a title %s and a note %s give the tax as %s', (title, note, tax) => {
  const { sheet } = readPriceSheet(
    lines(
      title,
      '区分\t使用量\t基本料金\t単位料金',
      'A\t0〜25\t859.00\t170.51',
      'B\t25超\t1,022.55\t164.07',
      note,
    ),
  );
  expect([sheet.basic[0].tax, sheet.unit[0].tax]).toEqual([tax, tax]);
});
