import { useQueryClient } from '@tanstack/react-query';
import { readLocal, writeLocal } from '../../storage/local-store.ts';

/** What a staff member sets once on a device. None of it goes into a link's state or a file. */
export type SettingName = 'staff-name' | 'staff-contact' | 'public-address';

interface Settings {
  readonly read: (name: SettingName) => string;
  /** Whether the value was stored. */
  readonly write: (name: SettingName, value: string) => boolean;
}

/** What the browser will not store is held in the query cache, which "erase everything" also empties. */
export function useSettings(): Settings {
  const client = useQueryClient();
  return {
    read: (name) => client.getQueryData<string>(['setting', name]) ?? readLocal(name) ?? '',
    write: (name, value) => {
      const queryKey = ['setting', name];
      const stored = writeLocal(name, value);
      client.setQueryDefaults(queryKey, { gcTime: Infinity });
      if (stored) client.removeQueries({ queryKey });
      else client.setQueryData(queryKey, value);
      return stored;
    },
  };
}
