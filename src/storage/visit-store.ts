import { clear, createStore, entries, get, promisifyRequest } from 'idb-keyval';
import type { VisitKey } from './desk.ts';
import {
  newestFirst,
  newVisit,
  readVisit,
  revised,
  visitsToAdd,
  type Visit,
  type VisitContent,
} from './visit.ts';

const database = createStore('gas-kurabe', 'visits');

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

/** All of the work or none of it, with no other tab in between. */
function transact<Result>(work: (store: IDBObjectStore) => Promise<Result>): Promise<Result> {
  return database('readwrite', async (store) => {
    const working = work(store).catch((error: unknown) => {
      if (!store.transaction.error) store.transaction.abort();
      throw error;
    });
    const [result] = await Promise.all([working, promisifyRequest(store.transaction)]);
    return result;
  });
}

/** Asks the browser not to evict our data. Saving goes on whatever it answers. */
function askToPersist(): void {
  navigator.storage?.persist?.().catch(() => false);
}

export async function listVisits(): Promise<VisitList> {
  const read = (await entries<IDBValidKey, unknown>(database)).map(([key, record]) => ({
    record,
    visit: visitAt(key, record),
  }));
  return {
    visits: read.flatMap(({ visit }) => visit ?? []).sort(newestFirst),
    unreadable: read.filter(({ visit }) => !visit).map(({ record }) => record),
  };
}

export const findVisit = async (id: string): Promise<Visit | undefined> =>
  visitAt(id, await get(id, database));

/** Saves over the visit `over` if nobody has changed it since, and as a new visit otherwise. */
export function saveVisit(content: VisitContent, over?: VisitKey): Promise<Saved> {
  askToPersist();
  return transact(async (store) => {
    const stored = over && visitAt(over.id, await promisifyRequest<unknown>(store.get(over.id)));
    const unchanged = stored && stored.revision === over.revision;
    const visit = unchanged
      ? newVisit(revised(stored, content), Date.now(), stored.id)
      : newVisit(content, Date.now());
    store.put(visit, visit.id);
    return { visit, keptBoth: Boolean(stored && !unchanged) };
  });
}

/** The visit as it was last stored, for undoing. */
export function deleteVisit(visit: Visit): Promise<Visit> {
  return transact(async (store) => {
    const stored = visitAt(visit.id, await promisifyRequest<unknown>(store.get(visit.id)));
    if (stored) store.delete(visit.id);
    return stored ?? visit;
  });
}

/** Replaces nothing. Gives the number that were not here yet. */
export function addVisits(incoming: readonly Visit[]): Promise<number> {
  askToPersist();
  return transact(async (store) => {
    const [ids, records] = await Promise.all([
      promisifyRequest(store.getAllKeys()),
      promisifyRequest<unknown[]>(store.getAll()),
    ]);
    const here = ids.flatMap((id, index) => visitAt(id, records[index]) ?? []);
    const added = visitsToAdd(here, ids, incoming);
    for (const visit of added) store.add(visit, visit.id);
    return added.length;
  });
}

export const clearVisits = async (): Promise<void> => clear(database);
