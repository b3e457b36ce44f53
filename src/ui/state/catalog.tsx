import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { createContext, use, useMemo, type ReactElement, type ReactNode } from 'react';
import type { Fault } from '../../catalog/fault.ts';
import { fileOf, overlay, type TariffFile } from '../../catalog/files.ts';
import { loadCatalog } from '../../catalog/load.ts';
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
  /** Why the entered tariffs were left out, if they were. */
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
    const loaded = tariffs.length > 0 ? loadCatalog(overlay(bundled.files, tariffs.map(fileOf))) : undefined;
    return { bundled, catalog: loaded?.catalog ?? bundled.catalog, faults: loaded?.faults ?? [] };
  }, [bundled, tariffs]);
  return <CatalogContext value={catalogs}>{children}</CatalogContext>;
}

export const useCatalogs = (): Catalogs => provided(use(CatalogContext));
