import { bareTable } from './bare.ts';
import { gasRowsOnly } from './account-book.ts';
import { columnsOf } from './columns.ts';
import { namesLpGas } from '../headings.ts';
import { fromDials } from './dial.ts';
import { entriesIn } from './entries.ts';
import { filled, type Sheet } from '../grid.ts';
import { latestYear } from './latest-year.ts';
import type { ReadNote, ReadOptions, ReadOutcome, ReadProblem } from '../outcome.ts';
import { refuse } from '../refusal.ts';
import { isUnused, likeliest, sourcesOf, toChoice } from './sources.ts';
import { cubicRowsOnly } from './stated-units.ts';
import { objectionsIn } from './evidence.ts';
import { tablesOf, type Table } from './tables.ts';
import { timeline } from './timeline.ts';

const MAX_CHOICES = 24;

/** Why tables that hold figures hold none of city gas. */
function notCityGas(tables: readonly Table[]): ReadProblem | undefined {
  const isLp = (table: Table): boolean =>
    table.subject === 'lp' ||
    columnsOf(table).some((column) => namesLpGas(column.heading) && !isUnused(column));
  if (tables.some(isLp)) return { code: 'lp-gas' };
  const title = tables.find(({ otherMeasure }) => otherMeasure)?.otherMeasure;
  if (title) return { code: 'other-measure', text: title.text };
  const objection = tables
    .flatMap((table) => [...objectionsIn(table, columnsOf(table)).values()])
    .find(({ sure }) => sure);
  return objection && { code: objection.code, text: objection.text };
}

/** Turns cells into readings. It finds the tables, picks a column, and puts that column's months in order. */
export function readSheets(sheets: readonly Sheet[], { column, firstMonth }: ReadOptions): ReadOutcome {
  if (!sheets.some(({ rows }) => rows.some((row) => filled(row).length > 0))) refuse({ code: 'empty' });

  const found = tablesOf(sheets).map(gasRowsOnly).map(cubicRowsOnly);
  const bare = found.length === 0 ? bareTable(sheets, firstMonth) : undefined;
  const tables = bare ? [bare.table] : found;
  const sources = sourcesOf(tables).filter(({ objection }) => !objection?.sure);
  const instead = sources.every(({ values }) => values.every(isUnused)) ? notCityGas(tables) : undefined;
  if (instead || sources.length === 0) refuse(instead ?? { code: 'no-gas-column' });

  const choices = column === undefined ? likeliest(sources) : sources.filter(({ id }) => id === column);
  const source = choices[0] ?? refuse({ code: 'no-such-column', column: column ?? '' });
  // Under a title about electricity or water, even the only column needs the user's word.
  if (choices.length > 1 || (column === undefined && source.rank === 0)) {
    const reason =
      source.rank === 0 ? 'other-utility' : choices.length === 2 && source.disputed ? 'dial' : 'columns';
    return { kind: 'ambiguous', reason, choices: choices.slice(0, MAX_CHOICES).map(toChoice) };
  }

  if (column === undefined && source.objection) {
    const { code, text } = source.objection;
    return { kind: 'ambiguous', reason: code, text, choices: [toChoice(source)] };
  }

  const { label, meaning, guessed } = source;
  const notes: ReadNote[] = bare ? [bare.note] : [];
  const rivals = sources.some((other) => other !== source && other.meaning === meaning);
  if (!bare && (guessed || rivals)) notes.push({ code: 'column-used', label, meaning });
  if (meaning === 'amount') notes.push({ code: 'amounts-only' });

  const written = source.values.flatMap((values) => entriesIn(source, values, notes));
  const entries = timeline(written, notes);
  const typedZeros = bare !== undefined && bare.table.rows.length < 12;
  const readings = latestYear(meaning === 'dial' ? fromDials(entries, notes) : entries, typedZeros, notes);
  return { kind: 'read', readings, notes };
}
