import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { causesOf } from '../../src/engine/bill-check/causes.ts';
import { printedAdjustment } from '../../src/engine/bill-check/fuel.ts';
import { slipFuelOf } from '../../src/engine/bill-check/slip-fuel.ts';
import { checkBill, strayFigures } from '../../src/engine/bill-check/check.ts';
import { lastDayOf } from '../../src/engine/calendar.ts';
import { Decimal } from '../../src/engine/decimal.ts';
import { attempt } from '../../src/engine/problem.ts';
import { catalog as whole, supplier, TODAY } from '../support/catalog.ts';

/** Without the derived months, to stand for a month that has no record yet. */
const printedOnly = {
  ...whole,
  fuelPrices: whole.fuelPrices.filter(({ grade, lpgFilled }) => grade === 'published' && !lpgFilled),
};

const MIYAZAKI = 'miyazaki-gas/general';
const KANAZAWA = 'kanazawa/cogeneration';

function trialOf(fullName, month, usage, amount, { start, catalog = printedOnly, ...printed } = {}) {
  const [id, plan, discount] = fullName.split('/');
  const figures = Object.entries({ usage, amount, ...printed }).map(([key, value]) => [
    key,
    new Decimal(value),
  ]);
  const period = { start, end: lastDayOf(month) };
  return {
    catalog,
    supplier: supplier(id),
    contract: { plan, discount },
    period,
    ...Object.fromEntries(figures),
  };
}

function run(...slip) {
  const trial = trialOf(...slip);
  const check = checkBill(trial);
  return {
    ...check,
    total: check.bill.total.toNumber(),
    adjustments: check.fit && [check.fit.low, check.fit.high].map((bill) => String(printedAdjustment(bill))),
    strays: strayFigures(trial, check),
    causes: causesOf(trial, check),
    offer: slipFuelOf(trial, check, TODAY),
  };
}

const kinds = ({ causes }) => causes.map(({ kind }) => kind);

// Printed by the supplier: 15 m³ cost 5,974 yen in January 2023, at 348.16 (https://miyazakigas.co.jp/?p=17716).
describe('from recorded fuel prices', () => {
  test('the printed bill is confirmed', () => {
    expect(run(MIYAZAKI, '2023-01', 15, 5974, { unitPrice: 348.16, basicCharge: 752.4 })).toMatchObject({
      kind: 'confirmed',
      strays: [],
      causes: [],
      offer: undefined,
    });
  });

  test('printed figures that contradict a match are pointed out, and nothing is offered', () => {
    expect(run(MIYAZAKI, '2023-01', 15, 5974, { unitPrice: 384.16, basicCharge: 725.4 })).toMatchObject({
      kind: 'confirmed',
      strays: ['basicCharge', 'unitPrice'],
      offer: undefined,
    });
  });

  test.each([752, 684])('a basic charge of %d is ours, cut to the yen or before tax', (basicCharge) => {
    expect(run(MIYAZAKI, '2023-01', 15, 5974, { basicCharge }).strays).toEqual([]);
  });

  test('no usage shows the basic charge only, whatever is known of fuel', () => {
    expect(run(MIYAZAKI, '2023-08', 0, 752)).toMatchObject({ kind: 'basic-only', offer: undefined });
    expect(run(MIYAZAKI, '2023-08', 0, 800)).toMatchObject({ kind: 'differs', total: 752 });
  });
});

