import type { Supplier } from '../../../engine/tariff.ts';
import { yearIn, yearNamed, type DateParts } from '../dates.ts';
import { letterOf, toCell } from '../grid.ts';
import { plain } from '../plain.ts';
import { withOctobers } from '../table/dotted-months.ts';
import { canRead } from './cells.ts';
import { textAt, type Heading, type HeadingRow } from './heading-row.ts';
import {
  itemRank,
  measureOf,
  monthIn,
  monthNamed,
  monthRank,
  NAMED_FIELDS,
  rankOf,
  usageRank,
  yearRank,
} from './headings.ts';
import {
  MONTH_FIELDS,
  type ColumnChoices,
  type ColumnName,
  type Columns,
  type Field,
  type FileNote,
  type FileProblem,
} from './outcome.ts';

/** A column of one month's usage. */
interface MonthColumn extends DateParts {
  readonly column: number;
}

export interface Layout {
  readonly columns: Columns;
  /** The column of each month. The list is empty if the months run down. */
  readonly across: readonly MonthColumn[];
  /** A row with something past so many cells has slipped sideways. */
  readonly width: number;
  readonly notes: readonly FileNote[];
  /** This is set if the user chose a column that is not there. */
  readonly problem?: FileProblem;
}

export const FIELDS: readonly Field[] = [...NAMED_FIELDS, 'item', 'year', 'month', 'usage', ...MONTH_FIELDS];

/** These may be spread over several columns. */
const SEVERAL: readonly Field[] = ['address', 'equipment', 'generator', 'gasHeater', 'roomHeating'];
const SAMPLES = 3;
/** This made-up year keeps more than twelve months in order where no heading has a year. */
const NOMINAL_YEAR = 100;

const labelOf = ({ text, group }: Heading): string =>
  text && group && text !== group && (monthNamed(text) || monthNamed(group)) ? `${group} ${text}` : text;

function columnNamed(name: ColumnName, headings: readonly Heading[]): number | undefined {
  const tests: ((heading: Heading, column: number) => boolean)[] =
    typeof name === 'number'
      ? [(_, column) => column === name]
      : [
          (heading) => [labelOf(heading), heading.text].map(plain).includes(plain(name)),
          (_, column) => letterOf(column) === name.toUpperCase(),
        ];
  return tests.map((test) => headings.findIndex(test)).find((column) => column >= 0);
}

/** The columns whose headings name a month's usage, with the year wherever the headings give it. */
function monthColumns(headings: readonly Heading[]): MonthColumn[] {
  const texts = withOctobers(headings.map(({ text }) => toCell(text, 0)));
  const all = headings.flatMap(({ text, group }, column) => {
    const own = monthNamed(texts[column] ?? '');
    const when = own ?? (measureOf(text) === 'usage' ? monthNamed(group) : undefined);
    if (!when || (own && !monthNamed(group) && (measureOf(group) ?? 'usage') !== 'usage')) return [];
    const label = yearNamed(plain(group));
    const stated = [text, group].some((each) => measureOf(each) === 'usage');
    return [
      { column, month: when.month, year: when.year, label, stated, bare: /^\d{1,4}$/.test(plain(text)) },
    ];
  });
  // A bare number is a month only in a run of them, and 1月請求 is not usage beside 1月使用量.
  const found = all.filter(
    ({ month, stated, bare }) =>
      (!bare || all.length >= 6) && (stated || !all.some((other) => other.stated && other.month === month)),
  );

  // A month without a year follows the one before it, in the direction that the columns run.
  const [first, second] = found;
  const way = first && second && (first.month - second.month + 12) % 12 === 1 ? -1 : 1;
  const repeats = new Set(found.map(({ month }) => month)).size < found.length;
  let last: (typeof found)[number] | undefined;
  return found.map((each) => {
    const newLabel =
      each.label && each.label.year !== last?.label?.year ? yearIn(each.label, each.month) : undefined;
    const following = last?.year && last.year + ((each.month - last.month) * way > 0 ? 0 : way);
    last = { ...each, year: each.year ?? newLabel ?? following ?? (repeats ? NOMINAL_YEAR : undefined) };
    return { column: each.column, month: each.month, year: last.year };
  });
}

