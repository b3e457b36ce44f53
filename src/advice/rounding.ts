import { Decimal } from '../engine/decimal.ts';
import type { YearCost } from '../engine/year.ts';

// A guide keeps only the digits that it can stand behind, and each digit that it shows is true to its figure.

const nearest = (value: Decimal, step: number): Decimal => value.toNearest(step, Decimal.ROUND_HALF_UP);

/** For a saving. From 1,000 yen it has the step of the totals that it stands beside, so that the three subtract. */
export function roughly(value: Decimal): Decimal {
  const size = value.abs();
  return nearest(value, size.gte(1000) ? 100 : size.gte(10) ? 10 : 1);
}

/** For a bill, or a year of bills. */
export const roughTotal = (value: Decimal): Decimal => nearest(value, 100);

export interface Pair {
  readonly before: Decimal;
  readonly after: Decimal;
  readonly saving: Decimal;
}

/**
 * As a guide, all three figures are rounded, and the second total is the first less the saving. That is always the hundred
 * just above or below it. A saving of under 1,000 yen keeps its tens, which the totals do not show.
 */
export function pairOf(before: Decimal, after: Decimal, guide: boolean): Pair {
  const saving = before.minus(after);
  if (!guide) return { before, after, saving };
  const shown = roughTotal(before);
  return { before: shown, after: shown.minus(roughTotal(saving)), saving: roughly(saving) };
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
