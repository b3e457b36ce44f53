import { InputError } from '../api/request.ts';
import { describeAmbiguity, describeReadNote, describeReadProblem } from '../i18n/usage/files.ts';
import { decodeText } from '../usage/files/decode.ts';
import { readUsageFile } from '../usage/files/index.ts';
import { MAX_FILE_BYTES } from '../usage/files/limits.ts';
import type { SlipFacts } from '../usage/files/outcome.ts';
import type { Reading } from '../usage/reading.ts';
import { chunksOf } from './command.ts';

/** Stops reading once past the limit, which is enough for the reader to refuse the file. */
async function bytesOf(file: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(file)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_FILE_BYTES) break;
  }
  return new Uint8Array(Buffer.concat(chunks));
}

export async function textOf(file: string): Promise<string> {
  const bytes = await bytesOf(file);
  if (bytes.length > MAX_FILE_BYTES) throw new InputError(`${file}: The file is too large.`);
  const text = decodeText(bytes);
  if (text === undefined) throw new InputError(`${file}: This is not a text file.`);
  return text;
}

/** Notes on how the file was understood go to standard error. */
export async function usageIn(
  file: string,
  column: string | undefined,
): Promise<{ readings: readonly Reading[]; slip?: SlipFacts }> {
  const outcome = await readUsageFile(await bytesOf(file), { column });
  if (outcome.kind === 'refused') throw new InputError(`${file}: ${describeReadProblem(outcome.problem).en}`);
  if (outcome.kind === 'ambiguous') {
    const choices = outcome.choices.map(({ id, label }) => `\n  --column ${id}   ${label}`).join('');
    throw new InputError(`${file}: ${describeAmbiguity(outcome).en}${choices}`);
  }
  for (const note of outcome.notes) console.error(`note: ${describeReadNote(note).en}`);
  return outcome;
}
