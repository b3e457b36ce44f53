import { startTransition, useEffect, useState } from 'react';
import { useInView } from './in-view.ts';

/** The value as it was when it last stood still for so long. */
export function useSettled<Value>(value: Value, ms: number): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setSettled(value)), ms);
    return () => clearTimeout(timer);
  }, [value, ms]);
  return settled;
}

/** Drawing is slow on a cheap phone, so charts wait for a pause in the typing, and for a longer one while out of sight. */
export function useSettledForCharts<Value>(value: Value, elementId: string): Value {
  return useSettled(value, useInView(elementId) ? 450 : 2000);
}
