import { createContext, use, useMemo, type ReactElement, type ReactNode } from 'react';
import type { Fault } from '../../catalog/fault.ts';
import { supplierOf } from '../../catalog/files.ts';
import { loadEntered } from '../../catalog/load.ts';
import type { Catalog } from '../../engine/tariff.ts';
import { provided } from './provided.ts';
import type { Bundled } from './bundled.ts';
import { useSnapshot } from './desk.tsx';

export interface Catalogs {
  readonly bundled: Bundled;
  /** The bundled one with the entered tariffs on top. */
  readonly catalog: Catalog;
  /** Why some entered tariffs were left out, if any were. */
  readonly faults: readonly Fault[];
}

const CatalogContext = createContext<Catalogs | undefined>(undefined);

export function CatalogProvider({
  bundled,
  children,
}: {
  readonly bundled: Bundled;
  readonly children: ReactNode;
}): ReactElement {
  const { tariffs } = useSnapshot();
  const catalogs = useMemo((): Catalogs => {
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
  }, [bundled, tariffs]);
  return <CatalogContext value={catalogs}>{children}</CatalogContext>;
}

export const useCatalogs = (): Catalogs => provided(use(CatalogContext));
