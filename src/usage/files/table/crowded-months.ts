import { shifted } from '../dates.ts';
import type { PlacedEntry } from './timeline.ts';

/** Two readings this far apart are two bills. */
export const FEWEST_DAYS_APART = 20;
/** A reading that a holiday moved across the turn of a month is within a week of it. */
const isNearTurn = (day: number, way: number): boolean => (way > 0 ? day >= 24 : day <= 7);

function moved(entry: PlacedEntry, way: number): PlacedEntry {
  return {
    ...entry,
    place: entry.place + way,
    ...shifted(entry, way),
    // Its dates lie in another month than the one that it now stands for.
    day: undefined,
    start: undefined,
    dayWritten: undefined,
  };
}

/** The entries that must each move a month one way to free a place, if all of them are near the turn. */
function chain(entries: readonly PlacedEntry[], first: PlacedEntry, way: number): PlacedEntry[] | undefined {
  if (!first.dayWritten || !isNearTurn(first.dayWritten, way)) return undefined;
  const [next, another] = entries.filter(({ place }) => place === first.place + way);
  const rest = next ? !another && chain(entries, next, way) : [];
  return rest ? [first, ...rest] : undefined;
}

/** Of readings on 4/1 and 4/30, one stands for the month next door. Gives the entries with that one moved. */
export function uncrowded(
  entries: readonly PlacedEntry[],
  one: PlacedEntry,
  other: PlacedEntry,
): PlacedEntry[] | undefined {
  const apart = (other.dayWritten ?? NaN) - (one.dayWritten ?? NaN);
  if (!(Math.abs(apart) >= FEWEST_DAYS_APART)) return undefined;
  const [early, late] = apart > 0 ? [one, other] : [other, one];

  const [best] = [1, -1]
    .flatMap((way) => {
      const movers = chain(entries, way > 0 ? late : early, way);
      if (!movers) return [];
      const fillsGap = entries.some(({ place }) => (place - one.place) * way > movers.length);
      return [{ way, movers, fillsGap }];
    })
    .toSorted((a, b) => Number(b.fillsGap) - Number(a.fillsGap) || a.movers.length - b.movers.length);
  return best && entries.map((entry) => (best.movers.includes(entry) ? moved(entry, best.way) : entry));
}