/** Decides which column holds what. The user's choices come first, and the headings suggest the rest. */
export function layoutOf(
  { row, headings, body }: HeadingRow,
  choices: ColumnChoices,
  supplier: Supplier,
): Layout {
  const valuesIn = (column: number): string[] => body.map((each) => textAt(each, column)).filter(Boolean);
  const taken: Partial<Record<Field, readonly number[]>> = {};
  let problem: FileProblem | undefined;
  for (const field of FIELDS) {
    const choice = choices[field];
    if (choice === undefined) continue;
    taken[field] = [choice ?? []].flat().flatMap((name) => {
      const column = columnNamed(name, headings);
      if (column === undefined) problem ??= { code: 'no-such-column', column: String(name) };
      return column ?? [];
    });
  }
  const isFree = (column: number): boolean =>
    !Object.values(taken).some((columns) => columns.includes(column));
  const notes: FileNote[] = [];

  const suggest = (field: Field, rank: (heading: string) => number): void => {
    if (taken[field]) return;
    const named = headings
      .map(({ text }, column) => ({ text, column, rank: rank(text), values: valuesIn(column) }))
      .filter((each) => each.rank >= 0 && isFree(each.column))
      .sort((a, b) => a.rank - b.rank);
    const readable = named.filter(
      ({ text, values }) =>
        values.length === 0 || values.some((value) => canRead(supplier, field, value, text)),
    );
    // A column of plans is taken even if it cannot be read, or every customer would pass for one on the general tariff.
    const [best] = readable.length === 0 && field === 'plan' ? named : readable;
    const several = SEVERAL.includes(field) || (field === 'name' && best?.rank === 1);
    if (best)
      taken[field] = (several ? readable.filter(({ rank }) => rank === best.rank) : [best]).map(
        ({ column }) => column,
      );
    else if (named[0] && field !== 'item')
      notes.push({ code: 'column-unread', heading: named[0].text, sample: named[0].values[0] ?? '' });
  };

  const suggested = monthColumns(headings);
  const choseAcross = MONTH_FIELDS.some((field) => taken[field]?.length);
  const choseDown = Boolean(taken.usage?.length ?? taken.month?.length);
  const down = !choseAcross && (choseDown || suggested.length === 0);
  const across = MONTH_FIELDS.flatMap((field, index): MonthColumn[] => {
    const own = suggested.filter(({ month }) => month === index + 1);
    const columns = down ? [] : (taken[field] ?? own.map(({ column }) => column).filter(isFree));
    taken[field] = columns;
    return columns.map(
      (column) => own.find((each) => each.column === column) ?? { column, month: index + 1 },
    );
  });
  // With the months down, a bare No. that never repeats only counts the rows.
  const countsRows = (heading: string): boolean => {
    const values = valuesIn(headings.findIndex(({ text }) => text === heading));
    return down && /^(no\.?|番号)$/.test(plain(heading)) && new Set(values).size === values.length;
  };
  for (const field of NAMED_FIELDS) suggest(field, (text) => (countsRows(text) ? -1 : rankOf(field, text)));
  // A column of plans shows by its values too, whatever its heading.
  const namesPlan = (value: string): boolean =>
    /契約|料金|プラン|約款/.test(value) && canRead(supplier, 'plan', value, '');
  const byValues = headings.findIndex((_, column) => isFree(column) && valuesIn(column).some(namesPlan));
  if (byValues >= 0) taken.plan ??= [byValues];
  if (!taken.plan) notes.push({ code: 'no-plan-column' });
  suggest('item', itemRank);
  suggest('year', yearRank);
  if (down) {
    suggest('month', monthRank);
    suggest('usage', usageRank);
  }

  const narrowest = body.length >= 3 ? Math.min(...body.map(({ cells }) => cells.length)) : 0;
  return {
    across: across.sort((a, b) => a.column - b.column),
    width: row.sheet === undefined ? Math.max(headings.length, narrowest) : Infinity,
    notes,
    problem,
    columns: {
      line: row.line,
      sheet: row.sheet,
      headings: headings.map((heading, column) => ({
        letter: letterOf(column),
        text: labelOf(heading),
        samples: [...new Set(valuesIn(column))].slice(0, SAMPLES),
      })),
      months: down ? 'down' : 'across',
      taken: Object.fromEntries(
        FIELDS.flatMap((field) => (taken[field]?.length ? [[field, taken[field]]] : [])),
      ),
    },
  };
}

/** With the months down and no column of months, a sheet may be named for its month. */
export const monthOfSheet = ({ sheet = '' }: Columns): DateParts | undefined =>
  /^\d\d?$/.test(sheet) ? undefined : monthIn(plain(sheet));
