import type { Fault } from '../../catalog/fault.ts';
import { supplierOf, type TariffFile } from '../../catalog/files.ts';
import { loadCatalog, loadEntered } from '../../catalog/load.ts';
import type { Catalog } from '../../engine/tariff.ts';
import { useStanding } from './desk.tsx';
import { useFiles } from './files.ts';
import { lastOf } from './last-of.ts';

export interface Bundled {
  readonly files: readonly TariffFile[];
  readonly catalog: Catalog;
}

export interface Catalogs {
  readonly bundled: Bundled;
  /** The bundled one with the entered tariffs on top. */
  readonly catalog: Catalog;
  /** Why some entered tariffs were left out, if any were. */
  readonly faults: readonly Fault[];
}

const lastBundled = lastOf<Bundled>();
const lastCatalogs = lastOf<Catalogs>();

export const bundledOf = (files: readonly TariffFile[]): Bundled =>
  lastBundled([files], () => {
    const { catalog } = loadCatalog(files);
    if (!catalog) throw new Error('catalog.json does not pass the tariff check.');
    return { files, catalog };
  });

export function useCatalogs(): Catalogs {
  const bundled = bundledOf(useFiles());
  const { tariffs } = useStanding();
  return lastCatalogs([bundled, tariffs], () => {
    const { catalog, faults } =
      tariffs.length > 0 ? loadEntered(bundled.files, tariffs) : { ...bundled, faults: [] };
    // A fault leaves out its own supplier's entered tariffs, and no other's.
    const sound = tariffs.filter(
      (document) => !faults.some(({ path }) => path.startsWith(`${supplierOf(document)}/`)),
    );
    return {
      bundled,
      catalog: catalog ?? loadEntered(bundled.files, sound).catalog ?? bundled.catalog,
      faults,
    };
  });
}
