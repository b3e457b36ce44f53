import { decodeText } from './decode.ts';
import { formatOf } from './format.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import type { ReadOptions, ReadOutcome } from './outcome.ts';
import { attemptRead, refuse } from './refusal.ts';
import { readSheets } from './table/sheets.ts';
import { readText } from './text.ts';

const TOO_LARGE: ReadOutcome = { kind: 'refused', problem: { code: 'too-large' } };

/** Reads pasted text: a slip, a table, a list of months, or bare numbers. */
export function readUsageText(text: string, options: ReadOptions = {}): ReadOutcome {
  return text.length > MAX_FILE_BYTES ? TOO_LARGE : readText(text, options);
}

async function readWorkbookFile(bytes: Uint8Array, options: ReadOptions): Promise<ReadOutcome> {
  const { readWorkbook } = await import('./workbook/workbook.ts');
  return attemptRead(() => {
    const sheets = readWorkbook(bytes);
    const outcome = attemptRead(() => readSheets(sheets, options));
    const lacking = outcome.kind === 'refused' && /^(no-|empty)/.test(outcome.problem.code);
    if (lacking && sheets.some(({ uncalculated }) => uncalculated)) refuse({ code: 'uncalculated' });
    if (!sheets.some(({ hides }) => hides)) return outcome;
    if (lacking) refuse({ code: 'only-hidden' });
    return outcome.kind === 'read'
      ? { ...outcome, notes: [...outcome.notes, { code: 'hidden-skipped' }] }
      : outcome;
  });
}

/** Reads a text file or a workbook. Its content decides which it is, never its name. */
export async function readUsageFile(bytes: Uint8Array, options: ReadOptions = {}): Promise<ReadOutcome> {
  if (bytes.length > MAX_FILE_BYTES) return TOO_LARGE;
  const format = formatOf(bytes);
  if (format === 'archive') return readWorkbookFile(bytes, options);
  return attemptRead(() => {
    if (format) refuse({ code: 'unsupported-format', format });
    return readText(decodeText(bytes) ?? refuse({ code: 'not-text' }), options);
  });
}
