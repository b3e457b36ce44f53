import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { Decimal } from '../../../engine/decimal.ts';
import { checkSize, toCell, type Sheet } from '../grid.ts';
import { refuse } from '../refusal.ts';
import { unzip } from '../unzip.ts';

const EMPTY_CELL = /<(?:\w+:)?c\s[^<>]*(?:\/>|><\/(?:\w+:)?c>)/g;
const EMPTY_ROW = /<(?:\w+:)?row(?:\s[^<>]*)?(?:\/>|>\s*<\/(?:\w+:)?row>)/g;
const ROW = /<(?:[^\s<>:]*:)?row[\s>/]/g;
const ADDRESS = /[\s:"']r\s*=\s*["'](?:([A-Z]{0,3})(\d+)["'])?/g;
/** A formula's result carries binary noise in its last digits, which Excel does not show. */
const SHOWN_DECIMALS = 8;

/** The parser fills in every cell up to the farthest address, so the addresses are checked first. */
function extentOf(xml: string): { rows: number; columns: number } {
  let rows = xml.match(ROW)?.length ?? 0;
  let columns = 1;
  for (const [, letters = '', row] of xml.matchAll(ADDRESS)) {
    if (row === undefined) refuse({ code: 'damaged-workbook' });
    const column = [...letters].reduce((total, letter) => total * 26 + parseInt(letter, 36) - 9, 0);
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, column);
  }
  return { rows, columns };
}

/** The checked XML in an uncompressed zip: the parser would unpack it unbounded, in a blob: worker. */
function repack(files: ReadonlyMap<string, Uint8Array>): ArrayBuffer {
  const parts: Record<string, Uint8Array> = {};
  let cells = 0;
  for (const [path, content] of files) {
    if (!/\.xml(\.rels)?$/.test(path)) continue;
    let xml = strFromU8(content);
    if (/[<:]sheetData[\s>/]/.test(xml)) {
      // Borders and colours alone often reach far beyond the data.
      xml = xml.replace(EMPTY_CELL, '').replace(EMPTY_ROW, '');
      const { rows, columns } = extentOf(xml);
      cells += rows * columns;
      checkSize(rows, columns, cells);
    }
    parts[path] = strToU8(xml);
  }
  return new Uint8Array(zipSync(parts, { level: 0 })).buffer;
}

function textOf(value: unknown): string {
  return value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? '');
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  const files = unzip(bytes);
  if (files === 'too-large') refuse({ code: 'unpacks-too-large' });
  if (files === 'damaged') refuse({ code: 'damaged-workbook' });
  if (!files.has('xl/workbook.xml')) refuse({ code: 'unsupported-format', format: 'archive' });

  const checked = repack(files);
  try {
    const sheets = await readXlsxFile(checked, {
      parseNumber: (digits) => new Decimal(digits).toDecimalPlaces(SHOWN_DECIMALS).toString(),
    });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      spaced: false,
      rows: data.map((row, at) => row.map((value) => toCell(textOf(value), at + 1))),
    }));
  } catch {
    return refuse({ code: 'damaged-workbook' });
  }
}
