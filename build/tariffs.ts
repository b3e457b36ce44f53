import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { LISTING, listingOf } from '../src/catalog/listing.ts';
import { loadCatalog } from '../src/catalog/load.ts';
import { likelyTypos } from '../src/catalog/warnings.ts';
import { CATALOG, withMeta } from '../src/cli/site/release.ts';
import { readTariffFolder } from '../src/cli/tariff-folder.ts';
import { describeFinding } from '../src/i18n/catalog/faults.ts';
import { moduleOf } from './module-of.ts';

const FOLDER = fileURLToPath(new URL('../tariffs', import.meta.url));
const DECIMAL = fileURLToPath(new URL('../src/engine/decimal.ts', import.meta.url));

/** The tariff files as JSON. Throws, and so fails the build, if they do not pass the check. */
function checkedTariffs(): string {
  const { files, faults: unreadable } = readTariffFolder(FOLDER);
  const { catalog, faults } =
    unreadable.length > 0 ? { catalog: undefined, faults: unreadable } : loadCatalog(files);
  if (!catalog) {
    throw new Error(faults.map((fault) => `tariffs/${describeFinding(fault).en}`).join('\n'));
  }
  for (const warning of likelyTypos(catalog)) console.warn(`warning: tariffs/${describeFinding(warning).en}`);
  return JSON.stringify(files);
}

/** The bundler would bury the faults, which are the clerk's to mend, under its own stack trace. */
function checkedOrExit(): string {
  try {
    return checkedTariffs();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    return process.exit(1);
  }
}

/** One module has the files, for a user's own to be laid over. The other has the catalog ready made and checked. */
const MODULES = new Map<string, () => string>([
  ['virtual:tariffs', () => `export default JSON.parse(${JSON.stringify(checkedOrExit())});`],
  ['virtual:catalog', () => moduleOf(loadCatalog(JSON.parse(checkedOrExit())).catalog, DECIMAL)],
]);

/** Provides the tariffs as modules, which the package and the tests import. */
export function tariffsModule(): Plugin {
  return {
    name: 'tariffs-module',
    resolveId: (id) => (MODULES.has(id) ? `\0${id}` : undefined),
    load: (id) => (id.startsWith('\0') ? MODULES.get(id.slice(1))?.() : undefined),
  };
}

/** Provides the tariffs as a file that the page fetches, so that new prices leave its scripts as they are. */
export function tariffsAsset(): Plugin {
  return {
    name: 'tariffs-asset',
    transformIndexHtml: (html) =>
      withMeta(html, LISTING, JSON.stringify(listingOf(readTariffFolder(FOLDER).files))),
    configureServer(server): void {
      server.middlewares.use(`/${CATALOG}`, (_request, response) => {
        response.setHeader('Content-Type', 'application/json').end(checkedTariffs());
      });
    },
    // The tariffs are checked at the start, so that a fault stops the build before the last good one is emptied out.
    buildStart(): void {
      if (this.environment.mode !== 'build') return;
      this.emitFile({ type: 'asset', fileName: CATALOG, source: checkedOrExit() });
    },
  };
}
