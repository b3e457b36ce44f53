import { namesOtherUtility, namesLpGas } from '../headings.ts';
import { plain } from '../plain.ts';
import { remembering } from './cells.ts';
import { textAt, textsOf } from './heading-row.ts';
import { measureOf } from './headings.ts';
import type { Columns, Row } from './outcome.ts';

// This file finds the rows of a report that are no customer's gas.

/** The label of a row that sums up others: 合計, 北地区 計, 平均, 総計(120件). */
const SUMMARY =
  /^\P{L}*([合小総累] ?計|計|平 ?均|件数|(grand |sub-?)?totals?|average|sum)(?!\p{L})|[合小総]計|\p{L}[ (]?(?<![時設会])計\)?$|平均$/u;
const isSummary = (text: string): boolean => SUMMARY.test(plain(text));

/**
 * Makes a test for totals, notes, and the title and headings that a report repeats on every page. The test's `used`
 * says that the row has usage.
 */
export function otherRowTest(
  { taken, headings, months }: Columns,
  titles: readonly Row[],
): (row: Row, used: boolean) => boolean {
  const [customer = -1, month = -1, item = -1] = [taken.customer?.[0], taken.month?.[0], taken.item?.[0]];
  const repeated = new Set([...titles.map((row) => textsOf(row).find(Boolean)), headings[customer]?.text]);
  const isTotalOfMonths = remembering(isSummary);
  // With the months across, a customer may have one row for its usage and another for its bills.
  const isOtherItem = remembering((text) =>
    months === 'across'
      ? (measureOf(text) ?? 'usage') !== 'usage'
      : namesOtherUtility(plain(text)) || namesLpGas(plain(text)),
  );

  return (row, used) => {
    if (isTotalOfMonths(textAt(row, month)) || isOtherItem(textAt(row, item))) return true;
    const number = textAt(row, customer);
    if (/^[A-Z]{0,3}\d[\d-]*$/.test(number)) return false;
    const texts = textsOf(row).filter(Boolean);
    if (repeated.has(number) || (number ? [number] : texts).some(isSummary)) return true;
    if (used || /^[a-z\d_-]*\d[a-z\d_-]*$/.test(plain(number))) return false;
    return number === '' || texts.length === 1 || repeated.has(texts[0]) || /^[※*(]|:/.test(plain(number));
  };
}
