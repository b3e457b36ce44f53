import { existsSync, realpathSync } from 'node:fs';
import { warningsOf } from '../catalog/warnings.ts';
import { dayInJapan } from '../engine/calendar.ts';
import { describeFinding } from '../i18n/catalog/faults.ts';
import { parse, UsageError, type Command } from './command.ts';
import { writeSite } from './site/folder.ts';
import { PAGE, SITE_HELP, SITE_OPTIONS, siteFor } from './site/site.ts';

function run(args: string[]): void {
  const { out, ...options } = parse(args, { out: { type: 'string' }, ...SITE_OPTIONS }, 0).values;
  if (!out) throw new UsageError('--out is required.');
  const { site, catalog } = siteFor(options);
  if (existsSync(out) && realpathSync(out) === realpathSync(PAGE))
    throw new UsageError('--out: that is the page that exports are made from. Choose another folder.');
  writeSite(site, out);

  const warnings = warningsOf(catalog, dayInJapan(Date.now()));
  for (const warning of warnings) console.error(`warning: ${describeFinding(warning).en}`);
  const suppliers = catalog.suppliers.map(({ id }) => id).join(', ');
  console.log(`Wrote ${site.size} files to ${out}. Suppliers: ${suppliers}. Warnings: ${warnings.length}.`);
}

export const exportSite: Command = {
  summary: 'write the page as a static site, with your tariffs',
  help: `Usage: gas-kurabe export --out DIR [--tariffs DIR] [--only ID,...] [--public-url URL]

Checks the tariffs and writes a site for any static host. To update the site, export to the same folder again.

  --out DIR       a new or empty folder, or an earlier export; files that you added to that stay
${SITE_HELP}`,
  run,
};
