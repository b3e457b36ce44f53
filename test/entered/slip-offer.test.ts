import { describe, expect, test } from 'vitest';
import { evaluate } from '../../src/advice/evaluate.ts';
import { BLANK_INPUTS, withMonth } from '../../src/advice/inputs.ts';
import { checkSlip } from '../../src/advice/slip-check.ts';
import { slipOfferOf } from '../../src/entered/slip-offer.ts';
import { describeOffer } from '../../src/i18n/entered/slip-offer.ts';
import { TODAY } from '../support/catalog.ts';
import { shelfWith } from './support.ts';

const NAGANO = 'nagano-toshi-gas';

function offered(supplier, month, slip, { tariffs, ...answers } = {}) {
  const shelf = shelfWith(tariffs);
  const home = {
    ...BLANK_INPUTS,
    supplier,
    housing: 'dedicated',
    generator: 'fuel-cell',
    roomHeating: 'yes',
    ...answers,
  };
  const inputs = withMonth(home, Number(month.slice(5)), { year: Number(month.slice(0, 4)), ...slip });
  const { advice } = evaluate(shelf.catalog, inputs, TODAY);
  return {
    offer: slipOfferOf(shelf, advice, inputs, () => 'slip'),
    check: checkSlip(advice, inputs, month)?.check.value,
  };
}

const bandOf = ({ proposal: { document, only } }) => document.prices.seasons[only.season].bands[only.band];

// Nagano in July 2026: the average of 86,800 adds 0.077 × 9 × 1.1 = 0.76, and there is no subsidy.
// Our estimate for 40 m³ is 1,022.55 + 164.83 × 40 = 7,615.
describe('a slip that differs from an estimated table', () => {
  test('with its amount alone, moves both prices by its share, and stays an estimate', () => {
    const { offer } = offered(NAGANO, '2026-07', { usage: '40', amount: '8377' });
    // 1,022.55 × 8,377 ÷ 7,615.75 = 1,124.76, and (8,377 − 1,124.76) ÷ 40 = 181.31, less 0.76.
    expect(bandOf(offer)).toMatchObject({ basic: '1124.76', unit: '180.55', source: { grade: 'estimated' } });
    expect(offer.swing.after.yen.gt(offer.swing.before.yen)).toBe(true);
    expect(describeOffer(offer).ja).toMatch(/762円高く.*約[\d,]+円おトク → 約[\d,]+円おトク/);
  });

  test.each([
    ['adjusted, with tax', { basicCharge: '1100', unitPrice: '180.76' }],
    ['before the adjustment', { basicCharge: '1100', unitPrice: '180' }],
  ])('with its prices printed %s, takes them as entered', (_, prices) => {
    // 1,100 + 180.76 × 40.
    const { offer } = offered(NAGANO, '2026-07', { usage: '40', amount: '8330', ...prices });
    expect(bandOf(offer).source.grade).toBe('entered');
    expect([Number(bandOf(offer).basic), Number(bandOf(offer).unit)]).toEqual([1100, 180]);
  });

  test.each([
    [NAGANO, '2026-07', '40', '8377'],
    [NAGANO, '2026-09', '12', '2900'],
    [NAGANO, '2026-08', '88', '13000'],
    ['kanazawa', '2026-03', '45', '10505'],
    ['kanazawa', '2026-07', '9', '3399'],
  ])('%s in %s, %s m³ and %s yen: once taken, the slip matches and nothing more is offered', (...given) => {
    const [supplier, month, usage, amount] = given;
    const { tariffs } = offered(supplier, month, { usage, amount }).offer.proposal;
    expect(offered(supplier, month, { usage, amount }, { tariffs })).toMatchObject({
      offer: undefined,
      check: { kind: 'confirmed' },
    });
  });
});

test.each([
  ['a slip that matches', NAGANO, '2026-07', { usage: '40', amount: '7615' }],
  ['a slip that is probably a part month', NAGANO, '2026-07', { usage: '40', amount: '4900' }],
  ['a month whose fuel prices we lack', NAGANO, '2026-12', { usage: '40', amount: '8377' }],
  ['a slip from before the table', NAGANO, '2026-03', { usage: '40', amount: '8377' }],
  ['a slip with no amount', NAGANO, '2026-07', { usage: '40' }],
  ['a table that is no estimate', 'miyazaki-gas', '2026-04', { usage: '67', amount: '18500' }],
])('nothing is offered for %s', (_, supplier, month, slip) => {
  expect(offered(supplier, month, slip).offer).toBeUndefined();
});
