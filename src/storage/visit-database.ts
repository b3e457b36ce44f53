import { openDB, type DBSchema, type IDBPObjectStore } from 'idb';

interface Schema extends DBSchema {
  visits: { key: IDBValidKey; value: unknown };
}

export type Store<Mode extends IDBTransactionMode> = IDBPObjectStore<Schema, ['visits'], 'visits', Mode>;

/**
 * Does all of the work or none of it, with no other tab in between. The work must await each of its requests.
 * Each call has a connection of its own, because browsers close those that are kept, as when a tablet sleeps.
 */
export async function transact<Mode extends IDBTransactionMode, Result>(
  mode: Mode,
  work: (store: Store<Mode>) => Promise<Result>,
): Promise<Result> {
  const database = await openDB<Schema>('gas-kurabe', undefined, {
    upgrade: (created) => created.createObjectStore('visits'),
  });
  try {
    const transaction = database.transaction('visits', mode);
    const working = work(transaction.store).catch((error: unknown) => {
      // A request that fails ends the transaction by itself, and a second abort would throw.
      try {
        transaction.abort();
      } catch {}
      throw error;
    });
    // WebKit reports full storage on the request and Chromium on the transaction. The other only says "aborted".
    const [worked, committed] = await Promise.allSettled([working, transaction.done]);
    if (worked.status === 'rejected') throw transaction.error ?? worked.reason;
    if (committed.status === 'rejected') throw committed.reason;
    return worked.value;
  } finally {
    database.close();
  }
}
