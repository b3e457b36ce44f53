import { Decimal } from '../../../engine/decimal.ts';
import { readNumber, type ReadNumber } from '../../number.ts';
import { isVacant, type Cell } from '../grid.ts';
import type { Meaning } from '../outcome.ts';
import { refuse } from '../refusal.ts';

/** A spreadsheet may write 700 as 7.00e+02. */
export const withoutExponent = (text: string): string =>
  /^\d+(\.\d+)?e[-+]?\d\d?$/.test(text) ? new Decimal(text).toFixed() : text;

export function numberIn(cell: Cell, meaning: Meaning): ReadNumber {
  if (isVacant(cell)) return {};
  // 14.000 has a point for its thousands, and is no bill of 14 yen.
  if (meaning === 'amount' && /(?<!\d)\d{1,3}\.000(?!\d)/.test(cell.plain)) return { fault: 'not-a-number' };
  // Shift_JIS has neither ㎥ nor ³, and Excel saves them as a question mark.
  return readNumber(withoutExponent(cell.plain).replace(/(?<=\d) ?m?\?$/, ''), meaning);
}

/** Account books write what was spent as a negative amount. */
export const withoutSign = (cell: Cell): Cell => ({
  ...cell,
  plain: cell.plain.replace(/^([¥\\]? ?)[-▲△]/, '$1'),
});

export const isZero = (cell: Cell): boolean =>
  /^[¥\\]?0+(\.0*)?(?![\d.,])/.test(cell.plain) && cell.kind === 'number';

/** A cell's number, or nothing where it is vacant. Anything else refuses the file. */
export function valueIn(cell: Cell, meaning: Meaning): Decimal | undefined {
  const { value, fault } = numberIn(cell, meaning);
  return fault ? refuse({ code: 'bad-number', line: cell.line, text: cell.text, meaning, fault }) : value;
}
