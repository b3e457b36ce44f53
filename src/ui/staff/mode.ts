import { useLayoutEffect } from 'react';
import { writeSetting } from '../state/settings.ts';

/** Coming to any of the staff's screens turns their mode on. */
export function useStaffScreen(): void {
  useLayoutEffect(() => void writeSetting('staff-mode', 'on'), []);
}

/** Set by the menu's link, so that the list opens at once from there, and not after Back or a reload. */
export const askedFor = { list: false };
