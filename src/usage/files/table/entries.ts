import type { Decimal } from '../../../engine/decimal.ts';
import { amountColumns, type Column } from './columns.ts';
import { isYear, yearNamed } from '../dates.ts';
import { cellAt, filled, isNumber, isVacant, lineOf, toCell, type Cell, type Row } from '../grid.ts';
import { amountIn } from '../brackets.ts';
import { isKnownHeading, isSummary, namesLpGas, namesOtherUtility } from '../headings.ts';
import { monthsOf, type RowMonth } from './months.ts';
import type { ReadNote } from '../outcome.ts';
import { refuse } from '../refusal.ts';
import type { Source } from './sources.ts';
import { isZero, numberIn, valueIn, withoutSign } from './values.ts';

/** One row of the file that has a month. */
export interface Entry extends RowMonth {
  readonly line: number;
  readonly usage?: Decimal;
  readonly amount?: Decimal;
  readonly dial?: Decimal;
  readonly previousDial?: Decimal;
  readonly basis?: 'actual' | 'estimated';
  /** The row's 0 is a placeholder for a month that was not billed. */
  readonly unbilled?: boolean;
  readonly meterChanged?: boolean;
}

function basisOf(word: string): Entry['basis'] {
  if (/^(推計|推定|予測|予想|見込み?|estimated?)値?$/.test(word)) return 'estimated';
  return /^(実績|actual)$/.test(word) ? 'actual' : undefined;
}

const says = (row: Row, words: RegExp): boolean =>
  row.some(({ plain, remark = '' }) => words.test(plain + remark));

/**
 * Makes a test for a row whose 0 is no bill. Such a row says so, or lacks the period, days and amount that the others
 * have.
 */
function unbilledTest({ columns, table }: Source, values: Column): (row: Row) => boolean {
  const isGiven = (cell: Cell): boolean => !isVacant(cell) && !isZero(cell);
  const marks = columns.filter(
    ({ index, holds, role, heading, cells }) =>
      index !== table.monthColumn &&
      index !== values.index &&
      (holds === 'dates'
        ? cells.some(({ plain }) => /\d\D+\d+\D+\d|日|\/\d\d?$/.test(plain))
        : role === 'amount' || /日数|days/.test(heading)) &&
      !namesOtherUtility(heading) &&
      !namesLpGas(heading) &&
      cells.filter(isGiven).length >= values.cells.filter(isGiven).length / 2,
  );
  return (row) =>
    isZero(cellAt(row, values.index)) &&
    (says(row, /未(請求|検針|確定)|(請求|検針)(なし|前)/) ||
      (marks.length > 0 && !marks.some(({ index }) => isGiven(cellAt(row, index)))));
}

/** Where most amounts are negative, those are the bills, and a positive one is a refund. */
function spendingIn(column: Column | undefined): (row: Row) => Cell {
  const figures = column?.cells.filter((cell) => isNumber(cell) && !isZero(cell)) ?? [];
  const isNegative = (cell: Cell): boolean => withoutSign(cell).plain !== cell.plain;
  const negative = figures.filter(isNegative).length * 2 > figures.length;
  return (row) => {
    const cell = cellAt(row, column?.index);
    if (!negative || !isNumber(cell)) return cell;
    return isNegative(cell) ? withoutSign(cell) : toCell('', cell.line);
  };
}

/** Refuses a row whose numbers may have slipped into the wrong columns. */
function checkWidth(row: Row, { table }: Source, lastNumbers: number): void {
  const width = table.headings.length;
  const spills = filled(table.headings).length > 1 && row.slice(width).some(isNumber);
  const short = table.spaced && row.length <= lastNumbers && row.some(isNumber);
  if (spills || short) refuse({ code: 'uneven-row', line: lineOf(row) });
}

/** Reads the rows of one of a source's columns of values. */
export function entriesIn(source: Source, values: Column, notes: ReadNote[]): Entry[] {
  const { table, columns, meaning } = source;
  const year = yearNamed(values.heading);
  const basis = columns.find(({ heading }) => /^(区分|basis)$/.test(heading));
  // This app's own export holds next year's months and what each plan would cost: neither was billed.
  const forecast = basis && /^(一般料金|general tariff)/.test(columns[basis.index + 1]?.heading ?? '');
  const amounts = amountColumns(columns).filter(({ heading }) => yearNamed(heading)?.year === year?.year);
  const amount = meaning !== 'amount' && !forecast && amounts.length === 1 ? amounts[0] : undefined;
  const previous = meaning === 'dial' ? columns.find(({ role }) => role === 'previous-dial') : undefined;
  const lastNumbers = columns.findLastIndex(({ holds }) => holds === 'numbers');

  const isUnbilled = unbilledTest(source, values);
  const spending = spendingIn(meaning === 'amount' ? values : amount);

  const months = monthsOf(table, columns, year, notes);
  const lastMonth = months.findLastIndex((month) => !('fault' in month));
  const entries: Entry[] = [];
  const skipped: number[] = [];
  const unreadAmounts: number[] = [];
  let footer = false;

  for (const [at, month] of months.entries()) {
    const row = table.rows[at]?.cells ?? [];
    const cell = meaning === 'amount' ? spending(row) : cellAt(row, values.index);
    if ('fault' in month) {
      const label = month.cell.plain || (filled(row)[0]?.plain ?? '');
      const summary = isSummary(label) || isYear(label) || /^(1月[-~]12|4月[-~]3)月$/.test(label);
      footer ||= summary && at > lastMonth;
      // Before the first month, a form may have a column such as 排出係数.
      const aside = entries.length === 0 && !/^\d/.test(label) && isKnownHeading(label);
      if (summary || footer || aside || !isNumber(cell)) continue;
      const meant = /\d/.test(month.cell.plain) || (at < lastMonth && !isVacant(month.cell));
      if (meant) refuse({ code: month.fault, line: month.cell.line, text: month.cell.text });
      skipped.push(cell.line);
      continue;
    }
    checkWidth(row, source, lastNumbers);
    const yen = amount ? spending(row) : toCell(amountIn(cell.remark ?? '') ?? '', cell.line);
    const billed = numberIn(yen, 'amount');
    if (billed.fault) unreadAmounts.push(yen.line);
    entries.push({
      ...month,
      ...(forecast && { year: undefined }),
      line: cell.line || lineOf(row),
      amount: billed.value,
      [meaning]: valueIn(cell, meaning),
      previousDial: valueIn(cellAt(row, previous?.index), 'dial'),
      basis: basisOf(cellAt(row, basis?.index).plain) ?? basisOf(cell.remark ?? ''),
      unbilled: meaning === 'usage' && isUnbilled(row),
      meterChanged:
        meaning === 'dial' &&
        says(row, /メーター?.?(交換|取り?替)|^(交換|取り?替え?)$|[新旧]メータ|取り?[外付]/),
    });
  }
  if (skipped.length > 0) notes.push({ code: 'lines-skipped', lines: [...new Set(skipped)] });
  if (unreadAmounts.length > 0) notes.push({ code: 'amounts-skipped', lines: [...new Set(unreadAmounts)] });
  return entries;
}
