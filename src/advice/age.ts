import { monthsBetween, type Month } from '../engine/calendar.ts';
import { isEntered } from '../engine/source.ts';
import type { Advice } from './advice.ts';

/** From this many months behind, the newest fuel prices make every figure a guide. */
const GUIDE_FROM_MONTHS = 3;
/** By now the price tables may have been revised too, whatever fuel prices are entered. */
const EXPIRED_FROM_MONTHS = 12;

/** How far our newest prices are behind today. */
export interface Age {
  readonly month: Month;
  readonly months: number;
  readonly expired: boolean;
}

/** The part of an advice that its age depends on. It is the same for every home. */
export type Dated = Pick<Advice, 'catalog' | 'today' | 'fuel'> & {
  readonly comparison: Pick<Advice['comparison'], 'year'>;
};

/** Nothing while the prices are recent enough to hold to the yen. A page can be kept offline for years. */
export function ageOf({ catalog, today, fuel, comparison }: Dated): Age | undefined {
  // A replay is of months that are past.
  if (fuel.kind === 'replayed') return undefined;
  const ageAt = (month?: Month): Age | undefined => {
    const months = month ? monthsBetween(month, today) : 0;
    return month && months >= GUIDE_FROM_MONTHS
      ? { month, months, expired: months >= EXPIRED_FROM_MONTHS }
      : undefined;
  };
  const entered = fuel.kind !== 'recorded';
  const table = comparison.year.general[0]?.table;
  // A table with no formula follows only an adjustment that was entered for it.
  if (!table?.adjustment) return entered ? ageAt(fuel.month) : undefined;

  const ours = ageAt(catalog.fuelPrices.at(-1)?.month);
  if (!ours || !entered || (ours.expired && !isEntered(table.prices.source))) return ours;
  // Prices that were entered without a month are today's.
  return fuel.month && fuel.month < ours.month ? ours : ageAt(fuel.month);
}

/** The year is priced at fuel prices that are not today's, as when an old link names its own month. */
export const restsOnOldFuel = (advice: Advice): boolean =>
  ageOf(advice) !== undefined ||
  (advice.fuel.month !== undefined && monthsBetween(advice.fuel.month, advice.today) >= GUIDE_FROM_MONTHS);
