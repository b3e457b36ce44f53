import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { mentionsDiscount, readPage } from '../../src/entered/price-page/page.ts';
import { plainestColumns, seasonsOf, takeParts } from '../../src/entered/sheet-parts.ts';

const UNANSWERED = { tax: '', kind: '', month: '2026-12' };
const WINTER = [12, 1, 2, 3, 4];
const OTHER = [5, 6, 7, 8, 9, 10, 11];
const table = (unit) =>
  `区分\t使用量\t基本料金\t単位料金\nA\t0〜20\t759.00\t145.31\nB\t20超\t1,265.00\t${unit}`;

/** What the form gets with no answer from the user but `picked`. Each band is 「edge basic unit」. */
function take({ parts }, picked) {
  const chosen = { ...plainestColumns(parts[0].sheet, UNANSWERED), ...picked };
  const { taken, said, conflict } = takeParts(parts, chosen, UNANSWERED);
  return {
    ...said,
    conflict,
    months: taken.map(({ months }) => months),
    bands: taken.map(({ bands }) => bands.map(({ upTo = '∞', basic, unit }) => `${upTo} ${+basic} ${+unit}`)),
  };
}
const only = (text) => {
  const plans = readPage(text, true);
  expect(plans).toHaveLength(1);
  return take(plans[0]);
};

// Each sample is what Chromium copies from a page that we built around a supplier's headings and figures.
const sample = (name) => readFileSync(new URL(`samples/pages/${name}.txt`, import.meta.url), 'utf8');
const plansOf = (name) => readPage(sample(name), true);

describe('a whole page', () => {
  it('with a menu, discounts, two areas of two seasons, and a worked example', () => {
    const plans = plansOf('made-up-areas');
    expect(plans.map(({ name, area }) => `${name} ${area}`)).toEqual([
      'ぬくもりプラン 東京地区等',
      'ぬくもりプラン 群馬地区',
    ]);
    expect(take(plans[1])).toEqual({
      tax: 'included',
      kind: 'base',
      months: [OTHER, WINTER],
      bands: [
        ['20 909 172', '∞ 1309 152'],
        ['20 909 172', '80 1409 147', '∞ 2209 137'],
      ],
    });
    expect(['made-up-areas', 'hokkaido'].map(sample).map(mentionsDiscount)).toEqual([true, false]);
    expect(readPage(sample('made-up-areas'), false)).toHaveLength(4);
  });

  // https://reception.tokyo-gas.co.jp/ryokin/?tik=6. The sample ends within its last table.
  it('東京ガス: plans in one table, with seasons in its rows and months in its columns', () => {
    const plans = plansOf('tokyo-gas');
    expect(plans.map(({ name }) => name)).toEqual(['一般契約', '暖らんぷらん', 'エコウィルで発電エコぷらん']);
    expect(take(plans[1])).toEqual({
      tax: 'included',
      kind: 'base',
      months: [WINTER],
      bands: [['20 759 147.23', '79 1267.2 122.33', '∞ 1668.92 117.28']],
    });
    expect(take(plans[0], { unit: '2' })).toMatchObject({
      kind: 'adjusted',
      month: '2024-05',
      bands: [['24 759 167.83', '500 1296.1 146.28', '∞ 7612.3 133.66']],
    });
    expect(plans[2].parts[0].problem.code).toBe('closed-top');
  });

  // https://www.hokkaido-gas.co.jp/home/ryo-kin/menu/ryokinhyo.html
  it('北海道ガス: three months with no year, of which none is chosen for the user', () => {
    const [, plan] = plansOf('hokkaido');
    expect([plan.name, take(plan).bands]).toEqual(['家庭用コージェネレーション契約', []]);
    expect(take(plan, { unit: '2' })).toMatchObject({
      tax: 'included',
      month: '2027-01',
      bands: [['15 3135 136.89', '30 3509 111.95', '80 3740 104.25', '∞ 4719 92.01']],
    });
    expect(take(plan, { unit: '0' }).month).toBe('2026-11');
  });

  // https://gwhp.city.joetsu.niigata.jp/customer/g_price/ecotokupuran/, whose 26～250 is its own misprint.
  it('上越市: a flat plan, a general tariff that does not add up, and examples that are no tariff', () => {
    const [plan, general, ...rest] = plansOf('joetsu');
    expect([plan.name, general.parts[0].problem.code, rest]).toEqual(['エコ得ぷらん', 'gap', []]);
    expect(take(plan)).toMatchObject({ tax: 'included', kind: 'base', bands: [['∞ 1364 80.48']] });
  });

  it.each([
    // https://www.shikoku-gas.co.jp/home/price/plan_basic/
    [
      'shikoku',
      { kind: 'base' },
      ['10 851.4 313.75', '20 1238.6 275.03', '100 2817.1 196.1', '∞ 3764.2 186.63'],
    ],
    // https://www.tomagas.co.jp/price/price02/
    [
      'tomakomai',
      { kind: 'adjusted', month: '2024-05' },
      ['51 2200 119.933', '102 2750 109.153', '∞ 3850 98.373'],
    ],
    // https://mizgas.jp/customer003
    [
      'mizusawa',
      { kind: 'adjusted', month: '2025-04' },
      ['15 1100 250.0125', '162 1320 236.0136', '∞ 3531 222.401'],
    ],
    // https://hanamakigas.jp/ryoukin/ryoukin_t02.html
    ['hanamaki', { kind: '' }, ['16 1001 250.14', '162 1496 219.76', '∞ 4238 202.93']],
  ])('%s: cells broken over lines', (name, stated, bands) => {
    expect(only(sample(name))).toMatchObject({ tax: 'included', ...stated, bands: [bands] });
  });
});

