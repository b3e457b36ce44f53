import { describe, expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/decimal.ts';
import { amount } from '../../../src/i18n/advice/savings.ts';
import { compare } from '../../../src/index.ts';
import { catalog, SAMPLE_USAGE } from '../../support/catalog.ts';

const FUEL_CELL = {
  housing: 'dedicated',
  generator: 'fuel-cell',
  outputW: 700,
  meter: 6,
  roomHeating: false,
  bathDryer: false,
};
const HEATING = {
  housing: 'dedicated',
  generator: 'none',
  meter: 6,
  roomHeating: true,
  bathDryer: true,
  condensingHeater: true,
  heaterSize: 24,
};
const result = (supplier, home, more) =>
  compare({ supplier, home, usage: SAMPLE_USAGE, from: '2027-01', ...more }, catalog);

describe('the verdict', () => {
  test.each([
    [
      'a saving to the yen',
      'miyazaki-gas',
      FUEL_CELL,
      {},
      /^エコeプランにすると、年間\d\d,\d{3}円おトクです。$/,
    ],
    // 6,028 yen in test/cases/comparisons.jsonl, against an estimated general tariff.
    [
      'a rounded saving from an estimate',
      'nagano-toshi-gas',
      HEATING,
      {},
      /（セット割）にすると、年間約6,000円おトクです。$/,
    ],
    [
      'a rounded saving from estimated usage',
      'miyazaki-gas',
      FUEL_CELL,
      { usage: [96, ...Array(11).fill(null)] },
      /年間約\d+,\d00円おトク/,
    ],
    [
      'stay, with no plan open',
      'tsuyama-gas',
      { generator: 'none' },
      {},
      /^今の一般料金のままがおすすめです。ガス料金は年間\d{3},\d{3}円/,
    ],
    // At 14 m³ the plan is 3,080 + 75.95 × 14 = 4,143, and the general tariff 752.40 + 248.46 × 14 = 4,231; at 13 they are equal.
    ['stay, on a tie', 'miyazaki-gas', FUEL_CELL, { usage: Array(12).fill(13) }, /^今の一般料金のまま/],
    ['stay, already on the best', 'miyazaki-gas', FUEL_CELL, { plan: 'eco-e' }, /^今のエコeプランのまま/],
    [
      'an open question keeps the yen',
      'tsuyama-gas',
      { ...FUEL_CELL, outputW: undefined },
      {},
      /^家庭用燃料電池契約にすると、年間55,158円おトクです。発電出力が1.5\skW未満の場合です/,
    ],
    [
      'ask the supplier',
      'kanazawa',
      { ...FUEL_CELL, outputW: 400 },
      {},
      /にすると、年間約67,900円おトクです。金沢エナジーが対象と認めた場合です。$/,
    ],
    [
      // 17,416 yen in test/cases/comparisons.jsonl.
      'a guide from outdated prices',
      'nagano-toshi-gas',
      FUEL_CELL,
      {},
      /^家庭用コージェネレーションシステム契約にすると、年間約17,400円おトクです。$/,
    ],
    [
      'a better discount on the same plan, exact because both prices are the contract’s',
      'nagano-toshi-gas',
      HEATING,
      { plan: 'hot-water-heating', discount: 'eco' },
      /（セット割）にすると、今のご契約より年間\d,\d{3}円/,
    ],
    [
      'back to the general tariff',
      'kanazawa',
      FUEL_CELL,
      { plan: 'cogeneration', usage: [20, 20, 20, 9, 9, 9, 9, 9, 9, 9, 9, 20] },
      /^一般料金にすると、今のご契約より/,
    ],
    [
      'a plan that the home should not be on',
      'tsuyama-gas',
      { generator: 'none' },
      { plan: 'fuel-cell' },
      /条件を満たしていません/,
    ],
  ])('%s', (_, supplier, home, more, sentence) => {
    const { verdict, basis } = result(supplier, home, more);
    expect(verdict.ja).toMatch(sentence);
    expect([verdict, ...basis].map(({ en }) => en).join()).not.toMatch(/[ぁ-ん]|undefined/);
  });

  test.each([
    [{ meter: undefined }, /（セット割）にすると、年間約6,000円おトクです。メーターが16号以下の場合です/],
    [{ heaterSize: undefined }, /（セット割）にすると、年間約6,000円おトクです。給湯器が60号以下の場合です/],
    [
      { condensingHeater: undefined },
      /（バス暖割）にすると、.*エコジョーズをお使いなら、セット割で年間約6,000円おトクです。$/,
    ],
    // Most homes have no generator, so that open question does not displace a certain saving.
    [{ generator: undefined }, /^家庭用ガス温水暖房契約（セット割）にすると、年間約6,000円おトクです。$/],
  ])('names what it assumes of %j', (open, sentence) => {
    expect(result('nagano-toshi-gas', { ...HEATING, ...open }).verdict.ja).toMatch(sentence);
  });

  test('says a condition in words as a shop assistant would', () => {
    const { verdict } = result('hokkaido-gas', { generator: 'none', roomHeating: false });
    expect(verdict.ja).toMatch(
      /^FF暖房・給湯にすると、年間[\d,]+円おトクです。FF式の暖房をお使いの場合です。$/,
    );
  });

  test('offers a script only when there is something to ask', () => {
    expect(result('tsuyama-gas', FUEL_CELL).next.ja).toContain('伝え方');
    expect(result('tsuyama-gas', { generator: 'none' }).next.ja).toBe(
      'お手続きは不要です。今のままお使いください。',
    );
  });

  test('leaves eligibility unknown under an assumption', () => {
    const { plans, headline } = result('nagano-toshi-gas', { ...HEATING, meter: undefined });
    expect(plans.find(({ plan }) => plan === headline)).toMatchObject({
      eligibility: 'unknown',
      missing: ['meter'],
    });
  });

  test('where a guide leads, says why, and to ask before taking a plan that would bar it', () => {
    const { best, headline, basis, notes, next } = result('nagano-toshi-gas', {
      ...HEATING,
      ...FUEL_CELL,
      roomHeating: true,
    });
    expect([best, headline]).toEqual(Array(2).fill('nagano-toshi-gas/cogeneration'));
    expect(basis[0].en).toBe('A guide from 2019 prices: the real saving is probably smaller.');
    expect(notes[0].en).toMatch(/take the Heating plan first.*refused for a year/);
    expect(next.en).toMatch(/^Ask Nagano Toshi Gas for today’s prices/);
  });

  test('tells a home that has lost its discount to report it, what it will pay, and what can be clawed back', () => {
    const lost = result(
      'nagano-toshi-gas',
      { ...HEATING, condensingHeater: false },
      { plan: 'hot-water-heating', discount: 'set' },
    );
    const { annual, discount } = lost.plans.at(-1);
    const figure = (yen) => Number(yen).toLocaleString('en');
    expect(discount).toBe('bath');
    expect(lost.verdict.en).toContain(
      `With the Bath discount instead you will pay ¥${figure(annual)} a year. You must report this`,
    );
    // The set discount's year is 123,506 in test/cases/comparisons.jsonl.
    expect(lost.notes.map(({ en }) => en).join()).toContain(
      `¥${figure(annual - 123_506)} for each year, can be clawed back`,
    );
  });

  test('gives a home that has lost its plan the general tariff’s year', () => {
    const { verdict } = result(
      'nagano-toshi-gas',
      { ...HEATING, roomHeating: false, bathDryer: false },
      { plan: 'hot-water-heating' },
    );
    expect(verdict.en).toContain('On the general tariff you will pay about ¥129,500 a year.');
  });

  test('prices a held discount that no answer rules out', () => {
    const { verdict, plans } = result(
      'nagano-toshi-gas',
      { ...HEATING, condensingHeater: undefined },
      { plan: 'hot-water-heating', discount: 'set' },
    );
    expect([verdict.en, plans.at(-1).annual]).toEqual([expect.stringContaining('¥123,506'), '123506']);
  });

  test('never says that staying is best where we hold no plan', () => {
    const { verdict } = result('toho-gas', HEATING);
    expect(verdict.en).toMatch(/you pay ¥[\d,]+ a year\. We hold no plan of/);
    expect(verdict.ja).not.toContain('おすすめ');
  });

  test('carries the plans that we do not cover, for the homes that they concern', () => {
    const notes = (home) =>
      result('tsuyama-gas', home)
        .notes.map(({ en }) => en)
        .join();
    expect(notes({ ...FUEL_CELL, roomHeating: true })).toContain('floor-heating plan');
    expect(result('tsuyama-gas', HEATING).verdict.en).toContain('floor-heating plan');
    expect(notes(HEATING)).toContain('floor-heating plan');
    expect(notes(FUEL_CELL)).not.toContain('floor-heating plan');
  });

  test('stands beside the baseline, the editions, the fuel month and the estimated months', () => {
    const usage = SAMPLE_USAGE.map((month, index) => ([4, 5, 6, 10].includes(index) ? null : month));
    const basis = result('kanazawa', FUEL_CELL, { usage })
      .basis.map(({ ja }) => ja)
      .join('');
    for (const part of [
      '一般料金表を入手できていない',
      '5月〜7月、11月の使用量は推計',
      '2026年10月検針分',
      '一般料金（2017年11月1日版・推定）',
    ]) {
      expect(basis).toContain(part);
    }
  });
});

test.each([
  [12_449, '約12,400円'],
  [9950, '約10,000円'],
  [967, '約970円'],
  [4, '約4円'],
])('an estimate of %i yen reads %s', (yen, text) => {
  expect(amount(new Decimal(yen), true).ja).toBe(text);
});
