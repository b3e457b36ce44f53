import type { Sheet } from '../grid.ts';
import { refuse } from '../refusal.ts';
import { unzip, type UnzipFault } from '../unzip.ts';
import { newPut, toSheet, type Put, type WrittenSheet } from './cells.ts';
import { readOds } from './ods.ts';
import { readXlsx } from './xlsx.ts';
import type { Part } from './xml.ts';

/** Hands every visible cell of a zip's workbook to `put`. */
export function readCells<File>(
  files: ReadonlyMap<string, File> | UnzipFault,
  partOf: (file: File) => Part,
  put: Put,
): WrittenSheet[] {
  if (files === 'too-large') refuse({ code: 'unpacks-too-large' });
  if (files === 'damaged') refuse({ code: 'damaged-workbook' });
  // The names of parts ignore case, and some Windows libraries write them with backslashes.
  const parts = new Map(
    [...files].map(([path, file]) => [path.replaceAll('\\', '/').toLowerCase(), partOf(file)]),
  );
  return (
    readXlsx(parts, put) ?? readOds(parts, put) ?? refuse({ code: 'unsupported-format', format: 'archive' })
  );
}

export const readWorkbook = (bytes: Uint8Array): Sheet[] =>
  readCells(unzip(bytes), (file) => [file], newPut()).map(toSheet);
