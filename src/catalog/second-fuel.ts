import { monthsBetween } from '../engine/calendar.ts';
import { Decimal } from '../engine/decimal.ts';
import type { FuelRecord } from '../engine/tariff.ts';

export const secondFuel = ({ prices }: FuelRecord): Decimal | undefined => prices.lpg ?? prices.propane;

/** A month with LNG alone takes its LPG from a straight line between the nearest known months, or from the last. */
export function withSecondFuel(records: readonly FuelRecord[]): FuelRecord[] {
  const known = records.flatMap((record) => {
    const price = secondFuel(record);
    return price ? [{ month: record.month, price }] : [];
  });
  return records.map((record) => {
    if (secondFuel(record)) return record;
    const after = known.find(({ month }) => month > record.month) ?? known.at(-1);
    const before = known.findLast(({ month }) => month < record.month) ?? after;
    if (!before || !after) return record;
    const lpg = after.price
      .minus(before.price)
      .times(monthsBetween(before.month, record.month))
      .div(monthsBetween(before.month, after.month) || 1)
      .plus(before.price)
      .toNearest(10, Decimal.ROUND_HALF_UP);
    return { ...record, prices: { ...record.prices, lpg }, lpgGrade: 'estimated', lpgFilled: true };
  });
}
