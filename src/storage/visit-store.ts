import type { VisitKey } from './desk.ts';
import { transact, type Store } from './visit-database.ts';
import {
  newestFirst,
  newVisit,
  readVisit,
  revised,
  visitsToAdd,
  type Visit,
  type VisitContent,
} from './visit.ts';

export interface VisitList {
  readonly visits: readonly Visit[];
  /** Records that are damaged or of a newer version, as they are stored. */
  readonly unreadable: readonly unknown[];
}

export interface Saved {
  readonly visit: Visit;
  /** Another tab had changed the visit, so this one was stored beside it. */
  readonly keptBoth: boolean;
}

function visitAt(key: IDBValidKey, record: unknown): Visit | undefined {
  const visit = readVisit(record);
  return visit?.id === key ? visit : undefined;
}

async function recordsIn(
  store: Store<IDBTransactionMode>,
): Promise<{ key: IDBValidKey; record: unknown; visit?: Visit }[]> {
  const [keys, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return keys.map((key, index) => ({ key, record: records[index], visit: visitAt(key, records[index]) }));
}

/** Asks the browser not to evict our data. Saving goes on whatever it answers. */
function askToPersist(): void {
  navigator.storage?.persist?.().catch(() => false);
}

export async function listVisits(): Promise<VisitList> {
  const read = await transact('readonly', recordsIn);
  return {
    visits: read.flatMap(({ visit }) => visit ?? []).sort(newestFirst),
    unreadable: read.filter(({ visit }) => !visit).map(({ record }) => record),
  };
}

export const findVisit = async (id: string): Promise<Visit | undefined> =>
  visitAt(id, await transact('readonly', (store) => store.get(id)));

/** Saves over the visit `over` if nobody has changed it since, and as a new visit otherwise. */
export function saveVisit(content: VisitContent, over?: VisitKey): Promise<Saved> {
  askToPersist();
  return transact('readwrite', async (store) => {
    const stored = over && visitAt(over.id, await store.get(over.id));
    const unchanged = stored && stored.revision === over.revision;
    const visit = unchanged
      ? newVisit(revised(stored, content), Date.now(), stored.id)
      : newVisit(content, Date.now());
    await store.put(visit, visit.id);
    return { visit, keptBoth: Boolean(stored && !unchanged) };
  });
}

/** The visit as it was last stored, for undoing. */
export function deleteVisit(visit: Visit): Promise<Visit> {
  return transact('readwrite', async (store) => {
    const stored = visitAt(visit.id, await store.get(visit.id));
    if (stored) await store.delete(visit.id);
    return stored ?? visit;
  });
}

/** Replaces nothing. Gives the number that were not here yet. */
export function addVisits(incoming: readonly Visit[]): Promise<number> {
  askToPersist();
  return transact('readwrite', async (store) => {
    const read = await recordsIn(store);
    const here = read.flatMap(({ visit }) => visit ?? []);
    const added = visitsToAdd(
      here,
      read.map(({ key }) => key),
      incoming,
    );
    for (const visit of added) await store.add(visit, visit.id);
    return added.length;
  });
}

export const clearVisits = (): Promise<void> => transact('readwrite', (store) => store.clear());
