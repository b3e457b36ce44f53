import { useEffect } from 'react';

/** Takes a file dropped anywhere on the page, which the browser would otherwise open in its place. */
export function useFileDrop(onDrop: (file: File) => void): void {
  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const free = !document.querySelector('dialog[open]');
      const [file] = event.type === 'drop' ? event.dataTransfer.files : [];
      if (file && free) onDrop(file);
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const) {
      window.addEventListener(type, handle, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [onDrop]);
}
