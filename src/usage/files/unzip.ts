import { Inflate } from 'fflate';
import { MAX_UNPACKED_BYTES } from './limits.ts';
import { entriesOf } from './zip-directory.ts';

export type UnzipFault = 'too-large' | 'damaged';

/** Deflate expands about 1,000 times at most, so one step overshoots the limit by 4 MB at most. */
const STEP_BYTES = 4096;
const MAX_ENTRIES = 5000;

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/**
 * A zip's files by path. It counts the bytes that really come out, because the sizes in the headers may
 * lie, and it starts no worker, which a Content-Security-Policy would block.
 */
export function unzip(bytes: Uint8Array): Map<string, Uint8Array> | UnzipFault {
  const files = new Map<string, Uint8Array>();
  let [entries, read, unpacked] = [0, 0, 0];
  try {
    for (const { path, deflated, packed } of entriesOf(bytes)) {
      entries += 1;
      read += packed.length;
      if (entries > MAX_ENTRIES) return 'too-large';
      // Entries that share their bytes would have the same work done thousands of times.
      if (read > bytes.length) return 'damaged';

      const chunks: Uint8Array[] = [];
      const keep = (chunk: Uint8Array): void => {
        chunks.push(chunk);
        unpacked += chunk.length;
      };
      const inflate = deflated ? new Inflate(keep) : undefined;
      for (let at = 0; at < packed.length; at += STEP_BYTES) {
        const step = packed.subarray(at, at + STEP_BYTES);
        if (inflate) inflate.push(step, at + STEP_BYTES >= packed.length);
        else keep(step);
        if (unpacked > MAX_UNPACKED_BYTES) return 'too-large';
      }
      files.set(path, joined(chunks));
    }
  } catch {
    return 'damaged';
  }
  return files.size > 0 && files.size === entries ? files : 'damaged';
}
