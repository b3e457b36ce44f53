import { CALENDAR_MONTHS } from '../engine/calendar.ts';

/** How far estimated months may be off, in percent. docs/usage-model.md justifies each figure. */
export const SPREAD = { least: 15, perDistance: 24, most: 45, fromNothing: 50 } as const;

/** The mean size of some months, and where they lie on the circle of the year, each weighted by its size. */
function centreOf(
  sizes: readonly number[],
  months: readonly number[],
): { x: number; y: number; size: number } {
  const weight = (month: number): number => (sizes[month - 1] ?? 0) + Number.EPSILON;
  const total = months.reduce((all, month) => all + weight(month), 0);
  const along = (axis: (angle: number) => number): number =>
    months.reduce((all, month) => all + (weight(month) / total) * axis((month * Math.PI) / 6), 0);
  return { x: along(Math.cos), y: along(Math.sin), size: total / months.length };
}

/**
 * How far the months not seen may be off, in whole percent. It grows with their distance in season from those
 * seen, and when large months are told from small ones.
 */
export function spreadOf(sizes: readonly number[], seen: readonly number[]): number {
  const unseen = CALENDAR_MONTHS.filter((month) => !seen.includes(month));
  if (unseen.length === 0) return SPREAD.least;
  const [from, to] = [centreOf(sizes, seen), centreOf(sizes, unseen)];
  const reach = (Math.hypot(from.x - to.x, from.y - to.y) * to.size) / from.size;
  return Math.min(Math.round(Math.hypot(SPREAD.least, SPREAD.perDistance * reach)), SPREAD.most);
}