// http://ito-gas.co.jp/charge_print.php, with spaces for tabs as a PDF is copied.
it('reads bands that run across, past a row of adjustments', () => {
  const text = `ガスファン特約プラン料金表（税込）
適用区分(使用量の範囲) 0㎥~12㎥ 12㎥超~25㎥ 25㎥超~80㎥ 80㎥超~
基本料金(円) 1,100.00円 3,511.60円 3,559.85円 5,570.25円
基準単位料金 390.30円 189.37円 187.44円 162.31円
原料費調整分 21.02円 21.02円 21.02円 21.02円
調整単位料金 411.32円 210.39円 208.46円 183.33円`;
  expect(only(text).bands).toEqual([
    ['12 1100 390.3', '25 3511.6 189.37', '80 3559.85 187.44', '∞ 5570.25 162.31'],
  ]);
});

describe('a plan’s name', () => {
  const namesIn = (...lines) => readPage(lines.join('\n'), true).map(({ name }) => name);

  it.each([
    ['あったかプラン(2026年12月検針分)税込', 'あったかプラン'],
    ['ぽかぽかガス', 'ぽかぽかガス'],
    ['東京ガス\n【ぽかぽかガス】\n冬のガス代がおトクです。\n料金表（税込）', 'ぽかぽかガス'],
    ['ゆかほっとの料金表', 'ゆかほっと'],
    ['あったかトクトク料金（冬期）', 'あったかトクトク料金'],
    ['家庭用燃料電池', '家庭用燃料電池'],
  ])('is read from %j', (title, name) => {
    expect(namesIn(title, table('120.01'))).toEqual([name]);
  });

  it.each([
    'あんしんプラン\nゆったりプラン\nぬくもりプラン',
    'ホーム\nご家庭のお客さま\nお問い合わせ\nガス料金表',
    '東京ガス',
    '料金メニュー',
    '暖房期',
    '詳しくはこちら',
  ])('is not read from %j', (title) => {
    expect(namesIn(title, table('120.01'))).toEqual([undefined]);
  });

  it('is not handed down to a plan with a title of its own, which keeps its seasons together', () => {
    const seasons = ['冬期（12月～4月）', table('109.01'), 'その他期（5月～11月）', table('119.01')];
    expect(namesIn('一般料金', table('120.01'), 'ぽかぽかガス', ...seasons)).toEqual([
      '一般料金',
      'ぽかぽかガス',
    ]);
  });
});

