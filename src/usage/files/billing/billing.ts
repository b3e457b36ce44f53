import { CALENDAR_MONTHS } from '../../../engine/calendar.ts';
import type { Supplier } from '../../../engine/tariff.ts';
import type { Account } from './accounts.ts';
import { headingRowOf } from './heading-row.ts';
import { layoutOf, monthOfSheet } from './layout.ts';
import {
  FileRefusal,
  MAX_CUSTOMERS,
  type ColumnChoices,
  type Columns,
  type FileNote,
  type FileProblem,
  type RefusedFile,
  type Row,
} from './outcome.ts';
import { readRows, type Source } from './rows.ts';
import { tableReader, type Ledger } from './table.ts';

export interface BillingOptions {
  readonly columns?: ColumnChoices;
  /** A file with more customers than this is refused. */
  readonly most?: number;
  /** The file's lines, from `countLines`. A file with a row for each customer can then be refused at its headings. */
  readonly lines?: number;
}

type BillingOutcome =
  | {
      readonly kind: 'read';
      readonly accounts: Account[];
      readonly columns: Columns;
      readonly notes: FileNote[];
    }
  | RefusedFile;

/** The headings are sought among so many rows, and the rest of them show what each column holds. */
const FIRST_ROWS = 60;
const LINES_NAMED = 5;
/** If so many customers have 0 for a month and none has more, that month was not yet billed. */
const FEWEST_ZEROS = 3;

function dropUnbilled(accounts: readonly Account[]): FileNote[] {
  const used = (index: number): boolean =>
    accounts.some(({ figures }) => figures[index]?.value?.isZero() === false);
  const zeros = (index: number): Account[] =>
    accounts.filter(({ figures }) => figures[index]?.value?.isZero());
  const unused = CALENDAR_MONTHS.filter((month) => !used(month - 1));
  const calendarMonths =
    unused.length < 12 ? unused.filter((month) => zeros(month - 1).length >= FEWEST_ZEROS) : [];
  for (const month of calendarMonths)
    for (const { figures } of zeros(month - 1)) figures[month - 1] = undefined;
  return calendarMonths.length > 0 ? [{ code: 'not-billed', calendarMonths }] : [];
}

function lackOf(columns: Columns): FileProblem | undefined {
  const { taken, months } = columns;
  if (!taken.customer) return { code: 'no-customer-column' };
  const dated = taken.month ?? monthOfSheet(columns);
  return months === 'down' && !(taken.usage && dated) ? { code: 'no-usage-column' } : undefined;
}

/**
 * Reads a supplier's billing file, as CSV or a workbook. Every sheet that has customers counts. Plans are read by the
 * supplier's names for them, and `progress` is told the bytes read so far.
 */
export async function readBillingFile(
  source: Source,
  supplier: Supplier,
  { columns: choices = {}, most = MAX_CUSTOMERS, lines = 0 }: BillingOptions,
  progress: (bytes: number) => void,
): Promise<BillingOutcome> {
  const accounts = new Map<string, Account>();
  const skipped = { code: 'rows-skipped' as const, count: 0, lines: [] as number[] };
  const ledger: Ledger = {
    find: (key) => accounts.get(key),
    add: (key, account) => {
      if (accounts.set(key, account).size > most)
        throw new FileRefusal({ code: 'too-many-customers', limit: most });
    },
    skip: ({ line }) => {
      if ((skipped.count += 1) <= LINES_NAMED) skipped.lines.push(line);
    },
  };

  const notes: FileNote[] = [];
  const unread: { sheet: string; problem: FileProblem; columns?: Columns }[] = [];
  let columns: Columns | undefined;
  let first: Row[] = [];
  let sheet: string | undefined;
  let read: ((row: Row) => void) | undefined;

  const openTable = (): void => {
    const found = read ? undefined : headingRowOf(first);
    if (!found) return;
    // The rest of a sheet whose columns cannot be used is passed over.
    read = () => {};
    const layout = layoutOf(found, choices, supplier);
    const problem = layout.problem ?? lackOf(layout.columns);
    if (problem) return void unread.push({ sheet: sheet ?? '', problem, columns: layout.columns });
    const { months, taken, line } = layout.columns;
    const rowEach = months === 'across' && !taken.year && !taken.item && sheet === undefined;
    if (rowEach && lines - line > most) throw new FileRefusal({ code: 'too-many-rows', limit: most });
    if (!columns) notes.push(...layout.notes);
    columns ??= layout.columns;
    read = tableReader(layout, found, supplier, ledger);
    found.body.forEach(read);
  };
  const take = (row: Row): void => {
    if (row.sheet !== sheet) {
      openTable();
      [first, sheet, read] = [[], row.sheet, undefined];
    }
    if (read) read(row);
    else if (first.push(row) === FIRST_ROWS) openTable();
  };

  try {
    notes.push(...(await readRows(source, take, progress)));
    openTable();
  } catch (error) {
    if (error instanceof FileRefusal) return { kind: 'refused', problem: error.problem };
    throw error;
  }
  if (!columns) {
    const [widest] = unread.toSorted(
      (a, b) => (b.columns?.headings.length ?? 0) - (a.columns?.headings.length ?? 0),
    );
    return { kind: 'refused', problem: widest?.problem ?? { code: 'empty' }, columns: widest?.columns };
  }
  if (accounts.size === 0) return { kind: 'refused', problem: { code: 'no-customers' }, columns };

  const all = [...accounts.values()];
  if (unread.length > 0) notes.push({ code: 'sheets-skipped', sheets: unread.map((each) => each.sheet) });
  if (skipped.count > 0) notes.push(skipped);
  return { kind: 'read', accounts: all, columns, notes: [...notes, ...dropUnbilled(all)] };
}
