import type { Sheet } from '../grid.ts';
import { refuse } from '../refusal.ts';
import { unzip } from '../unzip.ts';
import { toSheet } from './cells.ts';
import { readOds } from './ods.ts';
import { readXlsx } from './xlsx.ts';

export function readWorkbook(bytes: Uint8Array): Sheet[] {
  const files = unzip(bytes);
  if (files === 'too-large') refuse({ code: 'unpacks-too-large' });
  if (files === 'damaged') refuse({ code: 'damaged-workbook' });
  // The names of parts ignore case, and some Windows libraries write them with backslashes.
  const parts = new Map([...files].map(([path, part]) => [path.replaceAll('\\', '/').toLowerCase(), part]));
  const sheets =
    readXlsx(parts) ?? readOds(parts) ?? refuse({ code: 'unsupported-format', format: 'archive' });
  return sheets.map(toSheet);
}
