import { describe, expect, test } from 'vitest';
import { boardOf } from '../../src/advice/board.ts';
import { contactFor, nextActionOf } from '../../src/advice/next.ts';
import { overlay } from '../../src/catalog/files.ts';
import { listingOf } from '../../src/catalog/listing.ts';
import { loadCatalog } from '../../src/catalog/load.ts';
import { withoutSellers } from '../../src/catalog/sellers.ts';
import { comparisonCsv } from '../../src/i18n/advice/comparison-csv.ts';
import { lackingPlans } from '../../src/i18n/advice/next.ts';
import { wordBar } from '../../src/i18n/answer/board.ts';
import { proposalCautions } from '../../src/i18n/answer/cautions.ts';
import { nextWithStaff } from '../../src/i18n/staff/next.ts';
import { compare } from '../../src/index.ts';
import { otherSupplierNamed, planNamed } from '../../src/usage/slip-facts.ts';
import { catalog, files, supplier } from '../support/catalog.ts';
import { bands, catalogWith, edition, table, testFiles } from '../support/tariffs.ts';
import { evaluated } from './support.ts';

const PLAIN = { generator: 'none', roomHeating: false, gasHeater: 'none', condensingHeater: false };
const result = (supplier, more, tariffs = catalog) =>
  compare({ supplier, home: PLAIN, usage: Array(12).fill(30), ...more }, tariffs);
const adviceAt = (supplier, answers) =>
  evaluated(supplier, { months: Array(12).fill({ usage: '30' }), ...answers }).advice;
const english = (texts) => texts.map(({ en }) => en).join(' ');

// LNG 85,940 and LPG 81,040 average 86,050 in Osaka, which adds 0.081 × 219 × 1.1 = 19.51 to each unit price.
// 大阪ガス: 1,364.81 + 164.03 × 30 = 6,285. 関電ガス: 1,223.46 + 149.16 × 30 = 5,698. That is 587 a month.
describe('another seller', () => {
  test('leads under its own name, as a guide that names its date', () => {
    const { plans, verdict, headline, headlineSaving, next } = result('osaka-gas');
    expect(plans.map(({ seller }) => seller)).toEqual([
      null,
      { name: { ja: '関電ガス', en: 'Kanden Gas' }, url: 'https://kepco.jp/gas/menu_nattoku' },
    ]);
    expect([headline, headlineSaving]).toEqual(['osaka-gas/kepco', '7044']);
    expect(verdict.ja).toBe('関電ガス なっトクプランにすると、年間約7,000円おトクです。');
    expect(plans[1].guide.ja).toContain('2025年12月時点');
    expect(next.en).toContain('Ask Kanden Gas for today’s prices, and whether it serves your address.');
  });

  test.each(['tokyo-gas', 'osaka-gas', 'saibu-gas'])(
    'every plan in %s’s area is a dated guide',
    (supplier) => {
      for (const usage of [30, 120]) {
        const [, ...plans] = result(supplier, { usage: Array(12).fill(usage) }).plans;
        expect(plans.length).toBeGreaterThan(0);
        for (const { guide } of plans)
          expect(guide.en).toMatch(/second-hand (Dec 2025|Feb 2026|Oct 2026) prices/);
      }
    },
  );

  test('comes with what a change of seller means, once, in the command, the CSV and the proposal', () => {
    const advice = adviceAt('tokyo-gas');
    for (const text of [
      english(result('tokyo-gas').notes),
      comparisonCsv(advice, 'en'),
      english(proposalCautions(advice, advice.verdict.lead.plan)),
    ]) {
      for (const point of ['the pipes nor the meter', 'buying electricity too', 'no cap on its fuel'])
        expect(text.split(point)).toHaveLength(2);
    }
    expect(english(result('saibu-gas').notes)).not.toContain('seller');
  });

  test('is whom to ask, by its own address, even with a staff member at hand', () => {
    const advice = adviceAt('osaka-gas');
    expect(contactFor(advice)).toMatchObject({ url: 'https://kepco.jp/gas/menu_nattoku', billsHome: false });
    expect(nextWithStaff(advice, '佐藤').ja).toMatch(/^関電ガスに、今の料金と/);
  });

  test('can be the present contract', () => {
    expect(result('osaka-gas', { plan: 'kepco' })).toMatchObject({
      headline: 'osaka-gas/kepco',
      action: 'nothing',
    });
    const advice = adviceAt('tokyo-gas', { plan: 'tepco' });
    const { open } = boardOf(advice);
    expect(open.filter(({ current }) => current).map((bar) => wordBar(advice, bar).name.ja)).toEqual([
      '東京電力',
    ]);
    // Both add the same adjustment, 25.48. 1,024.32 + 152.02 × 30 = 5,584, and 1,013.76 + 150.71 × 30 = 5,535.
    expect(result('tokyo-gas', { plan: 'tepco' })).toMatchObject({
      headline: 'tokyo-gas/gas-one',
      headlineSaving: String(49 * 12),
      action: 'hardly-matters',
    });
  });

  test('that asks for its electricity too is never taken for open', () => {
    const tepco = result('tokyo-gas').plans.find(({ plan }) => plan === 'tokyo-gas/tepco');
    expect(tepco.eligibility).toBe('unknown');
  });

  test('loses to a capped general tariff when fuel is dear', () => {
    const { headline, plans, verdict } = result('osaka-gas', { fuel: { lng: 220_000, lpg: 220_000 } });
    expect([headline, Number(plans[1].saving) < 0]).toEqual(['osaka-gas/general', true]);
    expect(verdict.en).toContain('We hold no plan of Osaka Gas’s');
  });

  test('is known on its own slip', () => {
    const osaka = supplier('osaka-gas');
    expect(planNamed(osaka, 'なっトクプラン').id).toBe('kepco');
    expect(planNamed(supplier('tokyo-gas'), 'とくとくガスプラン').id).toBe('tepco');
    const named = (company) => otherSupplierNamed(osaka, { companies: [company] });
    expect(['関電ガス', '東京ガス'].map(named)).toEqual([undefined, '東京ガス']);
  });

  test('has its date on its bar, beside any condition', () => {
    const advice = adviceAt('tokyo-gas');
    const sellers = boardOf(advice).open.filter(({ plan }) => plan.edition.seller);
    expect(sellers.map((bar) => /2026年\d+月/.exec(wordBar(advice, bar).note.text.ja)?.[0])).toEqual([
      '2026年10月',
      '2026年2月',
      '2026年2月',
    ]);
  });

  test('is left out of a supplier’s own catalog', () => {
    const own = { ...catalog, suppliers: catalog.suppliers.map(withoutSellers) };
    expect(result('tokyo-gas', {}, own).plans.map(({ plan }) => plan)).toEqual([
      'tokyo-gas/general',
      'tokyo-gas/yuttari-eco',
    ]);
  });
});

