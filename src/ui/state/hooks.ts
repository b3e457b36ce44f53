import { createContext, use, useCallback, useState, useSyncExternalStore, type Context } from 'react';
import type { BillInput } from '../../advice/bill-input.ts';
import type { Evaluation } from '../../advice/evaluate.ts';
import type { Inputs } from '../../advice/inputs.ts';
import type { Day } from '../../engine/calendar.ts';
import type { Language, Text } from '../../i18n/text.ts';
import type { Derived, TariffsInForce } from './derive.ts';
import { isStaff, type AppState, type Setting } from './state.ts';
import type { Actions, Store } from './store.ts';

// How components read the store. Each takes one value, and is redrawn only when that value changes.

export const StoreContext = createContext<Store | undefined>(undefined);

/** It is provided once the bundled tariffs have come. The first question does without it. */
export const DeriveContext = createContext<((state: AppState) => Derived) | undefined>(undefined);

export function useProvided<Value>(context: Context<Value | undefined>): Value {
  const value = use(context);
  if (value === undefined) throw new Error('A provider is missing.');
  return value;
}

export const useStore = (): Store => useProvided(StoreContext);

export const useActions = (): Actions => useStore().actions;

/** `select` must give something that the state holds, or a plain value, and never a new object. */
export function useAppState<Value>(select: (state: AppState) => Value): Value {
  const { subscribe, get } = useStore();
  return useSyncExternalStore(subscribe, () => select(get()));
}

export function useDerived<Part extends keyof Derived>(part: Part): Derived[Part] {
  const derive = useProvided(DeriveContext);
  return useAppState((state) => derive(state)[part]);
}

export const useEvaluation = (): Evaluation => useDerived('evaluation');
export const useTariffs = (): TariffsInForce => useDerived('tariffs');
export const useInputs = (): Inputs => useAppState(({ draft }) => draft.inputs);
export const useToday = (): Day => useAppState(({ today }) => today);
export const useSetting = (name: Setting): string => useAppState(({ settings }) => settings[name]);
export const useStaffMode = (): boolean => useAppState(isStaff);

/** The name of the staff member who is with the household. It is empty if there is none. */
export const useStaffName = (): string =>
  useAppState((state) => (isStaff(state) ? state.settings['staff-name'].trim() : ''));

type Form<Value> = readonly [Value, (value?: Value) => void];

/**
 * What is typed into a form, which Back and a reload must not lose. Setting nothing brings back the blank. A household's
 * form comes and goes with that household, and the device's stays for the next.
 */
export function useForm<Value>(
  name: string,
  blank: Value | (() => Value),
  scope: 'household' | 'device' = 'household',
): Form<Value> {
  const [first] = useState(blank);
  const typed = useAppState(
    ({ draft, deviceForms }) => (scope === 'device' ? deviceForms : draft.forms)?.[name],
  );
  const store = useActions()[scope === 'device' ? 'setDeviceForm' : 'setForm'];
  return [(typed as Value | undefined) ?? first, useCallback((value) => store(name, value), [store, name])];
}

/** What was chosen or typed on the bill screen. A link to one month's bill sets it, and with nothing it shows the slip. */
export const useTypedBill = (): Form<Partial<BillInput>> =>
  useForm<Partial<BillInput>>(`calculator:${useAppState(({ draft }) => draft.inputs.supplier)}`, {});

export type Translate = (text: Text | string) => string;

const TRANSLATORS: Record<Language, Translate> = {
  ja: (text) => (typeof text === 'string' ? text : text.ja),
  en: (text) => (typeof text === 'string' ? text : text.en),
};

export const useLanguage = (): Language =>
  useAppState(({ settings }) => (settings.language === 'ja' ? 'ja' : 'en'));

export const useT = (): Translate => TRANSLATORS[useLanguage()];
