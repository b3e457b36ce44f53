import { Unzip, UnzipInflate } from 'fflate';
import { MAX_UNPACKED_BYTES } from './limits.ts';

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
  let fault: UnzipFault | undefined;
  let unpacked = 0;
  let started = 0;

  const archive = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    started += 1;
    if (started > MAX_ENTRIES) fault ??= 'too-large';
    file.ondata = (error, chunk, final) => {
      unpacked += error ? 0 : chunk.length;
      if (error) fault ??= 'damaged';
      if (unpacked > MAX_UNPACKED_BYTES) fault ??= 'too-large';
      if (fault) return;
      chunks.push(chunk);
      if (final) files.set(file.name, joined(chunks));
    };
    file.start();
  });
  archive.register(UnzipInflate);

  try {
    for (let at = 0; at < bytes.length && !fault; at += STEP_BYTES) {
      archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
  } catch {
    fault ??= 'damaged';
  }
  return fault ?? (started > 0 && files.size === started ? files : 'damaged');
}
