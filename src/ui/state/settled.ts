import { startTransition, useEffect, useState } from 'react';

/** The value as it was when it last stood still for as many milliseconds as `wait` gives. */
export function useSettled<Value>(value: Value, wait: number | (() => number)): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const ms = typeof wait === 'number' ? wait : wait();
    const timer = setTimeout(() => startTransition(() => setSettled(value)), ms);
    return () => clearTimeout(timer);
  }, [value, wait]);
  return settled;
}

const PAUSE_MS = 280;

const pauseIfTyping = (): number => (document.activeElement?.matches('input[type=text]') ? PAUSE_MS : 0);

/** An amount follows each keystroke, but a chart is slow to draw. It follows a tap at once, and typing when that pauses. */
export const useAfterTyping = <Value>(value: Value): Value => useSettled(value, pauseIfTyping);

/** A screen reader is told of a new amount once that has stood still for this long. */
export const QUIET_MS = 1000;