// Printed by the supplier: 15 m³ cost 4,772 yen in August 2023, at 298.02 before a subsidy of 30
// (http://www.miyazakigas.co.jp/?p=18600). 298.02 − 248.46 = 49.56, which is 512 steps of 0.0968.
describe('from the slip’s unit price', () => {
  test.each([
    [298.02, 'included', 'before'],
    [268.02, 'included', 'after'],
    [270.93, 'excluded', 'before'], // 298.02 ÷ 1.1 = 270.927
    [243.65, 'excluded', 'after'], // 268.02 ÷ 1.1 = 243.654
  ])('%d is read as tax %s, %s the subsidy', (unitPrice, tax, subsidy) => {
    expect(run(MIYAZAKI, '2023-08', 15, 4772, { unitPrice })).toMatchObject({
      kind: 'own-price',
      interpretation: { tax, subsidy },
      adjustments: ['49.56', '49.56'],
      offer: { kind: 'adjustment', month: '2023-08', yen: '49.56', fitted: false },
    });
  });

  test('is not blamed on the tariff where our price for its month is only derived', () => {
    const trial = trialOf(MIYAZAKI, '2023-08', 15, 4772, { unitPrice: 298.02, catalog: whole });
    expect(checkBill(trial)).toMatchObject({ kind: 'own-price', fit: { likelihood: 'near' } });
  });

  test('a price between two steps matches, but shows no fuel level', () => {
    // 752.40 + 267.99 × 15 = 4,772.25. The steps around it give 267.92 and 268.02.
    expect(run(MIYAZAKI, '2023-08', 15, 4772, { unitPrice: 267.99 })).toMatchObject({
      kind: 'own-price',
      fit: undefined,
      offer: undefined,
    });
  });

  test('a before-tax table takes a price printed with tax', () => {
    // 101.00 + 50 × 0.082 = 105.10, or 115.61 with tax. 2,830 + 105.10 × 40 = 7,034, plus 703.
    expect(run(KANAZAWA, '2026-11', 40, 7737, { unitPrice: 115.61, basicCharge: 3113 })).toMatchObject({
      kind: 'own-price',
      interpretation: { tax: 'included', subsidy: undefined },
      strays: [],
      offer: { yen: '4.1' },
    });
  });

  test('an estimated tariff is never taken to show the fuel level', () => {
    // 233.86 + 4.10 = 237.96. 832 + 237.96 × 40 = 10,350.40, plus 1,035.
    expect(run('kanazawa/general', '2026-11', 40, 11385, { unitPrice: 237.96 })).toMatchObject({
      kind: 'own-price',
      adjustments: ['4.1', '4.1'],
      offer: undefined,
    });
  });

  test('a plan with its own formula offers the general tariff’s adjustment', () => {
    // 107.62 + 500 × 0.0781 = 146.67, and 922.28 + 146.67 × 40 = 6,789.08. The middle of that step is 89,610.
    // April 2026's prices average 87,813.27 by this formula, and scale to LNG 87,700 and LPG 82,700.
    // The general formula makes those 88,580, which is 27 steps of 0.0847 over its base: 2.2869.
    const slip = ['nagano-toshi-gas/cogeneration', '2026-11', 40, 6789];
    expect(run(...slip, { unitPrice: 146.67 }).offer).toMatchObject({ yen: '2.28', fitted: false });
    // The table is probably superseded, so the amount alone is not enough.
    expect(run(...slip)).toMatchObject({ kind: 'fitted', offer: undefined });
  });
});

describe('from the amount alone', () => {
  test('the printed bill gives the printed adjustment, as a fit', () => {
    expect(run(MIYAZAKI, '2023-08', 15, 4772)).toMatchObject({
      kind: 'fitted',
      adjustments: ['49.56', '49.56'],
      fit: { likelihood: 'near', nearest: { month: '2023-12' } },
      offer: { yen: '49.56', fitted: true },
    });
  });

  test('a small usage leaves several steps, and no offer', () => {
    // 752.40 + 2 × price is 1,288 for prices of 267.80 to 268.29, or adjustments of 49.34 to 49.83: steps 510 to 514.
    expect(run(MIYAZAKI, '2023-08', 2, 1288)).toMatchObject({
      adjustments: ['49.36', '49.75'],
      offer: undefined,
    });
  });

  test('the cap stands for any price above it, and nothing fits beyond it', () => {
    // 537 steps × 0.082 = 44.034. 2,830 + 145.03 × 40 = 8,631.20, plus 863.
    expect(run(KANAZAWA, '2026-11', 40, 9494)).toMatchObject({ fit: { single: false }, offer: undefined });
    // One step more: 2,830 + 145.11 × 40 = 8,634.40, plus 863.
    expect(run(KANAZAWA, '2026-11', 40, 9497).kind).toBe('unexplained');
  });

  test('a level outside everything on record is unlikely, and not offered', () => {
    // 2,000 steps, or 240,710 yen/t: 752.40 + (248.46 + 193.60 − 30) × 15 = 6,933.30.
    expect(run(MIYAZAKI, '2023-08', 15, 6933)).toMatchObject({
      fit: { likelihood: 'unlikely' },
      offer: undefined,
    });
    // 100 steps, or 50,710 yen/t, as in 2020: 752.40 + (248.46 + 9.68 − 30) × 15 = 4,174.50.
    expect(run(MIYAZAKI, '2023-08', 15, 4174).fit.likelihood).toBe('in-range');
  });

  test('an amount from another plan points to that plan', () => {
    // Eco-e: 3,080 + (75.95 + 49.56 − 30) × 100 = 12,631.
    const { causes } = run(MIYAZAKI, '2023-08', 100, 12631);
    expect(causes).toMatchObject([{ trial: { contract: { plan: 'eco-e' } }, proof: { by: 'fit' } }]);
  });

  test('a wrong basic charge is not made up for by an adjustment', () => {
    const result = run(MIYAZAKI, '2023-08', 15, 4772, { basicCharge: 900 });
    expect([result.kind, kinds(result), result.offer]).toEqual(['unexplained', ['basic-charge'], undefined]);
  });

  test('every step is found again from its amount, and none is called a match', () => {
    fc.assert(
      fc.property(fc.integer({ min: -400, max: 3000 }), fc.integer({ min: 17, max: 81 }), (step, usage) => {
        // Band B in hundredths of a yen, in a month with no subsidy.
        const adjustment = Math.floor((step * 968) / 100);
        const amount = Math.floor((146_960 + (20_365 + adjustment) * usage) / 100);
        const { kind, fit } = checkBill(trialOf(MIYAZAKI, '2026-11', usage, amount));
        expect([kind, fit.single, printedAdjustment(fit.low).times(100).toNumber()]).toEqual([
          'fitted',
          true,
          adjustment,
        ]);
      }),
      { numRuns: 40 },
    );
  });
});

