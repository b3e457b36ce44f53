import bundled from 'virtual:tariffs';
import { InputError } from '../../api/request.ts';
import { catalogWith } from '../../api/tariffs.ts';
import type { Fault } from '../../catalog/fault.ts';
import { overlay, type TariffFile } from '../../catalog/files.ts';
import { loadCatalog } from '../../catalog/load.ts';
import { warningsOf, type AnyWarning } from '../../catalog/warnings.ts';
import { dayInJapan } from '../../engine/calendar.ts';
import type { Catalog } from '../../engine/tariff.ts';
import { describeFinding } from '../../i18n/catalog/faults.ts';
import { warningLine } from '../../i18n/catalog/report.ts';
import type { Language } from '../../i18n/text.ts';
import { UsageError } from '../command.ts';

export const LANG_OPTION = { lang: { type: 'string' } } as const;
export const LANG_HELP = '  --lang ja|en    the language of what is said about the tariffs; default en';

export function languageOf(given: string = 'en'): Language {
  if (given === 'ja' || given === 'en') return given;
  throw new UsageError(`--lang: "${given}" is not one of ja, en.`);
}

/** Like `catalogWith`, with the faults in the clerk's language. */
export function catalogIn(language: Language, added: { files: TariffFile[]; faults: Fault[] }): Catalog {
  const { catalog, faults } =
    added.faults.length > 0
      ? { catalog: undefined, faults: added.faults }
      : loadCatalog(overlay(bundled, added.files));
  if (!catalog) throw new InputError(faults.map((fault) => describeFinding(fault)[language]).join('\n'));
  return catalog;
}

export const warningsToday = (catalog: Catalog): AnyWarning[] =>
  warningsOf(catalog, catalogWith({ files: [] }), dayInJapan(Date.now()));

export function printWarnings(warnings: readonly AnyWarning[], language: Language): void {
  for (const warning of warnings) console.error(warningLine(warning)[language]);
}
