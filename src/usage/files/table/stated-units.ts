import { isYear } from '../dates.ts';
import { cellAt, filled, isNumber, isVacant, toCell, type Cell, type Row } from '../grid.ts';
import { valueRole } from '../headings.ts';
import { mayBeOtherUnit, namesCubicMetres, namesOurUnit, otherUnitInBrackets } from '../units.ts';
import { columnsOf, type Column } from './columns.ts';
import type { Table } from './tables.ts';

const UNIT_HEADING = /単位(名|区分)?$|(?<![a-z])(units?( ?of ?measure(ment)?)?|uom)$/;
const UNIT_LINE = /(?:単位[: ]|(?<![a-z])units? ?:)[: ]*([^:()[\]】]+)[)\]】]?$/;

/** A row beside a table as one text, with a colon between a label and its value. */
export const lineText = (row: Row): string =>
  filled(row)
    .map(({ plain }) => plain)
    .join(':');

/** Among figures a lone m3 stands for no value, but here it is the unit. */
const givesUnit = (cell: Cell): boolean => namesOurUnit(cell.plain) || !isVacant(cell);
const unitsIn = ({ cells }: Column): Cell[] => cells.filter(givesUnit);

/** A column headed 単位 belongs to the figures before it, or else to those after it. */
function unitColumnOf({ index }: Column, columns: readonly Column[]): Column | undefined {
  const isUnits = (at: number): boolean =>
    columns[at]?.holds === 'text' && UNIT_HEADING.test(columns[at].heading);
  if (isUnits(index + 1)) return columns[index + 1];
  if (isUnits(index - 1) && columns[index - 2]?.holds !== 'numbers') return columns[index - 1];
  // The only one in a table may stand anywhere, and is then the unit of its usage.
  const [only, another] = columns.filter((each) => isUnits(each.index));
  const usages = columns.filter(({ role }) => role === 'usage');
  return !another && usages.length === 1 && usages[0]?.index === index ? only : undefined;
}

/** The units that a file gives for a column outright: in a column of units, or else in a line such as 単位:kg. */
export function statedUnits(column: Column, columns: readonly Column[], table: Table): string[] {
  const beside = unitColumnOf(column, columns);
  return beside
    ? [...new Set(unitsIn(beside).map(({ plain }) => plain))]
    : table.around.flatMap((row) => UNIT_LINE.exec(lineText(row))?.[1] ?? []);
}

export const isInCubicMetres = (column: Column, stated: readonly string[]): boolean =>
  namesCubicMetres(column.heading) ||
  stated.some(namesCubicMetres) ||
  column.cells.some(({ plain }) => namesCubicMetres(plain.replace(/^[\d,. ]+/, '')));

/** The unit of a column of usage that is surely not in m³. */
export function otherUnitOf(column: Column, stated: readonly string[]): string | undefined {
  const { heading, role, cells } = column;
  if (role === 'amount' || isInCubicMetres(column, stated)) return undefined;
  if (role !== 'other') return stated.some(namesOurUnit) ? undefined : stated[0];
  if (valueRole(heading.replace(/\(.*\)/, '')) !== 'usage') return undefined;
  const suffix = cells.find(isNumber)?.plain.replace(/^[\d,. ]+/, '') ?? '';
  return otherUnitInBrackets(heading) ?? (mayBeOtherUnit(suffix) ? suffix : undefined);
}

/** Where a column of units has m³ among others, only the rows in m³ can be gas. */
export function cubicRowsOnly(table: Table): Table {
  if (!table.headings.some(({ plain }) => UNIT_HEADING.test(plain))) return table;
  const [units, another] = columnsOf(table).filter(
    ({ holds, heading }) => holds === 'text' && UNIT_HEADING.test(heading),
  );
  if (!units || another || !unitsIn(units).some(({ plain }) => namesCubicMetres(plain))) return table;
  // The other rows keep their months, so that a month with no row in m³ is reported as having no value.
  const emptied = (cell: Cell): Cell =>
    isNumber(cell) && !isYear(cell.plain) ? toCell('', cell.line) : cell;
  const rows = table.rows.map((row) => {
    const unit = cellAt(row.cells, units.index);
    return !givesUnit(unit) || namesCubicMetres(unit.plain) ? row : { ...row, cells: row.cells.map(emptied) };
  });
  return { ...table, rows };
}