describe('causes of a difference', () => {
  test('another plan', () => {
    // General: 1,469.60 + 303.35 × 30 = 10,570.10. Eco-e: 3,080 + (75.95 + 99.70) × 30 = 8,349.50.
    expect(run(MIYAZAKI, '2023-01', 30, 8349)).toMatchObject({
      kind: 'differs',
      total: 10570,
      causes: [{ kind: 'contract', trial: { contract: { plan: 'eco-e' } }, proof: { by: 'recorded' } }],
      offer: undefined,
    });
  });

  test('a discount', () => {
    // 1,022.55 + 166.35 × 40 = 7,676.55, less 4% (307).
    const { total, causes } = run('nagano-toshi-gas/hot-water-heating', '2026-11', 40, 7369, {
      unitPrice: 166.35,
    });
    expect(total).toBe(7676);
    expect(causes).toMatchObject([{ trial: { contract: { discount: 'set' } }, proof: { by: 'own-price' } }]);
  });

  test('the subsidy left out, with or without the unit price', () => {
    // 98,930 × 0.9099 + 90,590 × 0.049 → 94,460, or 537 steps: 300.44. 752.40 + 300.44 × 15 = 5,259, less 15 × 15.
    const result = run(MIYAZAKI, '2024-04', 15, 5259);
    expect([result.total, kinds(result), String(result.causes[0].trial.subsidy)]).toEqual([
      5034,
      ['subsidy'],
      '0',
    ]);
    const own = run(MIYAZAKI, '2024-04', 15, 5259, { unitPrice: 300.44 });
    expect([own.kind, kinds(own), own.offer]).toEqual(['own-price', ['subsidy'], undefined]);
  });

  test('the late price', () => {
    // 5,974 × 1.03 = 6,153.22.
    expect(kinds(run(MIYAZAKI, '2023-01', 15, 6153))).toEqual(['late']);
  });

  test('the month before', () => {
    // 142,800 × 0.9099 + 101,130 × 0.049 → 134,890, or 941 steps: 339.54. 752.40 + 339.54 × 15 = 5,845.50.
    const { causes } = run(MIYAZAKI, '2023-01', 15, 5845);
    expect(causes).toMatchObject([{ kind: 'month', trial: { period: { end: '2022-12-31' } } }]);
  });

  test('proration, which the dates then confirm', () => {
    // 752.40 × 20 ÷ 30 + 348.16 × 10 = 3,983.20.
    const { causes } = run(MIYAZAKI, '2023-01', 10, 3983);
    expect(causes).toMatchObject([
      { kind: 'period', proof: { bill: { rate: { proration: { days: 20 } } } } },
    ]);
    expect(run(MIYAZAKI, '2023-01', 10, 3983, { start: '2023-01-12' }).kind).toBe('confirmed');
  });

  test('the 8% table of a continuing customer', () => {
    // 53,430 × 0.9771 + 53,990 × 0.0474 → 54,770, or 152 steps × 0.071 × 1.08. 699.84 + 125.56 × 20 = 3,211.04.
    const [cause] = run('nagano-toshi-gas/cogeneration', '2019-10', 20, 3211).causes;
    expect(cause.proof.bill.rate.changeover.clause).toBe('付則2(1)');
  });

  test('fuel prices one step off', () => {
    // 1,031 steps: 752.40 + 348.26 × 15 = 5,976.30.
    const catalog = {
      ...printedOnly,
      fuelPrices: printedOnly.fuelPrices.map((each) => ({ ...each, propaneGrade: undefined })),
    };
    expect(run(MIYAZAKI, '2023-01', 15, 5976, { catalog }).causes).toMatchObject([
      { kind: 'fuel', fit: { likelihood: 'near' } },
    ]);
  });

  test('a revised basic charge, printed or implied', () => {
    // 900 + 348.16 × 15 = 6,122.40.
    const printed = run(MIYAZAKI, '2023-01', 15, 6122, { basicCharge: 900 }).causes;
    expect(printed).toMatchObject([{ kind: 'basic-charge', proof: { by: 'recorded' } }]);
    const [implied] = run(MIYAZAKI, '2023-01', 15, 6122, { unitPrice: 348.16 }).causes;
    expect([implied.kind, String(implied.yen)]).toEqual(['implied-basic', '900']);
  });

  test('the base unit price typed for the month’s', () => {
    expect(kinds(run(MIYAZAKI, '2023-08', 15, 4772, { unitPrice: 248.46 }))).toContain('base-price');
  });
});

