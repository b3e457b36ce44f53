import { decodeText } from './decode.ts';
import { formatOf } from './format.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import type { ReadOptions, ReadOutcome } from './outcome.ts';
import { refuse, refused } from './refusal.ts';
import { readSheets } from './table/sheets.ts';
import { splitText } from './table/split.ts';

/** Reads pasted text: a table, a list of months, or bare numbers. */
export function readUsageText(text: string, options: ReadOptions = {}): ReadOutcome {
  try {
    if (text.length > MAX_FILE_BYTES) refuse({ code: 'too-large' });
    return readSheets([splitText(text)], options);
  } catch (error) {
    return refused(error);
  }
}

/** Reads a CSV, TSV, text or xlsx file. Its content decides which it is, never its name. */
export async function readUsageFile(bytes: Uint8Array, options: ReadOptions = {}): Promise<ReadOutcome> {
  try {
    if (bytes.length > MAX_FILE_BYTES) refuse({ code: 'too-large' });
    const format = formatOf(bytes);
    if (format === 'archive') {
      const { readWorkbook } = await import('./workbook/workbook.ts');
      return readSheets(await readWorkbook(bytes), options);
    }
    if (format) refuse({ code: 'unsupported-format', format });
    return readUsageText(decodeText(bytes) ?? refuse({ code: 'not-text' }), options);
  } catch (error) {
    return refused(error);
  }
}
