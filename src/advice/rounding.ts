import { Decimal } from '../engine/decimal.ts';
import type { YearCost } from '../engine/year.ts';

// A guide keeps only the digits that it can stand behind, and each digit that it shows is true to its figure.

const nearest = (value: Decimal, step: number): Decimal => value.toNearest(step, Decimal.ROUND_HALF_UP);

/** For a saving. */
export function roughly(value: Decimal): Decimal {
  const size = value.abs();
  return nearest(value, size.gte(10_000) ? 1000 : size.gte(1000) ? 100 : size.gte(10) ? 10 : 1);
}

/** For a bill, or a year of bills. */
export const roughTotal = (value: Decimal): Decimal => nearest(value, 100);

export interface Pair {
  readonly before: Decimal;
  readonly after: Decimal;
  readonly saving: Decimal;
}

/**
 * As a guide, all three figures are rounded. The second total goes to the hundred above or below it that makes them
 * add up, if one does.
 */
export function pairOf(before: Decimal, after: Decimal, guide: boolean): Pair {
  const saving = before.minus(after);
  if (!guide) return { before, after, saving };
  const left = roughTotal(before).minus(roughly(saving));
  const addsUp = left.mod(100).isZero() && left.minus(after).abs().lt(100);
  return { before: roughTotal(before), after: addsUp ? left : roughTotal(after), saving: roughly(saving) };
}

/**
 * The months of two years side by side. As a guide, all are rounded to one step, so that every row adds up and no figure
 * is a whole step from its bill. Hundreds would hide a small saving, so that one is shown in tens.
 */
export function monthlyPairs(before: YearCost, after: YearCost, guide: boolean): Pair[] {
  const yearly = before.annual.minus(after.annual).abs();
  const step = !guide ? 1 : yearly.isZero() || yearly.gte(10_000) ? 100 : 10;
  return before.bills.map(({ total }, at) => {
    const [shown, saving] = [
      nearest(total, step),
      nearest(total.minus(after.bills[at]?.total ?? total), step),
    ];
    return { before: shown, after: shown.minus(saving), saving };
  });
}
