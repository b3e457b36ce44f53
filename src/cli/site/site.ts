import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import bundled from 'virtual:tariffs';
import { InputError } from '../../api/request.ts';
import { catalogWith } from '../../api/tariffs.ts';
import { overlay } from '../../catalog/files.ts';
import { LISTING, listingOf } from '../../catalog/listing.ts';
import { withoutSellers } from '../../catalog/sellers.ts';
import type { Catalog } from '../../engine/tariff.ts';
import type { Language } from '../../i18n/text.ts';
import { LONGEST_ADDRESS, readAddress } from '../../storage/link/address.ts';
import { TARIFFS_HELP, tariffsIn, UsageError } from '../command.ts';
import { LANG_HELP, LANG_OPTION, languageOf } from './findings.ts';
import { CATALOG, INDEX, readSite, released, textOf, withMeta, withTexts, type Site } from './release.ts';

/** The built page, seen from dist/node/cli.js, which this file is bundled into. */
export const PAGE = join(dirname(fileURLToPath(import.meta.url)), '../page');

export const SITE_OPTIONS = {
  only: { type: 'string' },
  'with-sellers': { type: 'boolean' },
  operator: { type: 'string' },
  'public-url': { type: 'string' },
  ...LANG_OPTION,
} as const;

export const SITE_HELP = `${TARIFFS_HELP}
  --only ID,...   keep only these suppliers, and only the plans that they sell themselves
  --with-sellers  with --only, keep other sellers' plans too
  --operator NAME your company's name, shown in place of "not the supplier's own"
  --public-url URL
                  the address that links and QR codes carry
${LANG_HELP}`;

const LONGEST_OPERATOR = 60;

interface SiteOptions {
  readonly tariffs?: string;
  readonly only?: string;
  readonly 'with-sellers'?: boolean;
  readonly operator?: string;
  readonly 'public-url'?: string;
  readonly lang?: string;
}

function publicAddress(typed: string): string {
  const address = readAddress(typed);
  if (!address) {
    throw new UsageError(
      `--public-url: "${typed}" is not an address such as https://example.com/gas/, with no password.`,
    );
  }
  if (address.length > LONGEST_ADDRESS)
    throw new UsageError(`--public-url: the address is longer than ${LONGEST_ADDRESS} characters.`);
  if (/[?#]/.test(typed)) console.error(`warning: --public-url: links will carry only ${address}`);
  return address;
}

function operatorName(typed: string): string {
  const name = typed.replace(/\s+/g, ' ').trim();
  if (name && name.length <= LONGEST_OPERATOR) return name;
  throw new UsageError(`--operator: give your company's name, in up to ${LONGEST_OPERATOR} characters.`);
}

function withOnly(catalog: Catalog, { only, tariffs, 'with-sellers': withSellers }: SiteOptions): Catalog {
  if (only === undefined) return catalog;
  const known = catalog.suppliers.map(({ id }) => id);
  const wanted = only.split(',').map((id) => id.trim());
  const unknown = wanted.find((id) => !known.includes(id));
  if (unknown !== undefined) {
    const hint = tariffs !== undefined ? '' : ' For a supplier of your own, add --tariffs DIR.';
    throw new UsageError(`--only: Unknown supplier "${unknown}". Choose from ${known.join(', ')}.${hint}`);
  }
  const suppliers = catalog.suppliers.filter(({ id }) => wanted.includes(id));
  return { ...catalog, suppliers: withSellers ? suppliers : suppliers.map(withoutSellers) };
}

/** The built page with these tariffs and this address, as a release of its own. */
export function siteFor(options: SiteOptions): { site: Site; catalog: Catalog; language: Language } {
  const { tariffs, operator, 'public-url': url, lang } = options;
  const language = languageOf(lang);
  const metas = {
    ...(url !== undefined && { 'public-url': publicAddress(url) }),
    ...(operator !== undefined && { operator: operatorName(operator) }),
  };
  const added = tariffsIn(tariffs);
  const catalog = withOnly(catalogWith(added, language), options);
  const kept = [
    'national/',
    ...catalog.suppliers.flatMap(({ id, plans }) => [
      `${id}/supplier.yaml`,
      ...plans.map((plan) => `${id}/${plan.id}/`),
    ]),
  ];
  const files = overlay(bundled, added.files).filter(({ path }) => kept.some((at) => path.startsWith(at)));

  if (!existsSync(PAGE)) throw new InputError('The page is not built. Run "npm run build".');
  const page = readSite(PAGE);
  const changed = {
    [CATALOG]: JSON.stringify(files),
    [INDEX]: Object.entries({ ...metas, [LISTING]: JSON.stringify(listingOf(files)) }).reduce(
      (html, meta) => withMeta(html, ...meta),
      textOf(page, INDEX),
    ),
  };
  return { site: released(withTexts(page, changed)), catalog, language };
}
