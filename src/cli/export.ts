import { existsSync, realpathSync } from 'node:fs';
import { InputError } from '../api/request.ts';
import { newestMonth } from '../catalog/newest-month.ts';
import { isImpossible } from '../catalog/warnings.ts';
import { exportedLine, newestMonthLines, refusedLines } from '../i18n/catalog/report.ts';
import { parse, UsageError, type Command } from './command.ts';
import { printWarnings, warningsToday } from './site/findings.ts';
import { writeSite } from './site/folder.ts';
import { PAGE, SITE_HELP, SITE_OPTIONS, siteFor } from './site/site.ts';

const OPTIONS = { out: { type: 'string' }, 'allow-unusual': { type: 'boolean' }, ...SITE_OPTIONS } as const;

function run(args: string[]): void {
  const { out, 'allow-unusual': allowed, ...options } = parse(args, OPTIONS, 0).values;
  if (!out) throw new UsageError('--out is required.');
  const { site, catalog, language } = siteFor(options);
  if (existsSync(out) && realpathSync(out) === realpathSync(PAGE))
    throw new UsageError('--out: that is the page that exports are made from. Choose another folder.');
  const warnings = warningsToday(catalog);
  const impossible = allowed ? [] : warnings.filter(isImpossible);
  if (impossible.length > 0) throw new InputError(refusedLines(impossible)[language]);
  writeSite(site, out);

  for (const line of newestMonthLines(newestMonth(catalog))) console.log(line[language]);
  printWarnings(warnings, language);
  const suppliers = catalog.suppliers.map(({ id }) => id);
  console.log(exportedLine(site.size, out, suppliers, warnings.length)[language]);
}

export const exportSite: Command = {
  summary: 'write the page as a static site, with your tariffs',
  help: `Usage: gas-kurabe export --out DIR [--tariffs DIR] [--only ID,...] [--with-sellers] [--operator NAME]
                        [--public-url URL] [--allow-unusual] [--lang ja|en]

Checks the tariffs and writes a site for any static host. To update the site, export to the same folder again.
Prints the newest month's subsidy and general unit prices, to hold against your own notice.

  --out DIR       a new or empty folder, or an earlier export; files that you added to that stay
  --allow-unusual export even with a figure far outside any that we know, which otherwise stops it
${SITE_HELP}`,
  run,
};
