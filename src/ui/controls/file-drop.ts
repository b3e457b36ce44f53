import { useEffect, useEffectEvent } from 'react';

/**
 * Takes files dropped anywhere on the page, which the browser would otherwise open in its place. A `screen` that takes
 * files of its own kind gets them, and the rest of the page does not.
 */
export function useFileDrop(onDrop: (files: [File, ...File[]]) => void, taker: 'page' | 'screen'): void {
  const take = useEffectEvent(onDrop);
  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      const free = !document.querySelector('dialog[open]');
      const [first, ...rest] = event.type === 'drop' ? event.dataTransfer.files : [];
      if (first && free) take([first, ...rest]);
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const) {
      window.addEventListener(type, handle, { signal: listening.signal, capture: taker === 'screen' });
    }
    return () => listening.abort();
  }, [taker]);
}
