import { isYear } from '../dates.ts';
import { plain, unwrapped } from '../plain.ts';
import { isHeading, measureOf, monthNamed, rankOf } from './headings.ts';
import type { Row } from './outcome.ts';

export interface Heading {
  readonly text: string;
  /** The heading over it and its neighbours, such as a year over its months, or a month over 使用量 and 金額. */
  readonly group: string;
}

export interface HeadingRow {
  readonly row: Row;
  readonly headings: readonly Heading[];
  /** The rows above the headings, and the first of those below. */
  readonly titles: readonly Row[];
  readonly body: readonly Row[];
}

/** A column of -1 stands for one that the file lacks, whose text is empty. */
export const textAt = ({ cells }: Row, column: number): string =>
  column < 0 ? '' : unwrapped(cells[column] ?? '');

export const textsOf = (row: Row): string[] => Array.from(row.cells, (_, column) => textAt(row, column));

const isFigure = (text: string): boolean => /^[-\d.,]+$/.test(plain(text));
const isMonth = (text: string): boolean => !/^\d{1,4}$/.test(plain(text)) && monthNamed(text) !== undefined;

/** Counts a row's known headings. A row with as many figures scores 0, since a customer's row may say エネファーム too. */
function scoreOf(row: Row): number {
  const texts = [...new Set(textsOf(row))].filter(Boolean);
  const known = texts.filter((text) => isHeading(text) || isMonth(text)).length;
  return known > 0 && texts.filter((text) => isFigure(text) && !monthNamed(text)).length >= known ? 0 : known;
}

/** Whether a row goes on with the headings above it, whose first cells are merged down over it. */
function continues(upper: Row, lower: Row): boolean {
  const [above, texts] = [textsOf(upper), textsOf(lower)];
  const own = texts.filter((text, column) => text !== '' && text !== above[column]);
  const first = above.findIndex(Boolean);
  const known = own.filter((text) => isMonth(text) || measureOf(text) !== undefined || isHeading(text));
  return (
    ['', above[first]].includes(texts[first] ?? '') && known.length >= 2 && known.length * 2 >= own.length
  );
}

/** Finds the headings among a table's first rows, below any title. They may take two rows. */
export function headingRowOf(rows: readonly Row[]): HeadingRow | undefined {
  // A row with the customer number's heading counts triple, or a customer's row with many dates could outscore it.
  const scores = rows.map(
    (row) => scoreOf(row) * (textsOf(row).some((text) => rankOf('customer', text) >= 0) ? 3 : 1),
  );
  const widths = rows.map((row) => textsOf(row).filter(Boolean).length);
  const [best, widest] = [Math.max(...scores), Math.max(...widths)];
  const found = best >= 2 ? scores.indexOf(best) : widths.findIndex((width) => width * 2 > widest);
  const [before, own, after] = [rows[found - 1], rows[found], rows[found + 1]];
  if (!own) return undefined;
  const [upper, lower] = after && continues(own, after) ? [own, after] : [before, own];

  const merged = upper !== undefined && continues(upper, lower);
  const [above, texts] = [
    upper?.line === lower.line - 1 || merged ? textsOf(upper ?? lower) : [],
    textsOf(lower),
  ];
  let group = '';
  const headings = Array.from({ length: Math.max(texts.length, merged ? above.length : 0) }, (_, column) => {
    const [over = '', text = ''] = [above[column], texts[column]];
    // A title starts in the first column, and is no group's heading.
    if (over && (column > 0 || isYear(plain(over)))) group = over;
    return text || !merged ? { text, group } : { text: over, group: '' };
  });
  return {
    row: lower,
    headings,
    titles: rows.slice(0, rows.indexOf(lower)),
    body: rows.slice(rows.indexOf(lower) + 1),
  };
}
