import { MAX_COLUMNS } from '../limits.ts';
import { ReadRefusal } from '../refusal.ts';
import { packedFiles, unpacked } from '../unzip.ts';
import type { Put, WrittenSheet } from '../workbook/cells.ts';
import { readCells } from '../workbook/workbook.ts';
import type { ZipEntry } from '../zip-directory.ts';
import { FileRefusal, MAX_SHEET_BYTES, type FileNote, type Row } from './outcome.ts';

/** No spreadsheet has more rows. */
const MAX_SHEET_ROWS = 2 ** 20;

/** Hands on each visible row of a workbook while its sheets are unpacked. `progress` is told the packed bytes read. */
export function readWorkbookRows(
  bytes: Uint8Array,
  take: (row: Row) => void,
  progress: (bytes: number) => void,
): FileNote[] {
  let [read, size] = [0, 0];
  function* piecesOf(entry: ZipEntry): Generator<Uint8Array> {
    try {
      for (const piece of unpacked(entry, (step) => progress(Math.min((read += step), bytes.length)))) {
        size += piece.length;
        if (size > MAX_SHEET_BYTES) break;
        yield piece;
      }
    } catch {
      throw new FileRefusal({ code: 'damaged-workbook' });
    }
    if (size > MAX_SHEET_BYTES) throw new FileRefusal({ code: 'too-large', limit: MAX_SHEET_BYTES });
  }

  let open: (Row & { cells: string[] }) | undefined;
  const put: Put = ({ name }, row, column, text) => {
    if (row >= MAX_SHEET_ROWS) throw new FileRefusal({ code: 'damaged-workbook' });
    if (column >= MAX_COLUMNS || text.trim() === '') return;
    if (open?.line !== row + 1 || open.sheet !== name) {
      if (open) take(open);
      open = { cells: [], line: row + 1, sheet: name };
    }
    open.cells[column] = text;
  };

  let sheets: WrittenSheet[];
  try {
    sheets = readCells(packedFiles(bytes), (entry) => ({ [Symbol.iterator]: () => piecesOf(entry) }), put);
  } catch (error) {
    if (!(error instanceof ReadRefusal)) throw error;
    throw new FileRefusal(
      error.problem.code === 'unsupported-format' ? error.problem : { code: 'damaged-workbook' },
    );
  }
  if (open) take(open);
  return [
    ...(sheets.some(({ hides }) => hides) ? [{ code: 'hidden-skipped' } as const] : []),
    ...(sheets.some(({ uncalculated }) => uncalculated) ? [{ code: 'uncalculated' } as const] : []),
  ];
}
