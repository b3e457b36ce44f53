import { useQueryClient, skipToken, useMutation, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Visit } from '../../storage/visit.ts';
import { findVisit, listVisits, type VisitList } from '../../storage/visit-store.ts';

const VISITS = 'visits';
// Nothing outlives the part that shows it. Coming back to the tab reads again what another tab changed.
const FRESH = { gcTime: 0, retry: false, structuralSharing: false } as const;

export const useVisitList = (enabled: boolean = true): UseQueryResult<VisitList> =>
  useQuery({ ...FRESH, queryKey: [VISITS], queryFn: listVisits, enabled });

/** The data is null once the visit is gone. */
export function useVisit(id: string | undefined): UseQueryResult<Visit | null> {
  return useQuery({
    ...FRESH,
    queryKey: [VISITS, id ?? null],
    queryFn: id === undefined ? skipToken : async () => (await findVisit(id)) ?? null,
  });
}

/** Runs any work that changes the stored visits, and reads them again afterwards. */
export function useVisitChange(): {
  readonly error: Error | null;
  readonly isPending: boolean;
  readonly reread: () => Promise<void>;
  readonly run: (work: () => Promise<void>) => void;
} {
  const client = useQueryClient();
  const reread = (): Promise<void> => client.invalidateQueries({ queryKey: [VISITS] });
  const { mutate, error, isPending } = useMutation({
    gcTime: 0,
    mutationFn: (work: () => Promise<void>) => work(),
    onSettled: () => void reread(),
  });
  // A double tap must not save twice.
  return { error, isPending, reread, run: (work) => client.isMutating() === 0 && mutate(work) };
}
