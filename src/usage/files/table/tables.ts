import { isYear, withoutYear, yearNamed, type YearLabel } from '../dates.ts';
import {
  cellAt,
  filled,
  isDated,
  isNumber,
  toCell,
  transpose,
  type Cell,
  type Row,
  type Sheet,
} from '../grid.ts';
import { hasFigure, knownHeadings, readHeader, withCorner } from './header.ts';
import {
  dateRole,
  isLpTitle,
  isOtherMeasureTitle,
  isOtherUtilityTitle,
  isSummary,
  isUtilityName,
  namesGas,
} from '../headings.ts';
import { blocksOf, monthColumn, type Block } from './layout.ts';

export interface TableRow {
  readonly cells: Row;
  /** This comes from a title, or a sheet's name, that is only a year. */
  readonly year?: YearLabel;
}

/** Rows of months under one set of headings. */
export interface Table extends Topic {
  readonly name: string;
  readonly headings: Row;
  readonly rows: TableRow[];
  readonly monthColumn: number;
  readonly spaced: boolean;
  /** The titles and remarks above and below it. */
  readonly around: readonly Row[];
  /** These are the gas rows of an account book. */
  readonly sorted?: boolean;
  /** They were picked from a list of payments to shops, so their figures are yen. */
  readonly payments?: boolean;
}

/** What the titles say that a table is about. */
interface Topic {
  readonly subject?: 'gas' | 'lp' | 'other';
  /** The title by which its figures are unit prices, CO2 or the like. */
  readonly otherMeasure?: Cell;
}

const namesSubject = ({ plain }: Cell): boolean =>
  namesGas(plain) || isLpTitle(plain) || isOtherUtilityTitle(plain);

/** The title nearest the table decides. Under none, the table goes on with the topic before it. */
export function topicOf(titles: Row, before: Topic = {}): Topic {
  const about = titles.filter(namesSubject).map(({ plain }) => plain);
  const measure = titles.findLast(
    ({ plain }) => isOtherMeasureTitle(plain) || /使用量|ガス代|請求/.test(plain),
  );
  // ガス使用量 under the title LPガス is still LP gas.
  const lp = isLpTitle(about.findLast((title) => isLpTitle(title) || /都市/.test(title)) ?? '');
  const last = about.at(-1);
  return {
    subject: last ? (isOtherUtilityTitle(last) ? 'other' : lp ? 'lp' : 'gas') : before.subject,
    otherMeasure: measure
      ? [measure].find(({ plain }) => isOtherMeasureTitle(plain))
      : last
        ? undefined
        : before.otherMeasure,
  };
}

/** Only so many lines around a table are kept, since each is checked against every column. No real file has more. */
export const MOST_AROUND = 40;

interface Section {
  readonly above: Row[];
  readonly body: Row[];
}

function opensSection(row: Row): boolean {
  const [only, ...others] = filled(row);
  if (!only || hasFigure(row)) return false;
  if (others.length > 0)
    return knownHeadings(row) > 1 && !row.some((cell) => isSummary(cell.plain) && cell === only);
  return (
    isYear(only.plain) ||
    (only === row[0] && /^[■●◆【<]/.test(only.plain) && /使用量|ガス代|請求/.test(only.plain)) ||
    (only === row[0] &&
      [isUtilityName, isOtherUtilityTitle, isLpTitle, isOtherMeasureTitle].some((is) => is(only.plain)))
  );
}

/** A second header or title among the months starts another table. */
function sectionsOf(rows: readonly Row[], column: number): Section[] {
  const sections: Section[] = [];
  let waiting: Row[] = [];
  const settle = (count: number): void => {
    for (const row of waiting.splice(0, count)) sections.at(-1)?.body.push(row);
  };
  for (const row of rows) {
    const month = cellAt(row, column);
    const mistyped =
      /^\d/.test(month.plain) && !isYear(month.plain) && hasFigure(row.filter((cell) => cell !== month));
    if (!(isDated(month) && (filled(row).length > 1 || sections.length > 0)) && !mistyped) {
      waiting.push(row);
      continue;
    }
    const opening = sections.length === 0 ? 0 : waiting.findIndex(opensSection);
    settle(opening < 0 ? waiting.length : opening);
    if (opening >= 0) sections.push({ above: waiting, body: [] });
    sections.at(-1)?.body.push(row);
    waiting = [];
  }
  settle(waiting.length);
  return sections;
}

