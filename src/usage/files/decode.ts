const DOS_END_OF_FILE = 0x1a;
const BINARY = /(?![\t-\r\u0085])\p{Cc}/u;
/** What EUC-JP turns into when it is read as Shift_JIS: half-width kana and private characters. */
const GARBLED = /[\uff61-\uff9f\ue000-\uf8ff]/g;

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return BINARY.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/**
 * Tells UTF-16 by its byte-order mark, or else by the zero byte in each digit and separator. Those zeros must favour
 * odd or even places by `leastLean`.
 */
function utf16Of(bytes: Uint8Array, leastLean: number = 0): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (!bytes.includes(0)) return undefined;
  const lean = bytes.reduce((total, byte, at) => (byte === 0 ? total + (at % 2 ? 1 : -1) : total), 0);
  if (Math.abs(lean) < leastLean) return undefined;
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}

/** The text of a file in UTF-8, UTF-16, Shift_JIS (CP932) or EUC-JP, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const utf16 = utf16Of(bytes);
  if (utf16) return decodeAs(utf16, bytes);

  const body = bytes.at(-1) === DOS_END_OF_FILE ? bytes.subarray(0, -1) : bytes;
  const utf8 = decodeAs('utf-8', body);
  if (utf8 !== undefined) return utf8;

  const garbled = (text: string): number => text.length - text.replace(GARBLED, '').length;
  return [decodeAs('shift_jis', body), decodeAs('euc-jp', body)]
    .filter((text) => text !== undefined)
    .sort((a, b) => garbled(a) - garbled(b))[0];
}

/** The encoding that reads these bytes with the fewest faults. A character that the end cuts in two is no fault. */
function likeliestEncoding(bytes: Uint8Array): string {
  const readings = ['utf-8', 'shift_jis', 'euc-jp'].map((encoding) => {
    const text = new TextDecoder(encoding).decode(bytes, { stream: true });
    const garbled = encoding === 'utf-8' ? 0 : (text.match(GARBLED)?.length ?? 0);
    return { encoding, faults: text.split('\ufffd').length, garbled };
  });
  return readings.sort((a, b) => a.faults - b.faults || a.garbled - b.garbled)[0]?.encoding ?? 'utf-8';
}

/**
 * Decodes a long file piece by piece. The first piece that is not plain ASCII decides the encoding, and a bad byte after
 * that spoils only its own character.
 */
export function newDecoder(): (piece: Uint8Array) => string {
  const ascii = new TextDecoder();
  let decoder: TextDecoder | undefined;
  let first = true;
  return (piece) => {
    // A system that pads its fields with zeros has them at odd and even places alike.
    const utf16 = first ? utf16Of(piece, piece.length / 10) : undefined;
    first = false;
    if (utf16) decoder = new TextDecoder(utf16);
    if (!decoder && piece.some((byte) => byte > 0x7f)) decoder = new TextDecoder(likeliestEncoding(piece));
    return decoder ? decoder.decode(piece, { stream: true }) : ascii.decode(piece);
  };
}

/** Text may have a stray control code or a bad byte, but not one in every twenty characters. */
export const looksBinary = (text: string): boolean =>
  (text.match(new RegExp(`${BINARY.source}|\ufffd`, 'gu'))?.length ?? 0) * 20 > text.length;
