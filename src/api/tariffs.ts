import bundledCatalog from 'virtual:catalog';
import bundled from 'virtual:tariffs';
import type { Fault } from '../catalog/fault.ts';
import { overlay, type TariffFile } from '../catalog/files.ts';
import { loadCatalog } from '../catalog/load.ts';
import type { TariffText } from '../catalog/parse.ts';
import type { Catalog } from '../engine/tariff.ts';
import { describeFinding } from '../i18n/catalog/faults.ts';
import type { Language } from '../i18n/text.ts';
import { fields, InputError, required, text } from './request.ts';

/** The bundled catalog with these files added, or put in place of those at the same paths. */
export function catalogWith(
  added: { files: readonly TariffFile[]; faults?: readonly Fault[] },
  language: Language = 'en',
): Catalog {
  const unreadable = added.faults ?? [];
  if (added.files.length + unreadable.length === 0) return bundledCatalog;
  const loaded = loadCatalog(overlay(bundled, added.files));
  if (loaded.catalog && unreadable.length === 0) return loaded.catalog;
  // A file that cannot be parsed also counts as missing, so only its own fault is reported.
  const faults = unreadable.length > 0 ? unreadable : loaded.faults;
  throw new InputError(faults.map((fault) => describeFinding(fault)[language]).join('\n'));
}

const readFile = fields({ path: text, text });

export function tariffTextsOf(given: unknown): TariffText[] {
  if (!Array.isArray(given)) throw new InputError('files must be a list of { path, text }.');
  return given.map((each, index) => {
    const file = readFile(each, `files[${index}]`);
    return {
      path: required(file.path, `files[${index}].path`).replaceAll('\\', '/'),
      text: required(file.text, `files[${index}].text`),
    };
  });
}

/** Catches `requests.map(bill)`, which passes an index in the catalog's place. */
export function checkedCatalog(given: Catalog): Catalog {
  if (!Array.isArray(Object(given).suppliers))
    throw new InputError('The second argument must be a catalog, or left out.');
  return given;
}
