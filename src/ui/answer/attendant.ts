import { useSetting, useStaffMode } from '../state/settings.ts';

/** The name of the staff member who is with the household. Empty if there is none. */
export function useAttendant(): string {
  const name = useSetting('staff-name').trim();
  return useStaffMode() ? name : '';
}
