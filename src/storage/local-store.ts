// Web storage throws when it is blocked or full, even on being named. The page must go on without it.

/** Every key of ours starts with this, since other apps may share the host. */
export const KEY_PREFIX = 'gas-kurabe:';

/** The session's storage belongs to one tab. */
export type Area = 'localStorage' | 'sessionStorage';

/** Gives what `act` gives, or nothing if the storage refuses. */
export function withStorage<Value>(area: Area, act: (storage: Storage) => Value): Value | undefined {
  try {
    return act(globalThis[area]);
  } catch {
    return undefined;
  }
}

export function readLocal(key: string, area: Area = 'localStorage'): string | undefined {
  return withStorage(area, (storage) => storage.getItem(KEY_PREFIX + key)) ?? undefined;
}

/** Stores the value, and says whether it could. */
export function writeLocal(key: string, value: string, area: Area = 'localStorage'): boolean {
  const stored = withStorage(area, (storage) => {
    storage.setItem(KEY_PREFIX + key, value);
    return true;
  });
  return stored ?? false;
}

export function removeLocal(key: string, area: Area = 'localStorage'): void {
  withStorage(area, (storage) => storage.removeItem(KEY_PREFIX + key));
}

/** Our keys that start so, in order and without `KEY_PREFIX`. */
export function localKeys(start: string, area: Area = 'localStorage'): string[] {
  return (withStorage(area, Object.keys) ?? [])
    .filter((key) => key.startsWith(KEY_PREFIX + start))
    .map((key) => key.slice(KEY_PREFIX.length))
    .sort();
}

export function clearLocal(area: Area): void {
  for (const key of localKeys('', area)) removeLocal(key, area);
}
