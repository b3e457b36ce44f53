import type { Desk } from '../../visits/desk.ts';
import { BLANK_DRAFT, erasedMeanwhile, resumeDraft, writeDraft } from '../../visits/draft.ts';
import { clearLocal, KEY_PREFIX } from '../../visits/local-store.ts';
import { readTariffs, unreadableTariffs, withStoredChange, writeTariffs } from '../../visits/tariff-store.ts';

/** What is wrong with the device's storage. */
export interface Troubles {
  readonly draftUnstored?: boolean;
  readonly tariffsUnstored?: boolean;
  readonly draftUnreadable?: boolean;
  readonly tariffsUnreadable?: boolean;
}

export interface DeskState {
  readonly desk: Desk;
  readonly troubles: Troubles;
  /** How often everything was erased while this page was open. */
  readonly erasures: number;
}

export interface DeskStore {
  readonly get: () => DeskState;
  readonly subscribe: (listener: () => void) => () => void;
  /** Stores the change before it returns, so that a tab may be killed at any moment. */
  readonly change: (next: (desk: Desk) => Desk) => DeskState;
  /** Makes this tab and every other drop what they hold. */
  readonly forgetEverywhere: () => void;
  /** Follows other tabs until the returned function is called. */
  readonly connect: () => () => void;
}

/** Takes a received link out of the address, so that a reload does not bring it back. */
export function dropFragment(): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
}

export function createDeskStore(onForget: () => void): DeskStore {
  const listeners = new Set<() => void>();
  const { draft, unreadable } = resumeDraft();
  let channel: BroadcastChannel | undefined;
  let state: DeskState = {
    desk: { draft, tariffs: readTariffs(), generation: 0 },
    troubles: { draftUnreadable: unreadable, tariffsUnreadable: unreadableTariffs().length > 0 },
    erasures: 0,
  };

  const set = (next: DeskState): DeskState => {
    state = next;
    for (const listener of listeners) listener();
    return state;
  };

  const forget = (): DeskState => {
    clearLocal('sessionStorage');
    dropFragment();
    onForget();
    const desk = { draft: BLANK_DRAFT, tariffs: readTariffs(), generation: state.desk.generation + 1 };
    return set({ desk, troubles: {}, erasures: state.erasures + 1 });
  };

  return {
    get: () => state,
    subscribe: (listener) => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    change: (next) => {
      if (erasedMeanwhile()) return forget();
      const before = state.desk;
      const desk = next(before);
      const troubles = {
        ...state.troubles,
        ...(desk.draft !== before.draft && { draftUnstored: !writeDraft(desk.draft) }),
        ...(desk.tariffs !== before.tariffs && {
          tariffsUnstored: !writeTariffs(before.tariffs, desk.tariffs),
        }),
      };
      return set({ ...state, desk, troubles });
    },
    forgetEverywhere: () => {
      channel?.postMessage('erased');
      forget();
    },
    connect: () => {
      const opened = new BroadcastChannel(`${KEY_PREFIX}erased`);
      const stop = new AbortController();
      const { signal } = stop;
      const follow = ({ key }: StorageEvent): void => {
        const tariffs = withStoredChange(state.desk.tariffs, key);
        if (tariffs !== state.desk.tariffs) set({ ...state, desk: { ...state.desk, tariffs } });
      };
      channel = opened;
      opened.addEventListener('message', forget);
      addEventListener('storage', follow, { signal });
      document.addEventListener('visibilitychange', () => erasedMeanwhile() && forget(), { signal });
      return () => {
        opened.close();
        stop.abort();
      };
    },
  };
}
