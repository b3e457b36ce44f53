import * as z from 'zod/mini';
import { pathOf, type TariffDocument } from '../catalog/files.ts';
import { KEY_PREFIX, localKeys, readLocal, removeLocal } from './local-store.ts';
import { parseRecord, sameData, setAside, writeRecord } from './records.ts';
import { soundTariffSchema } from './snapshot-schema.ts';

// Each document has its own key, so that neither two tabs nor one damaged record can harm the others.

const START = 'tariff:';

const recordSchema = z.object({ version: z.literal(1), document: soundTariffSchema });
const keyOf = (document: TariffDocument): string => START + pathOf(document);

function readTariff(key: string): TariffDocument[] {
  const document = parseRecord(recordSchema, readLocal(key) ?? '')?.document;
  return document && keyOf(document) === key ? [document] : [];
}

export const readTariffs = (): TariffDocument[] => localKeys(START).flatMap(readTariff);

const unreadableKeys = (): string[] => localKeys(START).filter((key) => readTariff(key).length === 0);

export const unreadableTariffs = (): string[] => unreadableKeys().flatMap((key) => readLocal(key) ?? []);

export function setAsideUnreadableTariffs(): void {
  for (const key of unreadableKeys()) if (setAside(readLocal(key) ?? '')) removeLocal(key);
}

/** Touches only the documents that this tab knows of, and says whether all of `after` is now stored. */
export function writeTariffs(before: readonly TariffDocument[], after: readonly TariffDocument[]): boolean {
  const kept = new Set(after.map(keyOf));
  for (const key of before.map(keyOf)) if (!kept.has(key)) removeLocal(key);
  return after
    .filter((document) => !sameData(readTariff(keyOf(document)), [document]))
    .map((document) => writeRecord(recordSchema, keyOf(document), { version: 1, document }))
    .every(Boolean);
}

/** The list after another tab changed the key that a `storage` event names. */
export function withStoredChange(
  tariffs: readonly TariffDocument[],
  storageKey: string | null,
): readonly TariffDocument[] {
  if (!storageKey?.startsWith(KEY_PREFIX + START)) return tariffs;
  const key = storageKey.slice(KEY_PREFIX.length);
  return [...tariffs.filter((document) => keyOf(document) !== key), ...readTariff(key)];
}
