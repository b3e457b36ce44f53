import { existsSync, realpathSync } from 'node:fs';
import { newestMonth } from '../catalog/newest-month.ts';
import { exportedLine, newestMonthLines } from '../i18n/catalog/report.ts';
import { parse, UsageError, type Command } from './command.ts';
import { printWarnings, warningsToday } from './site/findings.ts';
import { writeSite } from './site/folder.ts';
import { PAGE, SITE_HELP, SITE_OPTIONS, siteFor } from './site/site.ts';

function run(args: string[]): void {
  const { out, ...options } = parse(args, { out: { type: 'string' }, ...SITE_OPTIONS }, 0).values;
  if (!out) throw new UsageError('--out is required.');
  const { site, catalog, language } = siteFor(options);
  if (existsSync(out) && realpathSync(out) === realpathSync(PAGE))
    throw new UsageError('--out: that is the page that exports are made from. Choose another folder.');
  writeSite(site, out);

  for (const line of newestMonthLines(newestMonth(catalog))) console.log(line[language]);
  const warnings = warningsToday(catalog);
  printWarnings(warnings, language);
  const suppliers = catalog.suppliers.map(({ id }) => id);
  console.log(exportedLine(site.size, out, suppliers, warnings.length)[language]);
}

export const exportSite: Command = {
  summary: 'write the page as a static site, with your tariffs',
  help: `Usage: gas-kurabe export --out DIR [--tariffs DIR] [--only ID,...] [--public-url URL] [--lang ja|en]

Checks the tariffs and writes a site for any static host. To update the site, export to the same folder again.
Prints the newest month's subsidy and general unit prices, to hold against your own notice.

  --out DIR       a new or empty folder, or an earlier export; files that you added to that stay
${SITE_HELP}`,
  run,
};
