// How far apart two months' usage can be in one home. docs/inputs.md gives the limits.

/** How many times August's usage each month can be, in the most seasonal of homes. January first. */
const SEASON = [4, 4, 3.5, 2.3, 1.6, 1.2, 1.1, 1, 1, 1.5, 2.5, 3.5];

/** One month is seldom this many times another, once their seasons are allowed for. */
export const MANY_TIMES = 4;

export const seasonOf = ({ calendarMonth }: { readonly calendarMonth: number }): number =>
  SEASON[calendarMonth - 1] ?? 1;
