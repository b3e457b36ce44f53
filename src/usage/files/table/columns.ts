import { isYear } from '../dates.ts';
import {
  BLANK,
  cellAt,
  isDated,
  isNumber,
  isVacant,
  letterOf,
  transpose,
  type Cell,
  type Row,
} from '../grid.ts';
import {
  dateRole,
  isKnownHeading,
  isYearHeading,
  namesGas,
  namesOtherUtility,
  valueRole,
} from '../headings.ts';
import type { DateRole, ValueRole } from '../headings.ts';
import type { Table } from './tables.ts';

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** The heading as written, or else the column's letter in a spreadsheet. */
  readonly label: string;
  /** Its cells in the rows that have a month. */
  readonly cells: Row;
  readonly holds: 'dates' | 'years' | 'numbers' | 'text';
  readonly dates?: DateRole;
  readonly role?: ValueRole;
}

function holdsOf(heading: string, cells: Row, isMonthColumn: boolean): Column['holds'] {
  const present = cells.filter((cell) => !isVacant(cell));
  const most = (count: number): boolean => count > 0 && count * 2 >= present.length;
  if (isMonthColumn) return 'dates';
  if (most(present.filter(isDated).length) && (dateRole(heading) || !valueRole(heading))) return 'dates';
  const years = present.length > 0 && present.every((cell) => isYear(cell.plain));
  if (isYearHeading(heading) || (years && !valueRole(heading))) return 'years';
  // Under a heading that names it, a column counts even when it is unreadable, so that it is reported.
  const named =
    ['usage', 'dial', 'amount'].includes(valueRole(heading) ?? '') &&
    present.some((cell) => /\d/.test(cell.plain));
  return named || most(present.filter(isNumber).length) ? 'numbers' : 'text';
}

/** Decides what a column holds from its heading and from the unit in its cells. Either can rule the column out. */
function roleOf(heading: string, cells: Row): ValueRole | undefined {
  // Over 61(65), the brackets of 使用量(前年) name the second figure.
  const paired = cells.filter(({ remark }) => remark).length * 2 > cells.length;
  const named = valueRole(paired ? heading.replace(/\([^()]*[前昨先][^()]*\)/, '') : heading);
  const units = cells
    .filter(isNumber)
    .map((cell) => cell.plain.replace(/^\\/, '¥').replace(/(?<!m\^?)[-+\d,. ]+/g, ''));
  const unit = units.find((text) => valueRole(text));
  const shown =
    units.filter((text) => text === unit).length * 2 >= units.length ? valueRole(unit ?? '') : undefined;
  return named === 'other' || shown === 'other' ? 'other' : (named ?? shown);
}

/** Finds a word that stands before every number in place of a header, as 使用量 does in "1月 使用量 96". */
export function captionIn(cells: Row): Cell {
  const first = cellAt(cells, 0);
  return first.kind === 'text' &&
    isKnownHeading(first.plain) &&
    cells.every(({ plain }) => plain === first.plain)
    ? first
    : BLANK;
}

export function columnsOf(table: Table): Column[] {
  const dated = table.rows.map((row) => row.cells).filter((row) => isDated(cellAt(row, table.monthColumn)));
  const columns = transpose(dated);
  return columns.map((cells, index) => {
    const { plain: heading, text } =
      table.headings.length > 0 ? cellAt(table.headings, index) : captionIn(columns[index - 1] ?? []);
    return {
      index,
      heading,
      label: text || letterOf(index),
      cells,
      holds: holdsOf(heading, cells, index === table.monthColumn),
      dates: dateRole(heading),
      role: roleOf(heading, cells),
    };
  });
}

/**
 * Finds the columns that may be the gas bill. One that names gas outweighs one that says billed, and that any other
 * amount.
 */
export function amountColumns(columns: readonly Column[]): Column[] {
  const amounts = columns.filter((column) => column.holds === 'numbers' && column.role === 'amount');
  const gas = amounts.filter((column) => namesGas(column.heading));
  if (gas.length > 0) return gas;
  // Beside electricity or water, a plain 請求額 may be the sum of them all.
  if (columns.some((column) => namesOtherUtility(column.heading))) return [];
  const billed = amounts.filter((column) => /請求|合計|bill|total/.test(column.heading));
  return billed.length > 0 ? billed : amounts;
}
