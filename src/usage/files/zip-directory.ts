import { strFromU8 } from 'fflate';

export interface ZipEntry {
  readonly path: string;
  readonly deflated: boolean;
  readonly packed: Uint8Array;
}

const SIGNATURES = { end: 0x06054b50, locator: 0x07064b50, entry: 0x02014b50, file: 0x04034b50 };
const END_BYTES = 22;
const LOCATOR_BYTES = 20;
/** A size or an offset with this value stands in the entry's Zip64 field instead. */
const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const [STORED, DEFLATED] = [0, 8];
const [ENCRYPTED, UTF8_PATH] = [0x1, 0x800];

/**
 * The files that the directory at a zip's end lists. Only the directory tells where a streamed file ends, since that file
 * may hold another zip. A zip that is cut short or malformed throws.
 */
export function* entriesOf(bytes: Uint8Array): Generator<ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;

  let end = bytes.length - END_BYTES;
  while (u32(end) !== SIGNATURES.end) end -= 1;
  const locator = end - LOCATOR_BYTES;
  const end64 = locator >= 0 && u32(locator) === SIGNATURES.locator ? u64(locator + 8) : undefined;
  let [count, at] = end64 === undefined ? [u16(end + 10), u32(end + 16)] : [u64(end64 + 32), u64(end64 + 48)];

  for (; count > 0; count -= 1) {
    const [flags, method, extra] = [u16(at + 8), u16(at + 10), at + 46 + u16(at + 28)];
    const comment = extra + u16(at + 30);
    let field = extra;
    while (field < comment && u16(field) !== ZIP64_FIELD) field += 4 + u16(field + 2);
    // The Zip64 field has the unpacked size, the packed size and the offset in this order, each only if needed.
    let wide = field - 4;
    const [, size = 0, header = 0] = [24, 20, 42].map((place) =>
      u32(at + place) === IN_ZIP64 ? u64((wide += 8)) : u32(at + place),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const sound = u32(at) === SIGNATURES.entry && u32(header) === SIGNATURES.file && start + size <= end;
    if (!sound || flags & ENCRYPTED || (method !== STORED && method !== DEFLATED))
      throw new Error('The zip has an entry that cannot be read.');
    yield {
      path: strFromU8(bytes.subarray(at + 46, extra), !(flags & UTF8_PATH)),
      deflated: method === DEFLATED,
      packed: bytes.subarray(start, start + size),
    };
    at = comment + u16(at + 32);
  }
}
