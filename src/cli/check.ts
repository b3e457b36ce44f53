import { catalogWith } from '../api/tariffs.ts';
import { filesOf } from '../catalog/warnings.ts';
import { checkedLine } from '../i18n/catalog/report.ts';
import { parse, TARIFFS_HELP, tariffsIn, type Command } from './command.ts';
import { LANG_HELP, LANG_OPTION, languageOf, printWarnings, warningsToday } from './site/findings.ts';

function run(args: string[]): void {
  const { values, positionals } = parse(args, LANG_OPTION, 1);
  const language = languageOf(values.lang);
  const folders = [values.tariffs, positionals[0]].map(tariffsIn);
  const files = folders.flatMap((folder) => folder.files);
  const catalog = catalogWith({ files, faults: folders.flatMap((folder) => folder.faults) }, language);

  const given = new Set(files.map((file) => file.path));
  const warnings = warningsToday(catalog).filter(
    (warning) => given.size === 0 || filesOf(warning).some((path) => given.has(path)),
  );
  printWarnings(warnings, language);
  console.log(checkedLine(given.size, warnings.length)[language]);
}

export const check: Command = {
  summary: 'validate tariff files',
  help: `Usage: gas-kurabe check [DIR] [--tariffs DIR] [--lang ja|en]

Validates the tariff files in DIR, or the bundled ones, and names the file, the field and the fault.
DIR is laid out like tariffs/ and need only hold what it adds or overrides.
Warnings, of likely typos and of data that is going stale, leave the exit status at 0.

${TARIFFS_HELP}
${LANG_HELP}`,
  run,
};
