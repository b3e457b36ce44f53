import { climbsLikeDial } from '../../dial-series.ts';
import { readDateColumn } from './date-column.ts';
import { amountColumns, columnsOf, type Column } from './columns.ts';
import { objectionsIn, type Objection } from './evidence.ts';
import { withoutYear, yearNamed } from '../dates.ts';
import { filled, isNumber, isVacant, type Cell } from '../grid.ts';
import { namesGas, namesOwnMeasure } from '../headings.ts';
import type { ColumnChoice, Meaning } from '../outcome.ts';
import type { Table } from './tables.ts';
import { isZero, numberIn, withoutSign } from './values.ts';

/** One way to read a file: which numbers, and as what. */
export interface Source {
  readonly id: string;
  readonly label: string;
  readonly table: Table;
  readonly columns: readonly Column[];
  /** One column, or one for each year. */
  readonly values: readonly Column[];
  readonly meaning: Meaning;
  /** No heading or unit says what the numbers are. */
  readonly guessed: boolean;
  /** The heading says usage, and the numbers move like a dial. */
  readonly disputed: boolean;
  readonly objection?: Objection;
  readonly rank: number;
}

/** Few homes use this many m³ in a usual month, and no bill is as few yen. */
const LARGE = 500;
const SAMPLES = 3;
const DIAL_SAMPLE = 60;
const RANKS = { usage: 30, dial: 20, amount: 10 } as const;
const UNITS = { usage: 'm³', dial: '指示数 / dial', amount: '円 / yen' } as const;

/** Whether a column, read from its oldest month to its newest, moves as a dial does. */
function movesLikeDial({ cells }: Column, months: readonly Cell[]): boolean {
  const figures = readDateColumn(months.slice(0, DIAL_SAMPLE)).flatMap((date, at) => {
    const value = cells[at] && numberIn(cells[at], 'dial').value;
    return typeof date === 'object' && value?.gt(0)
      ? [{ year: date.year, calendarMonth: date.month, value }]
      : [];
  });
  const place = ({ year = 0, calendarMonth }: (typeof figures)[number]): number => year * 12 + calendarMonth;
  if (figures.every(({ year }) => year))
    return climbsLikeDial(figures.toSorted((a, b) => place(a) - place(b)));
  const [first, second] = figures;
  const newestFirst = first && second && (second.calendarMonth - first.calendarMonth + 12) % 12 > 6;
  return climbsLikeDial(newestFirst ? figures.toReversed() : figures);
}

/** What numbers without a name or a unit can be, going by their size. */
function meaningsOf({ cells }: Column): Meaning[] {
  const values = cells
    .flatMap((cell) => numberIn(withoutSign(cell), 'dial').value ?? [])
    .filter((value) => !value.isZero());
  const large = values.filter((value) => value.gte(LARGE)).length;
  const rises = values.filter((value, at) => values[at - 1]?.lt(value)).length;
  const falls = values.filter((value, at) => values[at - 1]?.gt(value)).length;
  const climbs = Math.max(rises, falls) >= 3 && Math.min(rises, falls) <= (values.length > 6 ? 1 : 0);
  const dial: Meaning[] = large > 0 && climbs ? ['dial'] : [];
  if (large * 2 <= values.length) return ['usage', ...dial];
  const fits = cells.every(
    (cell) => !['too-large', 'negative'].includes(numberIn(cell, 'usage').fault ?? ''),
  );
  return [...(fits ? (['usage'] as const) : []), 'amount', ...dial];
}

/** Columns headed 2025年 and 2026年 are one series. */
function byYear(columns: readonly Column[]): Column[][] {
  const series = new Map<string, Column[]>();
  for (const column of columns) {
    const year = yearNamed(column.heading)?.year;
    const key = year ? `${column.role} ${withoutYear(column.heading)}` : String(column.index);
    const known = series.get(key) ?? [];
    if (known.some(({ heading }) => heading === column.heading)) series.set(String(column.index), [column]);
    else series.set(key, [...known, column]);
  }
  return [...series.values()];
}

