import { describe, expect, test } from 'vitest';
import { answerQuestion, questionOf } from '../../../src/api/compare.ts';
import { Decimal } from '../../../src/engine/decimal.ts';
import { amount } from '../../../src/i18n/advice/savings.ts';
import { compare } from '../../../src/index.ts';
import { catalog, SAMPLE_USAGE, TODAY } from '../../support/catalog.ts';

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
      /年間約\d+,000円おトク/,
    ],
    [
      'stay, with no plan open',
      'tsuyama-gas',
      { generator: 'none' },
      {},
      /^今の一般料金のままがおすすめです。$/,
    ],
    // At 14 m³ the plan is 3,080 + 75.95 × 14 = 4,143, and the general tariff 752.40 + 248.46 × 14 = 4,231; at 13 they are equal.
    ['stay, on a tie', 'miyazaki-gas', FUEL_CELL, { usage: Array(12).fill(13) }, /^今の一般料金のまま/],
    ['stay, already on the best', 'miyazaki-gas', FUEL_CELL, { plan: 'eco-e' }, /^今のエコeプランのまま/],
    [
      'the one question',
      'tsuyama-gas',
      { ...FUEL_CELL, outputW: undefined },
      {},
      /「定格発電出力」の質問にお答えください/,
    ],
    ['ask the supplier', 'kanazawa', { ...FUEL_CELL, outputW: 400 }, {}, /金沢エナジーにご確認ください。$/],
    [
      'no saving from a reference figure',
      'nagano-toshi-gas',
      FUEL_CELL,
      {},
      /^家庭用コージェネレーションシステム契約の対象です。[^\d]*$/,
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

  test('asks for the answer that could win a larger discount', () => {
    const request = {
      supplier: 'nagano-toshi-gas',
      home: { ...HEATING, heaterSize: undefined },
      usage: SAMPLE_USAGE,
    };
    const { lead, also } = answerQuestion(questionOf(request), catalog, TODAY).verdict;
    expect([lead.kind, lead.plan.cost.discount.id]).toEqual(['switch', 'bath']);
    expect(also).toMatchObject([{ kind: 'answer-discount', fact: 'heaterSize', discount: { id: 'set' } }]);
  });

  test('stands beside the baseline, the editions, the fuel month and the estimated months', () => {
    const usage = SAMPLE_USAGE.map((month, index) => ([4, 5, 6, 10].includes(index) ? null : month));
    const basis = result('kanazawa', FUEL_CELL, { usage })
      .basis.map(({ ja }) => ja)
      .join('');
    for (const part of [
      '一般料金表を入手できていない',
      '5月〜7月、11月の使用量は推計',
      '2026年4月検針分',
      '一般料金（2017年11月1日版・推定）',
    ]) {
      expect(basis).toContain(part);
    }
  });
});

test.each([
  [12_499, '約12,000円'],
  [9950, '約10,000円'],
  [967, '約970円'],
  [4, '約4円'],
])('an estimate of %i yen reads %s', (yen, text) => {
  expect(amount(new Decimal(yen), true).ja).toBe(text);
});