test.each([
  [MIYAZAKI, '2019-09', 'no-edition'],
  ['nagano-toshi-gas/hot-water-heating', '2026-06', 'no-edition'],
  ['tsuyama-gas/fuel-cell', '2019-10', 'earlier-edition'],
])('%s in %s is refused with %s', (plan, month, code) => {
  expect(attempt(() => checkBill(trialOf(plan, month, 15, 5000))).problem.code).toBe(code);
});

test('any slip is refused in words or gets an outcome, and only the billed amount counts as a match', () => {
  const plans = whole.suppliers.flatMap(({ id, plans }) => plans.map((plan) => `${id}/${plan.id}`));
  const figure = (max) => fc.integer({ min: 0, max });
  const slips = fc.tuple(
    fc.constantFrom(...plans),
    fc.constantFrom('2019-10', '2023-01', '2023-08', '2026-04', '2026-09', '2026-12'),
    fc.oneof(figure(60), figure(10_000)),
    fc.oneof(figure(15_000), figure(10_000_000)),
    fc.record({ unitPrice: figure(400), basicCharge: figure(4000) }, { requiredKeys: [] }),
  );
  fc.assert(
    fc.property(slips, (slip) => {
      if (attempt(() => checkBill(trialOf(...slip))).problem) return;
      const { kind, total } = run(...slip);
      expect(kind === 'unexplained' || (total === slip[3]) === !['differs', 'near'].includes(kind)).toBe(
        true,
      );
    }),
    { numRuns: 50, seed: 1 },
  );
}, 60_000);

describe('a month whose fuel prices are derived', () => {
  const catalog = whole;

  // http://www.miyazakigas.co.jp/?p=18600
  test('takes the supplier’s printed bill for a near miss, and names no cause', () => {
    expect(run(MIYAZAKI, '2023-08', 15, 4772, { catalog })).toMatchObject({ kind: 'near', causes: [] });
  });

  test('still reports a bill that is a tenth higher', () => {
    expect(run(MIYAZAKI, '2023-08', 15, 5250, { catalog }).kind).toBe('differs');
  });

  test('names one subsidy, though several come close', () => {
    // The printed 298.02 with a subsidy of 15 in place of 30: 752.40 + 283.02 × 15 = 4,997.70.
    const { causes } = run(MIYAZAKI, '2023-08', 15, 4997, { catalog });
    expect(causes.filter(({ kind }) => kind === 'subsidy')).toHaveLength(1);
  });

  test('finds the plan that a bill comes close to', () => {
    // The same month's printed adjustment on the plan: 3,080 + (75.95 + 49.56 − 30) × 60 = 8,810.60.
    expect(run(MIYAZAKI, '2023-08', 60, 8810, { catalog }).causes).toMatchObject([
      { kind: 'contract', trial: { contract: { plan: 'eco-e' } }, proof: { by: 'near' } },
    ]);
  });
});
