import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { createContext, use, useMemo, type ReactElement, type ReactNode } from 'react';
import type { Fault } from '../../catalog/fault.ts';
import { fileOf, overlay, supplierOf, type TariffDocument, type TariffFile } from '../../catalog/files.ts';
import { loadCatalog, type Loaded } from '../../catalog/load.ts';
import type { Catalog } from '../../engine/tariff.ts';
import { provided } from './provided.ts';
import { useWorkspace } from './workspace.tsx';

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

async function fetchBundled(): Promise<Bundled> {
  const response = await fetch('./catalog.json');
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const files = (await response.json()) as TariffFile[];
  const { catalog } = loadCatalog(files);
  if (!catalog) throw new Error('The tariffs do not pass their check.');
  return { files, catalog };
}

export function useBundledQuery(): UseQueryResult<Bundled> {
  return useQuery({
    queryKey: ['catalog'],
    queryFn: fetchBundled,
    staleTime: Infinity,
    structuralSharing: false,
  });
}

const CatalogContext = createContext<Catalogs | undefined>(undefined);

export function CatalogProvider({
  bundled,
  children,
}: {
  readonly bundled: Bundled;
  readonly children: ReactNode;
}): ReactElement {
  const { tariffs } = useWorkspace();
  const catalogs = useMemo((): Catalogs => {
    const load = (documents: readonly TariffDocument[]): Loaded =>
      loadCatalog(overlay(bundled.files, documents.map(fileOf)));
    const { catalog, faults } = tariffs.length > 0 ? load(tariffs) : { ...bundled, faults: [] };
    // A fault leaves out its own supplier's entered tariffs, and no other's.
    const sound = tariffs.filter(
      (document) => !faults.some(({ path }) => path.startsWith(`${supplierOf(document)}/`)),
    );
    return { bundled, catalog: catalog ?? load(sound).catalog ?? bundled.catalog, faults };
  }, [bundled, tariffs]);
  return <CatalogContext value={catalogs}>{children}</CatalogContext>;
}

export const useCatalogs = (): Catalogs => provided(use(CatalogContext));
