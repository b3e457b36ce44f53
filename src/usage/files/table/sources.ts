import { amountColumns, columnsOf, type Column } from './columns.ts';
import { withoutYear, yearNamed } from '../dates.ts';
import { filled, isNumber } from '../grid.ts';
import { namesGas } from '../headings.ts';
import type { ColumnChoice, Meaning } from '../outcome.ts';
import type { Table } from './tables.ts';
import { numberIn } from './values.ts';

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
  readonly rank: number;
}

/** Few homes use this many m³ in a usual month, and no bill is as few yen. */
const LARGE = 500;
const SAMPLES = 3;
const RANKS = { usage: 30, dial: 20, amount: 10 } as const;
const UNITS = { usage: 'm³', dial: '指示数 / dial', amount: '円 / yen' } as const;

/** What numbers without a name or a unit can be, going by their size. */
function meaningsOf({ cells }: Column): Meaning[] {
  const values = cells
    .flatMap((cell) => numberIn(cell, 'dial').value ?? [])
    .filter((value) => !value.isZero());
  const large = values.filter((value) => value.gte(LARGE)).length;
  const rises = values.filter((value, at) => values[at - 1]?.lt(value)).length;
  const falls = values.filter((value, at) => values[at - 1]?.gt(value)).length;
  const climbs = Math.max(rises, falls) >= 3 && Math.min(rises, falls) <= (values.length > 6 ? 1 : 0);
  const dial: Meaning[] = large > 0 && climbs ? ['dial'] : [];
  if (large * 2 <= values.length) return ['usage', ...dial];
  const fits = cells.every((cell) => numberIn(cell, 'usage').fault !== 'too-large');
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

function sourcesIn(table: Table, prefix: string): Source[] {
  const columns = columnsOf(table);
  const amounts = new Set(amountColumns(columns));
  const usable = columns.filter(
    (column) =>
      column.holds === 'numbers' &&
      (amounts.has(column) || column.role === undefined || column.role === 'usage' || column.role === 'dial'),
  );
  return byYear(usable).flatMap((values) => {
    const [first] = values;
    if (!first) return [];
    const { role, heading } = first;
    const named = role === 'usage' || role === 'dial' || role === 'amount';
    const meanings: Meaning[] = named ? [role] : meaningsOf(first);
    const gas = namesGas(heading);
    return meanings.map((meaning) => {
      // An unnamed column of small numbers outranks the amounts. One with a strange name only ties with them.
      const likely = meanings.length === 1 && meaning === 'usage' && (gas || withoutYear(heading) === '');
      const rank = named ? RANKS[meaning] : RANKS.amount + (likely ? 5 : 0);
      const label = [table.name, values.map((column) => column.label).join(', ')].filter(Boolean).join(': ');
      return {
        id: `${prefix}${first.index + 1}${meanings.length > 1 ? `-${meaning}` : ''}`,
        label: meanings.length > 1 ? `${label} (${UNITS[meaning]})` : label,
        table,
        columns,
        values,
        meaning,
        guessed: !named,
        rank: table.subject === 'other' && !gas ? 0 : rank + (gas ? 1 : 0),
      };
    });
  });
}

export function sourcesOf(tables: readonly Table[]): Source[] {
  return tables.flatMap((table, at) => sourcesIn(table, tables.length > 1 ? `${at + 1}.` : ''));
}

/** The sources that nothing in the file tells apart. */
export function likeliest(sources: readonly Source[]): Source[] {
  const best = sources.reduce((rank, source) => Math.max(rank, source.rank), 0);
  return sources.filter((source) => source.rank === best);
}

export function toChoice({ id, label, values }: Source): ColumnChoice {
  const cells = filled(values.flatMap((column) => column.cells)).filter(isNumber);
  return { id, label, samples: cells.slice(0, SAMPLES).map((cell) => cell.text) };
}