it('does not take the first row of a table whose ranges it cannot read for a flat price', () => {
  const text = '区分\t基本料金\t単位料金\n少ない\n場合\t859\t170.51\n多い\n場合\t1,022\t164.07';
  expect(readPage(text, true).map(({ parts }) => parts[0].problem?.code)).toEqual(['no-range']);
});

describe('seasons', () => {
  it.each(['冬期（12月～4月）以外', '冬期以外', '12月～4月を除く期間'])(
    'take %s for the rest of the year',
    (title) => {
      const text = `${title}\n${table('120.01')}\n冬期（12月～4月）\n${table('109.01')}`;
      expect(only(text).months).toEqual([
        [5, 6, 7, 8, 9, 10, 11],
        [12, 1, 2, 3, 4],
      ]);
    },
  );

  it.each(['暖房プラン', '冬期（12月～4月）のガス料金がおトクになります。', '冬期（12月～4月）がおトク'])(
    'are divided at their headings, under %s',
    (intro) => {
      const text = `${intro}\n料金表（税込）\nその他期（5月～11月検針分）\n${table('120.01')}\n冬期（１２月～４月）\n${table('109.01')}\n冬期（12月～4月）の割引 3%`;
      expect(only(text)).toMatchObject({
        tax: 'included',
        months: [OTHER, WINTER],
        bands: [
          ['20 759 145.31', '∞ 1265 120.01'],
          ['20 759 145.31', '∞ 1265 109.01'],
        ],
      });
    },
  );

  it('do not price the whole year at a winter table', () => {
    const [months] = only(`冬期（12月から3月）\n${table('109.01')}`).months;
    expect(seasonsOf([{ months, bands: [] }], false)).toEqual([
      { months: ['12', '1', '2', '3'], bands: [] },
      { months: ['4', '5', '6', '7', '8', '9', '10', '11'], bands: 'general' },
    ]);
  });

  it.each(['冬期', '12月～4月\t5月～11月'])('leave the months of %s to the user', (title) => {
    expect(only(`${title}\n${table('109.01')}`).months).toEqual([[]]);
  });

  it.each([`${table('120.01')}\n※冬期は12月～4月検針分です。`, `2026年4月～2027年3月\n${table('120.01')}`])(
    'are not made of a note or a term: %#',
    (text) => expect(only(text).months).toEqual([undefined]),
  );

  // As http://www.numatagas.co.jp/html/fee_202311.html has it.
  it('that divide one band only are refused, at the page’s own line', () => {
    const text =
      '料金表\n\n使用量\t基本料金\t単位料金\n0〜24m3\t1,459.27円\t296.27円\n24m3超\t冬期\t3,300円\t217.73円\nその他期\t2,860円\t232.70円';
    expect(readPage(text, true)[0].parts[0].problem).toMatchObject({ code: 'season-midway', line: 5 });
  });

  it('of two plans are not mixed', () => {
    const text = `暖房プラン\n冬期（12月～4月）\n${table('109.01')}\n発電プラン\nその他期（5月～11月）\n${table('120.01')}`;
    expect(readPage(text, true).map(({ parts }) => parts.length)).toEqual([1, 1]);
  });
});

it.each([
  ['２０２６年９月検針分', { kind: 'adjusted', month: '2026-09' }],
  ['2026年12月検針分から', { kind: '' }],
  ['2026年12月検針分（基準単位料金）', { kind: '' }],
  ['2026年9月検針分のお知らせ', { kind: '' }],
])('a title %s states %o', (title, stated) => {
  expect(only(`${title}\n${table('120.01')}`)).toMatchObject(stated);
});
