import { readLocal, writeLocal } from './local-store.ts';

/** What a staff member sets once on a device. None of it goes into a link's state or a file. */
export type SettingName = 'staff-name' | 'staff-contact' | 'public-address';

export const LONGEST_NAME = 60;
export const LONGEST_CONTACT = 100;

/** What the browser would not store still holds until the page is closed. */
const unstored = new Map<SettingName, string>();

export const readSetting = (name: SettingName): string => unstored.get(name) ?? readLocal(name) ?? '';

/** Whether the value was stored. */
export function writeSetting(name: SettingName, value: string): boolean {
  const stored = writeLocal(name, value);
  if (stored) unstored.delete(name);
  else unstored.set(name, value);
  return stored;
}
