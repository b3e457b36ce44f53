// localStorage throws when it is blocked or full, even on being named. The page must go on without it.

/** Every key of ours starts with this, since other apps may share the host. */
export const KEY_PREFIX = 'gas-kurabe:';

export function readLocal(key: string): string | undefined {
  try {
    return localStorage.getItem(KEY_PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Whether the value was stored. */
export function writeLocal(key: string, value: string): boolean {
  try {
    localStorage.setItem(KEY_PREFIX + key, value);
    return true;
  } catch {
    return false;
  }
}
