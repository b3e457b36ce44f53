import type { Desk } from '../../storage/desk.ts';
import { BLANK_DRAFT, erasedMeanwhile, resumeDraft, writeDraft } from '../../storage/draft.ts';
import { clearLocal, KEY_PREFIX } from '../../storage/local-store.ts';
import {
  readTariffs,
  unreadableTariffs,
  withStoredChange,
  writeTariffs,
} from '../../storage/tariff-store.ts';
import { formsForNextHousehold, readTab, writeTab } from '../../storage/tab.ts';
import { go, ROUTES } from './route.ts';
import { forgetSettings } from './settings.ts';

/** `visitsLeft`: everything was erased but the visits, whose store would not open. */
type Erasure = 'erased' | 'visitsLeft';

/** What the user is to be told about the device's storage. */
type StorageNotice =
  Erasure | 'inherited' | 'draftUnstored' | 'tariffsUnstored' | 'draftUnreadable' | 'tariffsUnreadable';

export interface DeskState {
  readonly desk: Desk;
  readonly notices: Readonly<Partial<Record<StorageNotice, boolean>>>;
  /** How often everything was erased while this page was open. */
  readonly erasures: number;
}

export interface DeskStore {
  readonly get: () => DeskState;
  readonly subscribe: (listener: () => void) => () => void;
  /** Stores the change before it returns, so that a tab may be killed at any moment. */
  readonly change: (next: (desk: Desk) => Desk) => void;
  readonly dismiss: (notice: StorageNotice) => void;
  /** Erases our keys in web storage, and makes this tab and every other drop what they hold. */
  readonly erase: (outcome: Erasure) => void;
  /** Follows other tabs until the returned function is called. */
  readonly connect: () => () => void;
}

export function createDeskStore(): DeskStore {
  const listeners = new Set<() => void>();
  const { draft, unreadable, inherited } = resumeDraft();
  let channel: BroadcastChannel | undefined;
  let state: DeskState = {
    desk: { ...readTab(), draft, tariffs: readTariffs(), generation: 0 },
    notices: { inherited, draftUnreadable: unreadable, tariffsUnreadable: unreadableTariffs().length > 0 },
    erasures: 0,
  };

  const set = (next: DeskState): void => {
    state = next;
    for (const listener of listeners) listener();
  };

  const forget = (outcome: Erasure = 'erased'): void => {
    clearLocal('sessionStorage');
    forgetSettings();
    go(ROUTES.start, { replace: true });
    const desk = { draft: BLANK_DRAFT, tariffs: readTariffs(), generation: state.desk.generation + 1 };
    set({ desk, notices: { [outcome]: true }, erasures: state.erasures + 1 });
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
      const changed = next(before);
      const desk =
        changed.generation === before.generation
          ? changed
          : {
              ...changed,
              forms: {
                ...formsForNextHousehold(before),
                ...(changed.forms !== before.forms && changed.forms),
              },
            };
      if (desk.received !== before.received || desk.forms !== before.forms) writeTab(desk);
      const notices = {
        ...state.notices,
        erased: false,
        // It stays through typing, where its going would move the page under a finger.
        ...(desk.generation !== before.generation && { inherited: false }),
        ...(desk.draft !== before.draft && { draftUnstored: !writeDraft(desk.draft) }),
        ...(desk.tariffs !== before.tariffs && {
          tariffsUnstored: !writeTariffs(before.tariffs, desk.tariffs),
        }),
      };
      set({ ...state, desk, notices });
    },
    dismiss: (notice) => set({ ...state, notices: { ...state.notices, [notice]: false } }),
    erase: (outcome) => {
      clearLocal('localStorage');
      channel?.postMessage(outcome);
      forget(outcome);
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
      opened.addEventListener('message', ({ data }: MessageEvent<Erasure>) => forget(data));
      addEventListener('storage', follow, { signal });
      document.addEventListener('visibilitychange', () => erasedMeanwhile() && forget(), { signal });
      return () => {
        opened.close();
        stop.abort();
      };
    },
  };
}
