import { sum, type Decimal } from '../../engine/decimal.ts';
import type { Electricity } from '../../engine/power.ts';
import type { UsageYear } from '../../usage/estimate.ts';
import type { Occupancy } from '../../usage/occupancy.ts';

/** How far estimated months may be off, in percent. docs/what-if.md justifies both. */
const SPREAD = { fromSomeMonths: 35, fromNothing: 45 };

/** Twelve months of kWh used, January first, with the gaps filled. Nothing when there is nothing to go on. */
export function powerYear(
  { shape, households }: Electricity,
  used: readonly (Decimal | undefined)[],
  occupancy?: Occupancy,
): UsageYear | undefined {
  const known = used.filter((kwh) => kwh !== undefined);
  const mean = occupancy && households[occupancy.dwelling][occupancy.people - 1];
  const total = known.length > 0 ? sum(known) : mean?.times(12);
  const share = sum(shape.months.filter((_, index) => known.length === 0 || used[index]));
  if (!total || share.isZero()) return undefined;
  return {
    months: shape.months.map((typical, index) => {
      const usage = used[index];
      return usage
        ? { usage, basis: 'known' }
        : { usage: typical.times(total).div(share).round(), basis: 'model' };
    }),
    spread: known.length === 12 ? 0 : known.length > 0 ? SPREAD.fromSomeMonths : SPREAD.fromNothing,
  };
}
