import { cellAt, filled, type Row } from '../grid.ts';
import { namesGas, namesOtherUtility, namesWater, valueRole } from '../headings.ts';
import { labelOf } from '../slip/labels.ts';
import {
  endsInOtherMeasure,
  isOtherContract,
  mayBeOtherUnit,
  otherUnitInBrackets,
  otherUnitInHeading,
} from '../units.ts';
import type { Column } from './columns.ts';
import { isInCubicMetres, lineText, otherUnitOf, statedUnits } from './stated-units.ts';
import type { Table } from './tables.ts';

// A figure is gas in m³ because its unit, heading or title says so, or because nothing else is there.

/** A reason to doubt that a column is gas in m³, where nothing in the file says that it is. */
export interface Objection {
  readonly code: 'other-unit' | 'not-said-gas';
  /** The words of the file that it rests on. */
  readonly text: string;
  /** A sure objection rules the column out. Any other is put to the user. */
  readonly sure: boolean;
}

const repeatsOneText = ({ holds, cells }: Column): boolean =>
  holds === 'text' && cells[0]?.kind === 'text' && cells.every(({ plain }) => plain === cells[0]?.plain);

function unitObjection(column: Column, next: Column | undefined, table: Table): Objection | undefined {
  const { heading, role } = column;
  const titles = table.around
    .map(lineText)
    .filter((title) => valueRole(title.replace(/\(.*\)/, '')) === 'usage');
  const words = [
    role || namesGas(heading) ? otherUnitInHeading(heading) : otherUnitInBrackets(heading),
    next?.heading === '' && repeatsOneText(next)
      ? [cellAt(next.cells, 0).plain].find(mayBeOtherUnit)
      : undefined,
    ...titles.map(otherUnitInBrackets),
  ];
  const text = words.find(Boolean);
  return text ? { code: 'other-unit', text, sure: false } : undefined;
}

/** `facts` are the lines around a table, and the columns that say the same in every row. */
function subjectObjection(facts: readonly Row[], inCubicMetres: boolean): Objection | undefined {
  const objection = (test: (line: string) => boolean, sure = false): Objection | undefined => {
    const fact = facts.find((row) => test(lineText(row)));
    const words = filled(fact ?? []).map(({ text }) => text);
    return fact && { code: 'not-said-gas', text: words.join(' '), sure };
  };
  const saysGas = facts.some((row) => namesGas(lineText(row)));
  if (inCubicMetres) return saysGas ? undefined : objection(namesWater);
  // A gas company also sells electricity, so its name does not outweigh a contract in amperes.
  const contract = objection(isOtherContract, !saysGas);
  if (contract || saysGas) return contract;
  return objection(
    (line) =>
      endsInOtherMeasure(line) ||
      labelOf(line.split(':')[0] ?? '').noun === 'plan' ||
      (namesOtherUtility(line) && !/(様|御中)$/.test(line)),
  );
}

/** The objection to each column of figures that has one. */
export function objectionsIn(table: Table, columns: readonly Column[]): Map<Column, Objection> {
  const facts = [
    ...table.around,
    ...columns
      .filter(repeatsOneText)
      .map(({ index, cells }) => [cellAt(table.headings, index), cellAt(cells, 0)]),
  ];
  const [ifCubic, ifNot] = [true, false].map((cubic) => subjectObjection(facts, cubic));
  const objections = new Map<Column, Objection>();
  for (const column of columns.filter(({ holds }) => holds === 'numbers')) {
    const stated = statedUnits(column, columns, table);
    const [unit, cubic] = [otherUnitOf(column, stated), isInCubicMetres(column, stated)];
    const saysGas = table.sorted || namesGas(column.heading);
    const found: Objection | undefined = unit
      ? { code: 'other-unit', text: unit, sure: true }
      : ((saysGas ? undefined : cubic ? ifCubic : ifNot) ??
        (cubic || (column.role ?? 'usage') !== 'usage'
          ? undefined
          : unitObjection(column, columns[column.index + 1], table)));
    if (found) objections.set(column, found);
  }
  // The amounts beside a usage in another unit are not for city gas either.
  const foreign = [...objections.values()].find(({ code, sure }) => sure && code === 'other-unit');
  const hasOurs = columns.some((column) => column.role === 'usage' && !objections.get(column)?.sure);
  if (!foreign || hasOurs) return objections;
  for (const column of columns) {
    if (column.role === 'amount' && !namesGas(column.heading)) objections.set(column, foreign);
  }
  return objections;
}
