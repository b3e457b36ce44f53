import { useLayoutEffect } from 'react';
import { writeSetting } from '../state/settings.ts';

/** Coming to any of the staff's screens turns their mode on. */
export function useStaffScreen(): void {
  useLayoutEffect(() => void writeSetting('staff-mode', 'on'), []);
}

/** `list` is set by the menu's link, so that the list opens at once from there. `before`: Back could now return to it. */
export const askedFor = { list: false, before: false };
