import type { Range } from './figures.ts';

/** One table's ranges, from 0 m³ to the band that has no upper edge. */
export interface Ladder {
  readonly ranges: Range[];
  /** The first range that does not follow on from the one before it. */
  gap?: Range;
}

/** Tables that stand side by side are climbed together. */
const MOST_SIDE_BY_SIDE = 4;
/** A range this many lines from a table's last is taken for one of its rows. */
const NEAR_LINES = 12;

const topOf = ({ ranges }: Ladder): Range | undefined => ranges.at(-1);

/** 「26~76」 follows 「~25」, since meters are read in whole m³. */
function followsOn(ladder: Ladder, { lower, upper }: Range): boolean {
  const edge = topOf(ladder)?.upper;
  if (!edge || upper?.lte(edge)) return false;
  return !lower || (lower.gte(edge) && lower.lte(edge.plus(1)));
}

/** Puts every range into a ladder, so that a row that was not understood breaks its table and cannot just go missing. */
export function laddersOf(ranges: readonly Range[]): Ladder[] {
  const ladders: Ladder[] = [];
  for (const range of ranges) {
    const near = ladders
      .slice(-MOST_SIDE_BY_SIDE)
      .filter((ladder) => range.line - (topOf(ladder)?.line ?? 0) <= NEAR_LINES * 2)
      // Side by side, the ladder that has waited longest has the next turn.
      .toSorted((a, b) => (topOf(a)?.start ?? 0) - (topOf(b)?.start ?? 0));
    const latest = near.at(-1);
    const top = latest && topOf(latest);
    const beside = near.filter(
      (ladder) => topOf(ladder)?.line === top?.line || ladder.ranges[0]?.line === latest?.ranges[0]?.line,
    );
    const climbed = [...beside, ...near.toReversed()].find((ladder) => followsOn(ladder, range));
    const isRow = range.after.filter(({ line }) => line === range.line).length > 1;

    if (climbed) climbed.ranges.push(range);
    else if (!range.lower?.gt(1)) ladders.push({ ranges: [range] });
    else if (latest && top && range.line - top.line <= NEAR_LINES && (top.upper || isRow)) {
      latest.ranges.push(range);
      latest.gap ??= range;
    } else ladders.push({ ranges: [range], gap: range });
  }
  return ladders;
}
