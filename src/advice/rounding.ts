import { Decimal, sum } from '../engine/decimal.ts';
import type { YearCost } from '../engine/year.ts';

// A guide keeps only the digits that it can stand behind, and guides that stand together add up.

const nearest = (value: Decimal, step: number): Decimal => value.toNearest(step, Decimal.ROUND_HALF_UP);

/** For a saving. */
export function roughly(value: Decimal): Decimal {
  const size = value.abs();
  return nearest(value, size.gte(10_000) ? 1000 : size.gte(1000) ? 100 : size.gte(10) ? 10 : 1);
}

/** For a year's bills. */
export const roughTotal = (value: Decimal): Decimal => nearest(value, 100);

export interface Pair {
  readonly before: Decimal;
  readonly after: Decimal;
  readonly saving: Decimal;
}

/** As a guide, the first total and the saving are rounded, and the second total follows from them. */
export function pairOf(before: Decimal, after: Decimal, guide: boolean): Pair {
  const saving = before.minus(after);
  if (!guide) return { before, after, saving };
  return {
    before: roughTotal(before),
    after: roughTotal(before).minus(roughly(saving)),
    saving: roughly(saving),
  };
}

/** Rounds the parts so that they sum to the total. A step too many or too few goes where it distorts least. */
function apportion(parts: readonly Decimal[], total: Decimal): Decimal[] {
  const step = total.abs().gte(10_000) ? 100 : total.mod(10).isZero() ? 10 : 1;
  const rounded = parts.map((part) => nearest(part, step));
  const steps = total.minus(sum(rounded)).div(step).toNumber();
  for (let left = Math.abs(steps); left > 0; left -= 1) {
    const [neediest] = parts
      .map((part, at) => ({ at, part, short: part.minus(rounded[at] ?? 0).times(Math.sign(steps)) }))
      .filter(({ part }) => !part.isZero())
      .toSorted((a, b) => b.short.cmp(a.short));
    if (neediest) rounded[neediest.at] = new Decimal(step * Math.sign(steps)).plus(rounded[neediest.at] ?? 0);
  }
  return rounded;
}

/** The months of `pairOf`'s year. Each row adds up, and so does each column. */
export function monthlyPairs(before: YearCost, after: YearCost, guide: boolean): Pair[] {
  const year = pairOf(before.annual, after.annual, guide);
  const totals = before.bills.map(({ total }) => total);
  const savings = totals.map((total, at) => total.minus(after.bills[at]?.total ?? total));
  const shown = guide ? apportion(savings, year.saving) : savings;
  return (guide ? apportion(totals, year.before) : totals).map((total, at) => {
    const saving = shown[at] ?? new Decimal(0);
    return { before: total, after: total.minus(saving), saving };
  });
}