test('東京ガス’s own plan takes 3% off the general tariff, and is graded an estimate', () => {
  const { plans } = result('tokyo-gas', { home: { ...PLAIN, condensingHeater: true } });
  const own = plans.at(-1);
  // The average of 85,890 adds 0.80 to 155.96. 1,206 + 156.76 × 30 = 5,908, and 3% of it is 177.
  expect(own).toMatchObject({
    eligibility: 'eligible',
    saving: String(177 * 12),
    grade: 'estimated',
    seller: null,
  });
});

describe('a home with equipment whose plans we lack', () => {
  test.each([
    ['tokyo-gas', { roomHeating: 'yes' }, '東京ガスの床暖房向け'],
    ['osaka-gas', { generator: 'fuel-cell' }, '大阪ガスのエネファーム'],
    ['saibu-gas', { gasHeater: 'fan' }, '西部ガスにガス暖房機向け'],
  ])('is told so at %s', (supplier, answers, words) => {
    const advice = adviceAt(supplier, answers);
    expect(lackingPlans(advice).ja).toContain(words);
    expect(proposalCautions(advice)[0].ja).toContain(words);
    expect(comparisonCsv(advice, 'ja').split(words)).toHaveLength(2);
    expect(lackingPlans(adviceAt(supplier))).toBeUndefined();
  });

  test('and buys from another seller is sent to the supplier for them', () => {
    const advice = adviceAt('osaka-gas', { plan: 'kepco', roomHeating: 'yes' });
    expect([nextActionOf(advice), contactFor(advice).name.ja]).toEqual(['ask-plans', '大阪ガス']);
  });
});

describe('a tariff file’s seller', () => {
  const prices = table(bands([undefined, '1000', '150']));
  const seller = { name: '見本電力', url: 'https://example.com/' };

  test('is put before a name that leaves it out, and listed once', () => {
    const editions = [
      edition('general', { prices }),
      edition('a', { prices, seller, name: 'おトクガス', shortName: 'おトク' }),
      edition('b', { prices, seller, name: '見本電力のガス' }),
    ];
    const [, a, b] = catalogWith(...editions).suppliers.find(({ id }) => id === 'test').plans;
    expect([a.latest.name.ja, a.latest.shortName.ja, b.latest.name.ja]).toEqual([
      '見本電力 おトクガス',
      '見本電力 おトク',
      '見本電力のガス',
    ]);
    expect(listingOf(testFiles(...editions))[0].sellers).toEqual(['見本電力']);
  });

  test.each([
    [[edition('general', { prices, seller })], 'not-for-general'],
    [
      [
        edition('general', { prices }),
        edition('a', { prices, seller: { ...seller, url: 'javascript:alert(1)' } }),
      ],
      'not-a-url',
    ],
  ])('is refused in case %#', (editions, code) => {
    expect(loadCatalog(overlay(files, testFiles(...editions))).faults).toMatchObject([{ code }]);
  });
});
