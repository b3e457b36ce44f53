import { dayInJapan } from '../../engine/calendar.ts';
import {
  draftWriter,
  erasedMeanwhile,
  resume,
  writeDeviceForms,
  writeUndos,
} from '../../storage/draft-store.ts';
import { BLANK_DRAFT } from '../../storage/draft.ts';
import { clearLocal, KEY_PREFIX, readLocal, writeLocal } from '../../storage/local-store.ts';
import { sameData } from '../../storage/records.ts';
import {
  readTariffs,
  unreadableTariffs,
  withStoredChange,
  writeTariffs,
} from '../../storage/tariff-store.ts';
import * as ACTIONS from './actions.ts';
import { isStaff, SETTINGS, type AppState, type Erasure } from './state.ts';

/** The actions of actions.ts, bound to the store. They never change, so a component that only acts is never redrawn. */
export type Actions = {
  readonly [Name in keyof typeof ACTIONS]: (typeof ACTIONS)[Name] extends (
    state: AppState,
    ...rest: infer Rest
  ) => AppState
    ? (...rest: Rest) => void
    : never;
};

export interface Store {
  readonly get: () => AppState;
  readonly subscribe: (listener: () => void) => () => void;
  /** Each stores its change before it returns, so that a tab may be killed at any moment. */
  readonly actions: Actions;
  /** Erases our keys in web storage, and makes this tab and every other drop what they hold. */
  readonly erase: (outcome: Erasure) => void;
  /** Follows other tabs and the date, until the returned function is called. */
  readonly connect: () => () => void;
}

const ERASED = `${KEY_PREFIX}erased`;

/** The language is the user's choice, or else the browser's first of the two. Someone who lists neither gets English. */
function readSettings(): AppState['settings'] {
  const stored = Object.fromEntries(
    SETTINGS.map((name) => [name, readLocal(name) ?? '']),
  ) as AppState['settings'];
  const known = [stored.language, ...navigator.languages].find((tag) => /^(ja|en)\b/.test(tag));
  return { ...stored, language: known?.startsWith('ja') ? 'ja' : 'en' };
}

function load(): AppState {
  const { unreadable, inherited, ...resumed } = resume();
  return {
    ...resumed,
    tariffs: readTariffs(),
    settings: readSettings(),
    today: dayInJapan(Date.now()),
    notices: { inherited, draftUnreadable: unreadable, tariffsUnreadable: unreadableTariffs().length > 0 },
    generation: 0,
  };
}

const nothingStored = (): AppState => ({
  draft: BLANK_DRAFT,
  deviceForms: {},
  undos: {},
  tariffs: [],
  settings: Object.fromEntries(SETTINGS.map((name) => [name, ''])) as AppState['settings'],
  today: dayInJapan(Date.now()),
  notices: {},
  generation: 0,
});

/** `onErased` is called once this tab has dropped what it held, whichever tab did the erasing. */
export function createStore(onErased?: () => void): Store {
  const listeners = new Set<() => void>();
  const writeDraft = draftWriter();
  let state = load();
  let channel: BroadcastChannel | undefined;

  const set = (next: AppState): void => {
    state = next;
    for (const listener of listeners) listener();
  };

  /** A tab that slept through an erasure goes on with whatever has been stored since. */
  const forget = (outcome: Erasure = 'erased', next: () => AppState = load): void => {
    clearLocal('sessionStorage');
    onErased?.();
    const blank = next();
    const settings = { ...blank.settings, language: state.settings.language };
    set({ ...blank, settings, notices: { [outcome]: true }, generation: state.generation + 1 });
  };

  /** Stores whatever differs from the present state, and gives the notices of what could not be stored. */
  const store = (next: AppState): AppState['notices'] => {
    const notices = { ...next.notices, erased: false };
    // The undo goes first, so that a household is never in neither place.
    if (next.undos !== state.undos) writeUndos(next.undos);
    if (next.draft !== state.draft || next.waiting !== state.waiting)
      notices.draftUnstored = !writeDraft(next);
    if (next.tariffs !== state.tariffs) notices.tariffsUnstored = !writeTariffs(state.tariffs, next.tariffs);
    if (next.deviceForms !== state.deviceForms) writeDeviceForms(next.deviceForms);
    for (const name of SETTINGS)
      if (next.settings[name] !== state.settings[name])
        notices.settingsUnstored = !writeLocal(name, next.settings[name]);
    return sameData(notices, next.notices) ? next.notices : notices;
  };

  const bind =
    (action: (state: AppState, ...rest: never[]) => AppState) =>
    (...rest: never[]): void => {
      if (erasedMeanwhile()) return forget();
      const next = action(state, ...rest);
      set({ ...next, notices: store(next), today: dayInJapan(Date.now()) });
    };

  const follow = ({ key }: StorageEvent): void => {
    const tariffs = withStoredChange(state.tariffs, key);
    // An undo of this tab's would take back the other tab's work.
    if (tariffs !== state.tariffs) set({ ...state, tariffs, undos: { ...state.undos, tariffs: undefined } });
    if (SETTINGS.some((name) => key === KEY_PREFIX + name)) set({ ...state, settings: readSettings() });
  };

  const actions = Object.fromEntries(
    Object.entries(ACTIONS).map(([name, action]) => [name, bind(action)]),
  ) as Actions;
  // A visit of an earlier day is over, and staff are now at another door. Their menu can bring back what was not saved.
  const { draft, notices, today } = state;
  if (notices.inherited && isStaff(state) && draft.visit && (draft.notes?.date ?? today) < today)
    actions.nextCustomer();

  return {
    get: () => state,
    subscribe: (listener) => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    actions,
    erase: (outcome) => {
      clearLocal('localStorage');
      channel?.postMessage(outcome);
      forget(outcome);
    },
    connect: () => {
      const opened = new BroadcastChannel(ERASED);
      const listening = new AbortController();
      channel = opened;
      // The message can come before this tab's copy of localStorage is emptied, so that copy is not read.
      opened.addEventListener('message', ({ data }: MessageEvent<Erasure>) => forget(data, nothingStored));
      addEventListener('storage', follow, listening);
      // An installed page stays open for days, and may sleep through an erasure.
      const wake = (): void =>
        erasedMeanwhile() ? forget() : set({ ...state, today: dayInJapan(Date.now()) });
      document.addEventListener('visibilitychange', wake, listening);
      return () => {
        opened.close();
        listening.abort();
      };
    },
  };
}
