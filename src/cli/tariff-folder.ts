import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Fault } from '../catalog/fault.ts';
import type { TariffFile } from '../catalog/files.ts';
import { parseFiles, type TariffText } from '../catalog/parse.ts';

/** Parses every YAML and CSV file under the folder, hidden ones aside. */
export function readTariffFolder(folder: string): { files: TariffFile[]; faults: Fault[] } {
  const texts = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => /\.(ya?ml|csv)$/i.test(path) && !/(^|\/)(\.|__MACOSX)/.test(path))
    .toSorted()
    .map((path): TariffText => ({ path, text: new TextDecoder().decode(readFileSync(join(folder, path))) }));
  return parseFiles(texts);
}
