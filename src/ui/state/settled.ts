import { startTransition, useEffect, useState } from 'react';

/** Drawing is slow on a cheap phone, so the charts wait for a pause in the typing. */
export const TYPING_PAUSE_MS = 450;

/** The value as it was when it last stood still for so long. */
export function useSettled<Value>(value: Value, ms: number): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setSettled(value)), ms);
    return () => clearTimeout(timer);
  }, [value, ms]);
  return settled;
}