/** January to June on the left and July to December on the right: each half has its own months. */
function sideBySide(table: Table): Table[] {
  const columns = transpose(table.rows.map((row) => row.cells));
  const heading = (column: number): string => cellAt(table.headings, column).plain.split(' ').at(-1) ?? '';
  const shape = (column: number): string =>
    columns[column]?.find(isDated)?.plain.replace(/\d+|[a-z]+/g, '0') ?? '';
  const dated = columns.flatMap((cells, column) => (cells.some(isDated) ? [column] : []));
  const [first = 0] = dated;
  const starts = dated.filter(
    (column) => heading(column) === heading(first) && shape(column) === shape(first),
  );

  const apart = starts.every((start, at) =>
    columns.slice(start, starts[at + 1]).some((cells) => cells.some(isNumber)),
  );
  if (starts.length < 2 || !apart) return [table];
  return starts.map((start, at) => ({
    ...table,
    monthColumn: 0,
    headings: table.headings.slice(start, starts[at + 1]),
    rows: table.rows.map((row) => ({ ...row, cells: row.cells.slice(start, starts[at + 1]) })),
  }));
}

const isTitle = (row: Row): boolean =>
  !hasFigure(row) && (filled(row).length === 1 || !row.some(({ plain }) => dateRole(plain)));

function tablesIn(block: Block, sheet: Sheet, sheetName: string): Table[] {
  const { column } = monthColumn(block.rows);
  let previous: Table | undefined;
  return sectionsOf(block.rows, column).flatMap(({ above, body }) => {
    const { headings: written, titles, rest } = readHeader(above);
    const dated = body.filter((row) => isDated(cellAt(row, column)));
    const headings = column === 0 ? withCorner(written, dated) : written;
    const names = filled([toCell(sheetName, 0), ...block.titles.flat(), ...titles.flat()]);
    const corner = cellAt(headings, column);
    const year = yearNamed([...names, corner].findLast((cell) => isYear(cell.plain))?.plain ?? '');
    const about = names.findLast(namesSubject);
    const units = body.filter(
      (row) => filled(row).length === 1 && row.some(({ plain }) => /単位 ?:/.test(plain)),
    );
    const worded = [...block.titles, ...titles, ...units].filter(isTitle).flat();
    const topic = topicOf(
      filled([toCell(sheet.name, 0), ...worded, ...(dateRole(corner.plain) ? [] : [corner])]),
      previous,
    );
    const below = body.filter((row) => filled(row).length <= 2 && !row.some(isDated) && !hasFigure(row));
    const around = [...block.titles, ...titles, ...below].slice(0, MOST_AROUND);
    previous = {
      name: [...new Set([sheetName, about?.text])].filter(Boolean).join(' '),
      headings: headings.length > 0 ? headings : (previous?.headings ?? []),
      rows: [...rest, ...body].map((cells) => ({ cells, year })),
      monthColumn: column,
      spaced: block.spaced,
      around: [[toCell(sheet.name, 0)], ...around],
      ...topic,
    };
    return sideBySide(previous);
  });
}

function monthKeys({ rows, monthColumn: column }: Table): string[] {
  return rows
    .filter(({ cells }) => isDated(cellAt(cells, column)))
    .map(({ cells, year }) => `${year?.year} ${cellAt(cells, column).plain}`);
}

function continues(table: Table, earlier: Table): boolean {
  const names = ({ headings }: Table): string =>
    filled(headings)
      .map((cell) => withoutYear(cell.plain))
      .filter(Boolean)
      .join('\n');
  const years = ({ headings }: Table): string =>
    headings
      .flatMap((cell, column) => (column === table.monthColumn ? [] : (yearNamed(cell.plain)?.year ?? [])))
      .join();
  const layout = ({ headings }: Table): string =>
    headings
      .map((cell) => withoutYear(cell.plain))
      .join('\n')
      .trimEnd();
  return (
    (table.subject ?? 'gas') === (earlier.subject ?? 'gas') &&
    !table.otherMeasure === !earlier.otherMeasure &&
    table.monthColumn === earlier.monthColumn &&
    years(table) === years(earlier) &&
    (names(table) === '' || layout(table) === layout(earlier))
  );
}

/** Every table of the sheets. Parts with the same headings and other months, such as a sheet a year, are one. */
export function tablesOf(sheets: readonly Sheet[]): Table[] {
  const parts = sheets.flatMap((sheet) =>
    blocksOf(sheet).flatMap((block) =>
      tablesIn(block, sheet, sheets.length > 1 || isYear(sheet.name) ? sheet.name : ''),
    ),
  );
  const tables: Table[] = [];
  const seen = new Set<string>();
  for (const part of parts) {
    const earlier = tables.at(-1);
    const keys = monthKeys(part);
    if (earlier && continues(part, earlier) && !keys.some((key) => seen.has(key))) {
      for (const row of part.rows) earlier.rows.push(row);
    } else {
      tables.push(part);
      seen.clear();
    }
    for (const key of keys) seen.add(key);
  }
  return tables;
}
