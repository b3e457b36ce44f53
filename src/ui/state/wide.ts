import { useSyncExternalStore } from 'react';

/** In lines of text, so that large type gets the phone's one column. */
const WIDE_REM = 48;

const measure = (): boolean =>
  innerWidth >= WIDE_REM * (Number.parseFloat(getComputedStyle(document.documentElement).fontSize) || 16);

let wide: boolean | undefined;

function subscribe(listener: () => void): () => void {
  const resized = (): void => {
    wide = measure();
    listener();
  };
  resized();
  addEventListener('resize', resized);
  return () => removeEventListener('resize', resized);
}

/** Whether the steps stand beside the answer. */
export const useWide = (): boolean => useSyncExternalStore(subscribe, () => (wide ??= measure()));
