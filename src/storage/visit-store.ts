import { carriedOutBy, madeOf, mergePlanned, type PlannedMerge } from './planned.ts';
import { newId } from './records.ts';
import { transact, type Store } from './visit-database.ts';
import { mergeVisits, type Merge } from './visit-merge.ts';
import {
  newestFirst,
  newVisit,
  readVisit,
  revised,
  visitSchema,
  type Visit,
  type VisitContent,
  type VisitKey,
} from './visit.ts';

export interface VisitList {
  readonly visits: readonly Visit[];
  /** The other forms of visits that an import set aside, each under its visit's id. */
  readonly setAside: readonly Visit[];
  /** Records that are damaged or of a newer version, as they are stored. */
  readonly unreadable: readonly unknown[];
}

export interface Saved {
  readonly visit: Visit;
  /** Another tab had changed the visit, so this one was stored beside it. */
  readonly keptBoth: boolean;
}

/** A form of a visit that an import set aside is stored under this key. */
const asideKey = ({ id, revision }: VisitKey): IDBValidKey => ['aside', id, revision];

function visitAt(key: IDBValidKey, record: unknown): Visit | undefined {
  const visit = readVisit(record);
  return visit?.id === key ? visit : undefined;
}

async function recordsIn(
  store: Store<IDBTransactionMode>,
): Promise<VisitList & { readonly keys: IDBValidKey[] }> {
  const [keys, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
  const read = keys.map((key, index) => {
    const record = records[index];
    return Array.isArray(key)
      ? { record, aside: readVisit(record) }
      : { record, visit: visitAt(key, record) };
  });
  return {
    keys,
    visits: read.flatMap(({ visit }) => visit ?? []).sort(newestFirst),
    setAside: read.flatMap(({ aside }) => aside ?? []),
    unreadable: read.filter(({ visit, aside }) => !visit && !aside).map(({ record }) => record),
  };
}

/** Asks the browser not to evict our data. Saving goes on whatever it answers. */
function askToPersist(): void {
  navigator.storage?.persist?.().catch(() => false);
}

/** Staff may type a customer afresh without opening the planned visit, which then leaves the list. */
export async function listVisits(): Promise<VisitList> {
  const { visits, setAside, unreadable } = await transact('readonly', recordsIn);
  const isCarriedOut = carriedOutBy(visits);
  return { visits: visits.filter((visit) => !isCarriedOut(visit)), setAside, unreadable };
}

export const findVisit = async (id: string): Promise<Visit | undefined> =>
  visitAt(id, await transact('readonly', (store) => store.get(id)));

/** Saves over the visit `over` if it is only planned or nobody has changed it since, and as a new visit otherwise. */
export function saveVisit(content: VisitContent, over?: VisitKey): Promise<Saved> {
  askToPersist();
  return transact('readwrite', async (store) => {
    const stored = over && visitAt(over.id, await store.get(over.id));
    const unchanged = stored && (stored.planned !== undefined || stored.revision === over.revision);
    const visit = unchanged
      ? newVisit(revised(stored, content), Date.now(), stored)
      : newVisit(content, Date.now());
    await store.put(visit, visit.id);
    return { visit, keptBoth: Boolean(stored && !unchanged) };
  });
}

/** Saves a second call as a new visit. It takes over the first one's follow-up, which otherwise stays as it was. */
export function saveReturnVisit(first: VisitKey, content: VisitContent): Promise<Saved> {
  return transact('readwrite', async (store) => {
    const stored = visitAt(first.id, await store.get(first.id));
    if (stored?.followUp)
      await store.put(newVisit({ ...stored, followUp: undefined }, Date.now(), stored), stored.id);
    const visit = newVisit(content, Date.now());
    await store.put(visit, visit.id);
    return { visit, keptBoth: false };
  });
}

/** Gives the visit as it was last stored, for undoing. Its set-aside forms go with it. */
export function deleteVisit(visit: Visit): Promise<Visit> {
  return transact('readwrite', async (store) => {
    const stored = visitAt(visit.id, await store.get(visit.id));
    if (stored) await store.delete(visit.id);
    await store.delete(IDBKeyRange.bound(['aside', visit.id], ['aside', visit.id, []]));
    return stored ?? visit;
  });
}

/** Gives the visits that it deleted, for undoing. */
export function deletePlanned(): Promise<Visit[]> {
  return transact('readwrite', async (store) => {
    const planned = (await recordsIn(store)).visits.filter((visit) => visit.planned);
    await Promise.all(planned.map(({ id }) => store.delete(id)));
    return planned;
  });
}

export interface Imported extends Merge {
  readonly planned: PlannedMerge;
}

/** Takes in a file's visits, or those whose deletion is undone. A visit that was made takes a planned one's place. */
export function importVisits(given: readonly Visit[]): Promise<Imported> {
  askToPersist();
  return transact('readwrite', async (store) => {
    const { visits, keys } = await recordsIn(store);
    const incoming = given.map((visit) => visitSchema.parse(visit));
    const carriedOut = new Set<unknown>(
      visits.filter(carriedOutBy([...visits, ...incoming])).map(({ id }) => id),
    );
    const taken = keys.filter((key) => !carriedOut.has(key));
    const merge = mergeVisits(madeOf(visits), taken, madeOf(incoming));
    const made = [...merge.added, ...merge.forked, ...merge.updated];
    const planned = mergePlanned(
      [...visits.filter(({ id }) => !carriedOut.has(id)), ...made],
      [...taken, ...made.map(({ id }) => id)],
      incoming.filter((visit) => visit.planned),
    );
    await Promise.all([
      ...visits.filter(({ id }) => carriedOut.has(id)).map(({ id }) => store.delete(id)),
      ...[...made, ...planned.added, ...planned.updated].map((visit) => store.put(visit, visit.id)),
      ...merge.setAside.map((visit) => store.put(visit, asideKey(visit))),
    ]);
    return { ...merge, planned };
  });
}

/** A form that was set aside becomes a visit of its own, beside the one that replaced it. */
export function bringBack(aside: Visit): Promise<void> {
  return transact('readwrite', async (store) => {
    const id = newId();
    await store.add({ ...aside, id }, id);
    await store.delete(asideKey(aside));
  });
}

export const clearVisits = (): Promise<void> => transact('readwrite', (store) => store.clear());
