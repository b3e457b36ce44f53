import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Fault } from '../catalog/fault.ts';
import { parseFiles, type ParsedFiles, type TariffText } from '../catalog/parse.ts';
import { decodeText } from '../usage/files/decode.ts';

const TARIFF = /\.(ya?ml|csv)$/i;
/** Meant as a tariff file, but saved by Notepad or Excel under another ending. */
const MISSAVED = /\.(ya?ml|csv)\.txt$|^national\/.*\.xlsx?$/i;
const HIDDEN = /(^|\/)(\.|~\$|__MACOSX)/;

/** Parses every YAML and CSV file under the folder, hidden ones aside. */
export function readTariffFolder(folder: string): ParsedFiles {
  const unreadable: Fault[] = [];
  const texts = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => (TARIFF.test(path) || MISSAVED.test(path)) && !HIDDEN.test(path))
    .toSorted()
    .flatMap((path): TariffText[] => {
      const text = TARIFF.test(path) ? decodeText(readFileSync(join(folder, path))) : undefined;
      if (text !== undefined) return [{ path, text }];
      unreadable.push({ code: TARIFF.test(path) ? 'not-text' : 'unknown-file', path, field: [] });
      return [];
    });
  const { files, faults } = parseFiles(texts);
  return { files, faults: [...unreadable, ...faults] };
}
