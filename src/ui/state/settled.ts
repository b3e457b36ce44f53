import { startTransition, useEffect, useState } from 'react';

/** The value as it was when it last stood still for so long. */
export function useSettled<Value>(value: Value, ms: number): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setSettled(value)), ms);
    return () => clearTimeout(timer);
  }, [value, ms]);
  return settled;
}

/** A headline follows each keystroke. What stands below it waits for a pause, and a screen reader for longer. */
export const PAUSE_MS = 300;
export const QUIET_MS = 1000;
