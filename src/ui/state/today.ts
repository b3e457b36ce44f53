import { useSyncExternalStore } from 'react';
import { dayInJapan, type Day } from '../../engine/calendar.ts';

/** An installed page stays open for days, so the date is read again whenever it comes back into view. */
function subscribe(onChange: () => void): () => void {
  document.addEventListener('visibilitychange', onChange);
  return () => document.removeEventListener('visibilitychange', onChange);
}

export const useToday = (): Day => useSyncExternalStore(subscribe, () => dayInJapan(Date.now()));
