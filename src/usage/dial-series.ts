import { Decimal } from '../engine/decimal.ts';

interface MonthFigure {
  readonly calendarMonth: number;
  readonly value: Decimal;
}

/** From this many m³ on, a month's usage is doubted in any season. */
export const BEYOND_ANY_HOME = 800;
/** Usage climbs from August to February at most, which is six steps. */
const LONGER_THAN_A_WINTER = 8;
/** The readings of April to August. A home's usage falls through these months. */
const isWarming = ({ calendarMonth }: MonthFigure): boolean => calendarMonth >= 4 && calendarMonth <= 8;

const FEWEST_DIGITS = 4;

/** Gives how far a dial turned between two readings. If the second is the lower, the dial rolled over to zero. */
export function turnedBetween(from: Decimal, to: Decimal): Decimal {
  const digits = Math.max(FEWEST_DIGITS, from.trunc().toFixed().length);
  return to.minus(from).plus(to.lt(from) ? Decimal.pow(10, digits) : 0);
}

/** Whether figures, oldest first, move as a meter's dial does and as no home's usage does. */
export function climbsLikeDial(figures: readonly MonthFigure[]): boolean {
  const steps = figures.flatMap((figure, at) => {
    const from = figures[at - 1]?.value;
    return from ? [{ ...figure, from }] : [];
  });
  const rises = steps.filter(({ value, from }) => value.gt(from));
  const falls = steps.filter(({ value, from }) => value.lt(from));
  // A roll-over or a new meter takes the dial back to almost nothing, once.
  const restarts =
    rises.length >= 2 && falls.length === 1 && falls.every(({ value, from }) => value.times(4).lt(from));
  if (rises.length === 0 || (falls.length > 0 && !restarts)) return false;

  if (figures.filter(({ value }) => value.gte(BEYOND_ANY_HOME)).length >= 2) return true;
  const brisk = rises.filter(({ value, from }) => value.minus(from).gte(5));
  return (
    brisk.length >= LONGER_THAN_A_WINTER ||
    (!restarts && brisk.filter(isWarming).length >= 3 && brisk.some(({ value }) => value.gte(100)))
  );
}
