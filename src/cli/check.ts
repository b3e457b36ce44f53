import { warningsOf } from '../catalog/warnings.ts';
import { catalogWith } from '../api/tariffs.ts';
import { dayInJapan } from '../engine/calendar.ts';
import { describeFinding } from '../i18n/catalog/faults.ts';
import { parse, TARIFFS_HELP, tariffsIn, type Command } from './command.ts';

function run(args: string[]): void {
  const { values, positionals } = parse(args, {}, 1);
  const folders = [values.tariffs, positionals[0]].map(tariffsIn);
  const files = folders.flatMap((folder) => folder.files);
  const catalog = catalogWith({ files, faults: folders.flatMap((folder) => folder.faults) });

  const given = new Set(files.map((file) => file.path));
  const warnings = warningsOf(catalog, dayInJapan(Date.now())).filter(
    ({ path }) => given.size === 0 || given.has(path),
  );
  for (const warning of warnings) console.error(`warning: ${describeFinding(warning).en}`);
  const checked = given.size === 0 ? 'The bundled tariffs are valid' : `Valid files: ${given.size}`;
  console.log(`${checked}. Warnings: ${warnings.length}.`);
}

export const check: Command = {
  summary: 'validate tariff files',
  help: `Usage: gas-kurabe check [DIR] [--tariffs DIR]

Validates the tariff files in DIR, or the bundled ones, and names the file, the field and the fault.
DIR is laid out like tariffs/ and need only hold what it adds or overrides.
Warnings, of likely typing slips and of data that is going stale, leave the exit status at 0.

${TARIFFS_HELP}`,
  run,
};
