import { localKeys, readLocal, writeLocal, type Area } from './local-store.ts';

const SET_ASIDE = 'unreadable:';

/** `crypto.randomUUID` is missing from a page that is served over plain HTTP. */
export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** JSON with its keys in order, so that equal data gives equal text. */
export function canonical(data: unknown): string {
  return JSON.stringify(data, (_key, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}

export const sameData = (a: unknown, b: unknown): boolean => a === b || canonical(a) === canonical(b);

/** A schema. It gives the value, or throws. */
interface Check<Value> {
  readonly parse: (data: unknown) => Value;
}

/** Gives nothing if the text is damaged or of another version. */
export function parseRecord<Value>(check: Check<Value>, text: string): Value | undefined {
  try {
    return check.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** The texts of records that could not be read. */
export const setAsideTexts = (): string[] => localKeys(SET_ASIDE).flatMap((key) => readLocal(key) ?? []);

/** Keeps the text where nothing writes over it, and says whether it could. */
export const setAside = (text: string): boolean =>
  setAsideTexts().includes(text) || writeLocal(SET_ASIDE + newId(), text);

/** Stores the record, and says whether it could. What it would replace is first set aside, if that cannot be read. */
export function writeRecord<Value>(check: Check<Value>, key: string, record: Value, area?: Area): boolean {
  const old = readLocal(key, area);
  const safe = !old || parseRecord(check, old) || setAside(old);
  return Boolean(safe) && writeLocal(key, JSON.stringify(record), area);
}
