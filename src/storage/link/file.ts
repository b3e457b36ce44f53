import type { TariffFile } from '../../catalog/files.ts';
import { MOST_BYTES, pack, unpack, type Opened } from './content.ts';
import type { Snapshot } from '../snapshot.ts';

const KIND = 'gas-kurabe-comparison';
const VERSION = 1;

export function handOverFile(snapshot: Snapshot): string {
  return `${JSON.stringify({ kind: KIND, version: VERSION, ...pack(snapshot) })}\n`;
}

export async function openHandOverFile(file: Blob, bundled: readonly TariffFile[]): Promise<Opened> {
  if (file.size > MOST_BYTES) return { fault: 'too-large' };
  const text = await file.text();
  let content: { kind?: unknown; version?: unknown };
  try {
    content = Object(JSON.parse(text));
  } catch {
    if (!text.includes(KIND)) return { fault: 'other-file' };
    return { fault: text.endsWith('}\n') ? 'damaged' : 'cut-off' };
  }
  const { kind, version } = content;
  if (kind !== KIND) return { fault: 'other-file' };
  if (version === VERSION) return unpack(content, bundled);
  return { fault: typeof version === 'number' && version > VERSION ? 'newer' : 'damaged' };
}
