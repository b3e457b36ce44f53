import type { Decimal } from '../../../engine/decimal.ts';
import { amountColumns, type Column } from './columns.ts';
import { isYear, yearNamed } from '../dates.ts';
import { cellAt, filled, isNumber, isVacant, lineOf, type Cell, type Row } from '../grid.ts';
import { isSummary } from '../headings.ts';
import { monthsOf, type RowMonth } from './months.ts';
import type { ReadNote } from '../outcome.ts';
import { refuse } from '../refusal.ts';
import type { Source } from './sources.ts';
import { numberIn, valueIn } from './values.ts';

/** One row of the file that has a month. */
export interface Entry extends RowMonth {
  readonly cell: Cell;
  readonly line: number;
  readonly usage?: Decimal;
  readonly amount?: Decimal;
  readonly dial?: Decimal;
  readonly previousDial?: Decimal;
  readonly basis?: 'actual' | 'estimated';
}

function basisOf(row: Row, column: Column | undefined): Entry['basis'] {
  const { plain } = cellAt(row, column?.index);
  if (/^(推計|推定|予測|estimated?)$/.test(plain)) return 'estimated';
  return /^(実績|actual)$/.test(plain) ? 'actual' : undefined;
}

/** Refuses a row whose numbers may have slipped into the wrong columns. */
function checkWidth(row: Row, { table }: Source, lastNumbers: number): void {
  const width = table.headings.length;
  const spills = filled(table.headings).length > 1 && row.slice(width).some(isNumber);
  const short = table.spaced && row.length <= lastNumbers && row.some(isNumber);
  if (spills || short) refuse({ code: 'uneven-row', line: lineOf(row) });
}

function entriesIn(source: Source, values: Column, notes: ReadNote[]): Entry[] {
  const { table, columns, meaning } = source;
  const year = yearNamed(values.heading);
  const basis = columns.find(({ heading }) => /^(区分|basis)$/.test(heading));
  // This app's own export holds next year's months and what each plan would cost: neither was billed.
  const forecast = basis && /^(一般料金|general tariff)/.test(columns[basis.index + 1]?.heading ?? '');
  const amounts = amountColumns(columns).filter(({ heading }) => yearNamed(heading)?.year === year?.year);
  const amount = meaning !== 'amount' && !forecast && amounts.length === 1 ? amounts[0] : undefined;
  const previous = meaning === 'dial' ? columns.find(({ role }) => role === 'previous-dial') : undefined;
  const lastNumbers = columns.findLastIndex(({ holds }) => holds === 'numbers');

  const months = monthsOf(table, columns, year, notes);
  const lastMonth = months.findLastIndex((month) => !('fault' in month));
  const entries: Entry[] = [];
  const skipped: number[] = [];
  const unreadAmounts: number[] = [];
  let footer = false;

  for (const [at, month] of months.entries()) {
    const row = table.rows[at]?.cells ?? [];
    const cell = cellAt(row, values.index);
    if ('fault' in month) {
      const label = month.cell.plain || (filled(row)[0]?.plain ?? '');
      const summary = isSummary(label) || isYear(label) || /^(1月[-~]12|4月[-~]3)月$/.test(label);
      footer ||= summary && at > lastMonth;
      if (summary || footer || !isNumber(cell)) continue;
      const meant = /\d/.test(month.cell.plain) || (at < lastMonth && !isVacant(month.cell));
      if (meant) refuse({ code: month.fault, line: month.cell.line, text: month.cell.text });
      skipped.push(cell.line);
      continue;
    }
    checkWidth(row, source, lastNumbers);
    const billed = numberIn(cellAt(row, amount?.index), 'amount');
    if (billed.fault) unreadAmounts.push(cellAt(row, amount?.index).line);
    entries.push({
      ...month,
      ...(forecast && { year: undefined }),
      cell,
      line: cell.line || lineOf(row),
      amount: billed.value,
      [meaning]: valueIn(cell, meaning),
      previousDial: valueIn(cellAt(row, previous?.index), 'dial'),
      basis: basisOf(row, basis),
    });
  }
  if (skipped.length > 0) notes.push({ code: 'lines-skipped', lines: [...new Set(skipped)] });
  if (unreadAmounts.length > 0) notes.push({ code: 'amounts-skipped', lines: [...new Set(unreadAmounts)] });
  return entries;
}

export function entriesOf(source: Source, notes: ReadNote[]): Entry[] {
  return source.values.flatMap((values) => entriesIn(source, values, notes));
}
