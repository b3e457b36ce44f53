import { addDays, type Day } from '../../../engine/calendar.ts';
import { isNumber, toCell, transpose, type Cell, type Row } from '../grid.ts';
import { dateRole, valueRole } from '../headings.ts';
import { withoutZeroFraction } from '../plain.ts';

const SHORTEST_RUN = 3;

const isMonthNumber = (cell: Cell): boolean => /^(0?[1-9]|1[0-2])$/.test(withoutZeroFraction(cell.plain));
/** Excel's count of days, which shows when a date loses its format: 1995 to 2064. */
const isSerial = (cell: Cell): boolean => /^(3[5-9]|[45]\d)\d{3}(\.\d+)?$/.test(cell.plain);

function asDate(cell: Cell, dayZero: Day): Cell {
  if (!isMonthNumber(cell) && !isSerial(cell)) return cell;
  const number = parseInt(cell.plain, 10);
  const text = isSerial(cell) ? addDays(dayZero, number) : `${number}月`;
  return { ...toCell(text, cell.line), text: cell.text };
}

/** Turns 1 to 12 and Excel's day counts into dates in each column whose heading says that they are. */
export function withHeadedMonths(rows: readonly Row[], dayZero: Day): Row[] {
  const headed = new Set<number>();
  return rows.map((row) =>
    row.map((cell, column) => {
      if (cell.kind === 'text' && valueRole(cell.plain)) headed.delete(column);
      else if (cell.kind === 'text' && (dateRole(cell.plain) ?? 'unrelated') !== 'unrelated')
        headed.add(column);
      return headed.has(column) ? asDate(cell, dayZero) : cell;
    }),
  );
}

function isRunOfMonths(column: Row): boolean {
  const numbers = column.filter(isNumber);
  if (numbers.length < SHORTEST_RUN || column.some((cell) => valueRole(cell.plain) && !isNumber(cell))) {
    return false;
  }
  const steps = numbers.slice(1).map((cell, at) => Number(cell.plain) - Number(numbers[at]?.plain));
  if (numbers.every(isSerial)) return steps.every((step) => Math.abs(step) >= 25 && Math.abs(step) <= 36);
  if (!numbers.every(isMonthNumber)) return false;
  const shuffledYear =
    numbers.length === 12 && new Set(numbers.map((cell) => Number(cell.plain))).size === 12;
  return shuffledYear || [1, 11].some((way) => steps.every((step) => (step + 12) % 12 === way));
}

/** Turns such numbers into dates without a heading to go by, in the first column that counts month by month. */
export function withCountedMonths(rows: readonly Row[], dayZero: Day): Row[] {
  const months = transpose(rows).findIndex(isRunOfMonths);
  return rows.map((row) => row.map((cell, column) => (column === months ? asDate(cell, dayZero) : cell)));
}
