import { QueryClient, queryOptions } from '@tanstack/react-query';
import type { TariffFile } from '../../catalog/files.ts';
import { loadCatalog } from '../../catalog/load.ts';
import type { Catalog } from '../../engine/tariff.ts';

export interface Bundled {
  readonly files: readonly TariffFile[];
  readonly catalog: Catalog;
}

async function fetchBundled(): Promise<Bundled> {
  const response = await fetch('./catalog.json');
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const files = (await response.json()) as TariffFile[];
  const { catalog } = loadCatalog(files);
  if (!catalog) throw new Error('The tariffs do not pass their check.');
  return { files, catalog };
}

export const BUNDLED_QUERY = queryOptions({
  queryKey: ['catalog'],
  queryFn: fetchBundled,
  staleTime: Infinity,
  structuralSharing: false,
});

/** Queries run offline too: the service worker or IndexedDB answers them. */
export function newQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: { networkMode: 'always', retry: 1, refetchOnReconnect: true },
      mutations: { networkMode: 'always' },
    },
  });
}
