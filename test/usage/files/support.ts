import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { readUsageText } from '../../../src/usage/files/index.ts';
import type { ReadOptions, ReadOutcome } from '../../../src/usage/files/outcome.ts';

/** The usage, January to December, of the household in every sample. */
export const YEAR = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81];

export const sample = (name: string): Uint8Array => readFileSync(new URL(`samples/${name}`, import.meta.url));

/** Reads pasted text, in which a slash with spaces around it stands for a line break. */
export const read = (text: string, options?: ReadOptions): ReadOutcome =>
  readUsageText(text.replaceAll(' / ', '\n'), options);

export const two = (value: number): string => String(value).padStart(2, '0');

export const eachMonth = <T>(make: (month: number, usage: number) => T): T[] =>
  YEAR.map((usage, at) => make(at + 1, usage));

export const lines = (...rows: (string | string[])[]): string => rows.flat().join('\n');

export const byMonth = (values: readonly (number | string)[]): Record<number, string> =>
  Object.fromEntries(values.map((value, at) => [at + 1, String(value)]));

export const WHOLE_YEAR = byMonth(YEAR);

/** One field of the readings by calendar month. Any other outcome comes back whole, to show in a failure. */
export function field(
  outcome: ReadOutcome,
  name: 'usage' | 'amount' | 'year' | 'periodStart' | 'periodEnd' = 'usage',
): unknown {
  if (outcome.kind !== 'read') return outcome;
  const present = outcome.readings.filter((reading) => reading[name] !== undefined);
  return Object.fromEntries(present.map((reading) => [reading.calendarMonth, String(reading[name])]));
}

export const notesOf = (outcome: ReadOutcome): unknown => (outcome.kind === 'read' ? outcome.notes : outcome);
export const problemOf = (outcome: ReadOutcome): unknown =>
  outcome.kind === 'refused' ? outcome.problem : outcome;

export type XlsxCell = string | number | null | { day: string; format?: 'date' | 'era' };

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="176" formatCode="[$-411]ggge&quot;年&quot;m&quot;月&quot;"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="176"/></cellXfs></styleSheet>`;

function cellXml(cell: XlsxCell, address: string): string {
  if (cell === null) return `<c r="${address}" s="0"/>`;
  if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  const serial = (Date.parse(cell.day) - Date.parse('1899-12-30')) / 86_400_000;
  return `<c r="${address}" s="${cell.format === 'era' ? 2 : 1}"><v>${serial}</v></c>`;
}

export function rowsXml(rows: readonly (readonly XlsxCell[])[]): string {
  const cells = (row: readonly XlsxCell[], line: number): string =>
    row.map((cell, at) => cellXml(cell, `${String.fromCharCode(65 + at)}${line}`)).join('');
  return rows.map((row, at) => `<row r="${at + 1}">${cells(row, at + 1)}</row>`).join('');
}

/** A workbook from each sheet's rows as XML. Every sheet claims the largest range that Excel has. */
export function xlsx(sheets: Record<string, string>): Uint8Array {
  const names = Object.keys(sheets);
  const each = (make: (name: string, id: number) => string): string =>
    names.map((name, at) => make(name, at + 1)).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id}" r:id="s${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, id) => `<Relationship Id="s${id}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': STYLES,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet><dimension ref="A1:XFD1048576"/><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