/** Drops a statement's columns that repeat what was spent as what is due, or that count instalments. */
function withoutBookkeeping(columns: readonly Column[], { payments, sorted }: Table): Column[] {
  const figures = ({ cells }: Column): string => cells.map(({ plain }) => plain).join('\n');
  const isCount = (column: Column): boolean =>
    column.role === undefined &&
    (payments
      ? !meaningsOf(column).includes('amount')
      : column.heading === '' && column.cells.length > 1 && column.cells.every(({ plain }) => plain === '1'));
  const kept = columns.filter((column) => columns.length === 1 || !isCount(column));
  if (!sorted) return kept;
  const texts = kept.map(figures);
  return kept.filter((_, at) => texts.indexOf(texts[at] ?? '') === at);
}

function sourcesIn(table: Table, prefix: string): Source[] {
  const columns = columnsOf(table);
  const amounts = new Set(amountColumns(columns));
  const usable = columns.filter((column) => {
    const { holds, role, heading } = column;
    if (holds !== 'numbers' || (table.subject === 'lp' && !/都市/.test(heading))) return false;
    if (table.otherMeasure && !namesOwnMeasure(heading)) return false;
    // An account book's other numbers are flags and serial numbers.
    if (role === undefined) return !table.sorted || amounts.size === 0 || namesGas(heading);
    return amounts.has(column) || role === 'usage' || role === 'dial';
  });
  const objections = objectionsIn(table, columns);
  return byYear(withoutBookkeeping(usable, table)).flatMap((values) => {
    const [first] = values;
    if (!first) return [];
    const { role, heading } = first;
    const named = role === 'usage' || role === 'dial' || role === 'amount';
    const likelier: Meaning[] = named ? [role] : table.payments ? ['amount'] : meaningsOf(first);
    const disputed =
      likelier.join() === 'usage' && movesLikeDial(first, columns[table.monthColumn]?.cells ?? []);
    const meanings: Meaning[] = disputed ? ['usage', 'dial'] : likelier;
    const gas = namesGas(heading);
    return meanings.map((meaning) => {
      // An unnamed column of small numbers outranks the amounts. One with a strange name only ties with them.
      const likely = likelier.join() === 'usage' && (gas || withoutYear(heading) === '');
      const rank = named ? RANKS[role] : RANKS.amount + (likely ? 5 : 0);
      const label = [table.name, values.map((column) => column.label).join(', ')].filter(Boolean).join(': ');
      return {
        id: `${prefix}${first.index + 1}${likelier.join() === meaning ? '' : `-${meaning}`}`,
        label: meanings.length > 1 ? `${label} (${UNITS[meaning]})` : label,
        table,
        columns,
        values,
        meaning,
        guessed: !named,
        disputed,
        objection: objections.get(first),
        rank: table.subject === 'other' && !gas ? 0 : rank + (gas ? 1 : 0),
      };
    });
  });
}

export function sourcesOf(tables: readonly Table[]): Source[] {
  return tables.flatMap((table, at) => sourcesIn(table, tables.length > 1 ? `${at + 1}.` : ''));
}

/** A form's column for a fuel that the home does not use holds nothing but zeros. */
export const isUnused = ({ cells }: Column): boolean => cells.every((cell) => isZero(cell) || isVacant(cell));

/** Keeps the likeliest sources. Several remain if nothing in the file tells them apart, and the user is then asked. */
export function likeliest(all: readonly Source[]): Source[] {
  const used = all.filter(
    ({ values, rank, table }) =>
      rank > 0 && !values.every(isUnused) && !/記入例|入力例|サンプル|example/i.test(table.name),
  );
  const offered = used.length > 0 ? used : all;
  const plain = new Set(
    offered.filter(({ objection, guessed }) => !objection && !guessed).map(({ meaning }) => meaning),
  );
  const sources = offered.filter(({ objection, meaning }) => !objection || !plain.has(meaning));
  const best = sources.reduce((rank, source) => Math.max(rank, source.rank), 0);
  const first = sources.filter(({ rank }) => rank === best);
  // ガス in a heading tells the columns of one table apart, but not one sheet from another.
  const isRival = ({ rank, table }: Source): boolean =>
    rank === best - 1 && first.every((each) => each.table !== table && each.table.subject !== 'gas');
  return sources.filter((source) => first.includes(source) || isRival(source));
}

export function toChoice({ id, label, meaning, values }: Source): ColumnChoice {
  const cells = filled(values.flatMap((column) => column.cells)).filter(isNumber);
  return { id, label, meaning, samples: cells.slice(0, SAMPLES).map((cell) => cell.text) };
}
