import type { Row } from '../grid.ts';

/** A spreadsheet takes 2026.10 for a number, and drops its last 0. */
const JANUARY_OR_OCTOBER = /^(199\d|20\d\d)\.1$/;
const DOTTED = /^(199\d|20\d\d)\.(0?[1-9]|1[0-2])$/;
const BOTH = [1, 10];

/** Turns a dotted month such as 2026.9 into a count of months. 2026.1 gives none, since it may be October. */
function placeOf(text: string): number | undefined {
  const [, year, month] = DOTTED.exec(text) ?? [];
  return year && !JANUARY_OR_OCTOBER.test(text) ? Number(year) * 12 + Number(month) : undefined;
}

/** Fills each gap with the last place before it. */
function carried(places: readonly (number | undefined)[]): (number | undefined)[] {
  let last: number | undefined;
  return places.map((place) => (last = place ?? last));
}

/**
 * Gives a column's texts with each 2026.1 spelt as the month that the rest of the column shows it to be. One that could
 * still be either is `undefined`.
 */
export function withOctobers(cells: Row): (string | undefined)[] {
  const texts = cells.map(({ plain }) => plain);
  const any = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  if (!any(JANUARY_OR_OCTOBER) || any(/^\d{4}\.10$/)) return texts;

  const places = texts.map(placeOf);
  const [above, below] = [carried(places), carried(places.toReversed()).toReversed()];
  const way = Math.sign((above.at(-1) ?? 0) - (below[0] ?? 0));
  const padded = any(/^\d{4}\.0[1-9]$/);
  return texts.map((text, at) => {
    const year = JANUARY_OR_OCTOBER.exec(text)?.[1];
    if (!year) return text;
    const place = (month: number): number => Number(year) * 12 + month;
    const [before, after] = [above[at] ?? NaN, below[at] ?? NaN];
    const clues: ((month: number) => boolean)[] = [
      // The month is next to a neighbour's.
      (month) => [before, after].some((other) => Math.abs(other - place(month)) === 1),
      // A column that has 2026.09 would have 2026.01.
      (month) => padded && month === 10,
      // The month keeps the column in order.
      (month) => !((place(month) - before) * way < 0 || (after - place(month)) * way < 0),
    ];
    const [month] = clues.map((clue) => BOTH.filter(clue)).find(({ length }) => length === 1) ?? [];
    return month === undefined ? undefined : `${year}-${month}`;
  });
}
