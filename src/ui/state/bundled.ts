import type { TariffFile } from '../../catalog/files.ts';
import { loadCatalog } from '../../catalog/load.ts';
import type { Catalog } from '../../engine/tariff.ts';

export interface Bundled {
  readonly files: readonly TariffFile[];
  readonly catalog: Catalog;
}

/** Nothing, if the tariffs cannot be had or do not pass their check. */
export async function fetchBundled(): Promise<Bundled | undefined> {
  try {
    const files = (await (await fetch('./catalog.json')).json()) as TariffFile[];
    const { catalog } = loadCatalog(files);
    return catalog && { files, catalog };
  } catch {
    return undefined;
  }
}
