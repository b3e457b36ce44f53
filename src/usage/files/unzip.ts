import { Inflate } from 'fflate';
import { MAX_UNPACKED_BYTES } from './limits.ts';
import { entriesOf, type ZipEntry } from './zip-directory.ts';

export type UnzipFault = 'too-large' | 'damaged';

/** Deflate expands about 1,000 times at most, so one step overshoots the limit by 4 MB at most. */
const STEP_BYTES = 4096;
const MAX_ENTRIES = 5000;

export function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** A file's bytes as they come out, a piece at a time. It starts no worker, which a Content-Security-Policy would block. */
export function* unpacked(
  { deflated, packed }: ZipEntry,
  onRead?: (packedBytes: number) => void,
): Generator<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const inflate = deflated ? new Inflate((piece) => pieces.push(piece)) : undefined;
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    const step = packed.subarray(at, at + STEP_BYTES);
    if (inflate) inflate.push(step, at + STEP_BYTES >= packed.length);
    else pieces.push(step);
    onRead?.(step.length);
    yield* pieces.splice(0);
  }
}

/** A zip's files by path, still packed. */
export function packedFiles(bytes: Uint8Array): Map<string, ZipEntry> | UnzipFault {
  const files = new Map<string, ZipEntry>();
  let [entries, read] = [0, 0];
  try {
    for (const entry of entriesOf(bytes)) {
      entries += 1;
      read += entry.packed.length;
      if (entries > MAX_ENTRIES) return 'too-large';
      // Entries that share their bytes would have the same work done thousands of times.
      if (read > bytes.length) return 'damaged';
      files.set(entry.path, entry);
    }
  } catch {
    return 'damaged';
  }
  return files.size > 0 && files.size === entries ? files : 'damaged';
}

/** A zip's files by path. It counts the bytes that really come out, because the sizes in the headers may lie. */
export function unzip(bytes: Uint8Array): Map<string, Uint8Array> | UnzipFault {
  const entries = packedFiles(bytes);
  if (typeof entries === 'string') return entries;
  const files = new Map<string, Uint8Array>();
  let size = 0;
  try {
    for (const [path, entry] of entries) {
      const pieces: Uint8Array[] = [];
      for (const piece of unpacked(entry)) {
        size += piece.length;
        if (size > MAX_UNPACKED_BYTES) return 'too-large';
        pieces.push(piece);
      }
      files.set(path, joined(pieces));
    }
  } catch {
    return 'damaged';
  }
  return files;
}
