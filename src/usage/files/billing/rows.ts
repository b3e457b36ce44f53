import { looksBinary, newDecoder } from '../decode.ts';
import { formatOf } from '../format.ts';
import { joined } from '../unzip.ts';
import { FileRefusal, MAX_TEXT_BYTES, MAX_WORKBOOK_BYTES, type FileNote, type Row } from './outcome.ts';
import { TextRows } from './text-rows.ts';

/** A file whole, or as a stream. */
export type Source = Uint8Array | AsyncIterable<Uint8Array>;

const PIECE_BYTES = 64 * 1024;

/**
 * Recuts a file into pieces that are long enough to show its format and encoding, and short enough to report progress.
 */
async function* piecesOf(source: Source): AsyncGenerator<Uint8Array> {
  let rest: Uint8Array = new Uint8Array();
  for await (const chunk of source instanceof Uint8Array ? [source] : source) {
    rest = rest.length > 0 ? joined([rest, chunk]) : chunk;
    for (; rest.length >= PIECE_BYTES; rest = rest.subarray(PIECE_BYTES)) yield rest.subarray(0, PIECE_BYTES);
  }
  if (rest.length > 0) yield rest;
}

/** Hands on each row of a text file or a workbook. The content decides which it is. `progress` is told the bytes read. */
export async function readRows(
  source: Source,
  take: (row: Row) => void,
  progress: (bytes: number) => void,
): Promise<FileNote[]> {
  const [decode, text] = [newDecoder(), new TextRows(take)];
  let workbook: Uint8Array[] | undefined;
  let size = 0;
  for await (const piece of piecesOf(source)) {
    const format = size === 0 ? formatOf(piece) : undefined;
    if (format === 'archive') workbook = [];
    else if (format) throw new FileRefusal({ code: 'unsupported-format', format });

    const limit = workbook ? MAX_WORKBOOK_BYTES : MAX_TEXT_BYTES;
    if (size + piece.length > limit) throw new FileRefusal({ code: 'too-large', limit });
    if (workbook) workbook.push(piece);
    else {
      const more = decode(piece).replaceAll('\0', '');
      if (size === 0 && looksBinary(more)) throw new FileRefusal({ code: 'not-text' });
      text.write(more);
      progress(size + piece.length);
    }
    size += piece.length;
  }
  if (!workbook) {
    text.end();
    return [];
  }
  const { readWorkbookRows } = await import('./workbook-rows.ts');
  return readWorkbookRows(joined(workbook.splice(0)), take, progress);
}

const LINE_FEED = 0x0a;

/**
 * Counts a text file's lines that are not empty, without decoding it. It gives 0 for UTF-16, where the byte of a line
 * feed may be half of a kanji.
 */
export async function countLines(source: Source): Promise<number> {
  let [lines, start] = [0, 0];
  for await (const chunk of source instanceof Uint8Array ? [source] : source) {
    if (lines === 0 && chunk.subarray(0, 1024).includes(0)) return 0;
    for (let at = chunk.indexOf(LINE_FEED); at >= 0; at = chunk.indexOf(LINE_FEED, at + 1)) {
      if (at - start > 2) lines += 1;
      start = at + 1;
    }
    start -= chunk.length;
  }
  return lines;
}
