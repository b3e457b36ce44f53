import { useCallback, useState, useSyncExternalStore } from 'react';
import { useDeskStore } from './desk.tsx';

/** State for what is typed into a form, which Back and a reload must not lose. Setting nothing brings back the blank. */
export function useForm<Value>(
  name: string,
  blank: Value | (() => Value),
): readonly [Value, (value?: Value) => void] {
  const { subscribe, get, change } = useDeskStore();
  const [first] = useState(blank);
  const typed = useSyncExternalStore(subscribe, () => get().desk.forms?.[name]) as Value | undefined;
  const set = useCallback(
    (value?: Value) => change((desk) => ({ ...desk, forms: { ...desk.forms, [name]: value } })),
    [change, name],
  );
  return [typed ?? first, set];
}
