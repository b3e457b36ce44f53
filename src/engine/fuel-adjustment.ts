import { Decimal, percentOf, sum, ZERO } from './decimal.ts';
import type { Line } from './line.ts';
import { once } from './once.ts';
import { Refusal } from './problem.ts';
import { isInexact, weakest, type Grade } from './source.ts';
import { FUELS, type Formula, type Fuel, type FuelPrices, type FuelRecord } from './tariff.ts';

/** Import prices, with their month and grades if they are the catalog's. */
type GradedPrices = Pick<FuelRecord, 'prices'> & Partial<FuelRecord>;

/** The level of fuel prices, in whichever form it is known. */
export type FuelLevel =
  | ({ readonly kind: 'prices' } & GradedPrices)
  | { readonly kind: 'average'; readonly price: Decimal }
  | { readonly kind: 'adjustment'; readonly yen: Decimal };

export interface Adjustment {
  /** Yen/m³, not yet rounded: the contracts cut the adjusted unit price, not this. */
  readonly yen: Decimal;
  readonly lines: readonly Line[];
}

/** The formulas move in steps of this many yen/t. */
export const PRICE_STEP = 100;

const STAND_IN: Partial<Record<Fuel, Fuel>> = { lpg: 'propane', propane: 'lpg' };

const toTenYen = (value: Decimal): Decimal => value.toNearest(10, Decimal.ROUND_HALF_UP);

export function gradeOfFuel({ grade, lpgGrade, propaneGrade }: GradedPrices, fuel: Fuel): Grade | undefined {
  return (fuel === 'lpg' ? lpgGrade : fuel === 'propane' ? propaneGrade : undefined) ?? grade;
}

export function averageFuelPrice(
  formula: Formula,
  graded: GradedPrices,
): Extract<Line, { kind: 'fuel-average' }> {
  const { prices, month, lpgFilled } = graded;
  const parts = FUELS.flatMap((fuel) => {
    const weight = formula.average.weights[fuel];
    if (!weight) return [];
    const standIn = prices[fuel] ? undefined : STAND_IN[fuel];
    const price = prices[standIn ?? fuel];
    if (!price) throw new Refusal({ code: 'missing-fuel', fuel });
    const grade = standIn ? 'estimated' : gradeOfFuel(graded, fuel);
    const filled = (standIn ?? fuel) === 'lpg' && lpgFilled;
    return [{ fuel, standIn, weight, grade, filled, price: toTenYen(price) }];
  });
  const exact = sum(parts.map(({ price, weight }) => price.times(weight)));
  const inexact = parts.map((part) => part.grade).filter(isInexact);
  const grade = inexact.length > 0 ? weakest(inexact) : undefined;
  return {
    kind: 'fuel-average',
    month,
    parts,
    exact,
    grade,
    result: toTenYen(exact),
    cited: formula.average,
  };
}

/** The decimals that an adjusted unit price keeps. */
export const decimalsOf = (formula?: Formula): number => formula?.rate.decimals ?? 2;

/** An adjustment as suppliers print it. The adjusted price is what is cut, so a fall rounds away from zero. */
export function cutAdjustment(yen: Decimal, formula?: Formula): Decimal {
  return yen.toDecimalPlaces(decimalsOf(formula), Decimal.ROUND_FLOOR);
}

/** What one step of the average price adds to a unit price. */
export function yenPerStep({ rate }: Formula, taxPercent: Decimal): Decimal {
  return rate.plusTax ? percentOf(rate.per100Yen, taxPercent.plus(100)) : rate.per100Yen;
}

function fromAverage(formula: Formula, average: Decimal, taxPercent: Decimal, before: Line[]): Adjustment {
  const { cap } = formula.average;
  const capped = cap?.lt(average) ? cap : undefined;
  const price = capped ?? average;
  const change = price.minus(formula.base.price).toNearest(PRICE_STEP, Decimal.ROUND_DOWN);
  const yen = change.div(PRICE_STEP).times(yenPerStep(formula, taxPercent));
  const lines = [...before];
  if (capped) lines.push({ kind: 'fuel-cap', average, result: capped, cited: formula.average });
  lines.push(
    { kind: 'price-change', average: price, base: formula.base.price, result: change, cited: formula.base },
    {
      kind: 'adjustment',
      change,
      per100Yen: formula.rate.per100Yen,
      taxPercent: formula.rate.plusTax ? taxPercent : undefined,
      result: yen,
      cited: formula.rate,
    },
  );
  return { yen, lines };
}

/** A year's twelve months have the same fuel prices, and so share their adjustment. */
const fromPrices = once((formula: Formula) =>
  once((taxPercent: Decimal) =>
    once((prices: GradedPrices): Adjustment => {
      const average = averageFuelPrice(formula, prices);
      return fromAverage(formula, average.result, taxPercent, [average]);
    }),
  ),
);

export function adjust(formula: Formula | undefined, level: FuelLevel, taxPercent: Decimal): Adjustment {
  if (level.kind === 'adjustment')
    return { yen: level.yen, lines: [{ kind: 'given-adjustment', result: level.yen }] };
  if (!formula) return { yen: ZERO, lines: [] };
  if (level.kind === 'average') return fromAverage(formula, level.price, taxPercent, []);
  return fromPrices(formula)(taxPercent)(level);
}

/** The average price in the middle of the step that comes closest to this adjustment. */
function impliedAverage(formula: Formula, adjustment: Decimal, taxPercent: Decimal): Decimal {
  const steps = adjustment.div(yenPerStep(formula, taxPercent)).round();
  return formula.base.price.plus(steps.plus(Decimal.sign(steps) / 2).times(PRICE_STEP));
}

/** Fuel prices in the same proportions as `like` that would give this adjustment. */
export function impliedFuelPrices(
  formula: Formula,
  adjustment: Decimal,
  taxPercent: Decimal,
  like: FuelPrices,
): FuelPrices {
  const average = Decimal.max(impliedAverage(formula, adjustment, taxPercent), 0);
  const factor = average.div(averageFuelPrice(formula, { prices: like }).exact);
  return Object.fromEntries(
    Object.entries(like).map(([fuel, price]) => [fuel, toTenYen(price.times(factor))]),
  );
}

const equal = (a: Decimal | undefined, b: Decimal | undefined): boolean => (a && b ? a.eq(b) : a === b);

/** How two tables respond to fuel prices: alike, alike but for a cap, or differently. */
export function compareFormulas(a: Formula | undefined, b: Formula | undefined): 'same' | 'cap' | 'formula' {
  if (!a || !b) return a === b ? 'same' : 'formula';
  const alike =
    a.base.price.eq(b.base.price) &&
    a.rate.per100Yen.eq(b.rate.per100Yen) &&
    a.rate.plusTax === b.rate.plusTax &&
    FUELS.every((fuel) => equal(a.average.weights[fuel], b.average.weights[fuel]));
  if (!alike) return 'formula';
  return equal(a.average.cap, b.average.cap) ? 'same' : 'cap';
}
