/** No month, number or heading is longer, and the cut keeps every pattern quick. */
const LONGEST = 80;

/** Half-width letters and digits. A ³ straight after a digit stays apart from it: 33³ is not 333. */
export function halfWidth(text: string): string {
  return text
    .replace(/(?<=[\d０-９])[²³]/g, '^')
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '');
}

/** One spelling to match against: half-width, lower case, one dash, one tilde, single spaces. */
export function oneSpelling(text: string): string {
  return halfWidth(text)
    .toLowerCase()
    .replace(/[−‐‑‒–—―─]/g, '-')
    .replace(/[〜∼〰→]/g, '~')
    .replace(/\s+/g, ' ')
    .trim();
}

export const plain = (cell: string): string => oneSpelling(cell.slice(0, LONGEST));

/** A data tool writes every whole number of a column as 2026.0 once one of its cells is empty. */
export const withoutZeroFraction = (text: string): string => text.replace(/^(\d+)\.0+$/, '$1');

/** Trims a cell, and takes off the ="0012" or '0012 that keeps a spreadsheet from changing its value. */
export function unwrapped(cell: string): string {
  const text = cell.trim();
  return text[0] === '=' || text[0] === "'" ? text.replace(/^="(.*)"$|^'/, '$1') : text;
}
