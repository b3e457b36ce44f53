import { QueryClient, queryOptions } from '@tanstack/react-query';
import { useMemo } from 'react';
import { fileOf, type TariffFile } from '../../catalog/files.ts';
import { LISTING, listingOf, type Listed } from '../../catalog/listing.ts';
import { enteredTariffs } from '../../storage/draft.ts';
import { useAppState } from './hooks.ts';

// What the site brings, as against what the user typed.

/** What the build or an export wrote into index.html. */
export const metaContent = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;

/** Who runs this site, if its export named them. */
export const siteOperator = (): string | undefined => metaContent('operator');

/** The service worker and IndexedDB both answer with no network, so nothing waits for one. */
export const createQueryClient = (): QueryClient =>
  new QueryClient({
    defaultOptions: { queries: { networkMode: 'always' }, mutations: { networkMode: 'always' } },
  });

async function fetchTariffs(): Promise<readonly TariffFile[]> {
  const response = await fetch('./catalog.json');
  if (!response.ok) throw new Error(`catalog.json gave ${response.status}.`);
  const files = (await response.json()) as TariffFile[];
  if (listingOf(files).length === 0) throw new Error('catalog.json holds no supplier.');
  return files;
}

/** The bundled tariffs. They were checked when the site was built, and change only with a new release. */
export const TARIFFS_QUERY = queryOptions({
  queryKey: ['tariffs'],
  queryFn: fetchTariffs,
  staleTime: Infinity,
  retry: 2,
});

/** The site's own suppliers. index.html lists them, so that the first question need not wait for the tariffs. */
const useSiteListing = (): readonly Listed[] =>
  useMemo(() => JSON.parse(metaContent(LISTING) ?? '[]') as Listed[], []);

/** The site's suppliers, and after them those that were entered. */
export function useListing(): readonly Listed[] {
  const site = useSiteListing();
  const own = useAppState(({ tariffs }) => tariffs);
  const borrowed = useAppState(({ draft }) => draft.visit?.borrowed);
  const received = useAppState(({ draft }) => draft.origin?.tariffs);
  return useMemo(() => {
    const entered = listingOf(enteredTariffs(own, borrowed, received).map(fileOf));
    return [...new Map([...site, ...entered].map((supplier) => [supplier.id, supplier])).values()];
  }, [site, own, borrowed, received]);
}
