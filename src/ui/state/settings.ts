import { useSyncExternalStore } from 'react';
import { readLocal, writeLocal } from '../../storage/local-store.ts';

/** What a staff member sets once on a device. None of it goes into a link's state or a file. */
export type SettingName = 'staff-mode' | 'staff-name' | 'staff-contact' | 'public-address';

/** What the browser would not store. */
const unstored = new Map<SettingName, string>();
const listeners = new Set<() => void>();

const tell = (): void => listeners.forEach((listener) => listener());
export const readSetting = (name: SettingName): string => unstored.get(name) ?? readLocal(name) ?? '';

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Whether the value was stored. */
export function writeSetting(name: SettingName, value: string): boolean {
  const stored = writeLocal(name, value);
  if (stored) unstored.delete(name);
  else unstored.set(name, value);
  tell();
  return stored;
}

export function forgetSettings(): void {
  unstored.clear();
  tell();
}

export const useSetting = (name: SettingName): string =>
  useSyncExternalStore(subscribe, () => readSetting(name));

/** Until it is set, a device with a staff member's name is taken to be theirs. */
export function useStaffMode(): boolean {
  const [mode, name] = [useSetting('staff-mode'), useSetting('staff-name')];
  return mode ? mode === 'on' : name.trim() !== '';
}
