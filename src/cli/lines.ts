import { InputError } from '../api/request.ts';

/** A request is a few hundred characters. Anything past this is dropped unread, so memory stays flat. */
const LONGEST_LINE = 65_536;

function decoderFor([first, second]: Uint8Array): TextDecoder {
  if (first === 0xff && second === 0xfe) return new TextDecoder('utf-16le');
  return new TextDecoder(first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8');
}

/** Yields the lines that are not blank, a batch for each chunk. An overlong line is cut just past the limit. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let decoder: TextDecoder | undefined;
  let rest = '';
  for await (const chunk of chunks) {
    decoder ??= decoderFor(chunk);
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/[\r\n]/);
    rest = lines.pop()?.slice(0, LONGEST_LINE + 1) ?? '';
    yield lines.filter((line) => line.trim() !== '');
  }
  if (rest.trim() !== '') yield [rest];
}

export function parseLine(line: string): unknown {
  if (line.length > LONGEST_LINE) throw new InputError(`The line is longer than ${LONGEST_LINE} characters.`);
  try {
    return JSON.parse(line.trim());
  } catch (error) {
    throw new InputError(`The line is not JSON: ${(error as Error).message}`);
  }
}
