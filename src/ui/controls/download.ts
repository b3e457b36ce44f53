/** Safari reads the file some time after the click. */
const KEEP_MS = 60_000;

export function download(name: string, type: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** LINE opens links in a browser of its own, where printing and downloads may do nothing. */
export const insideLine = (): boolean => /\bLine\//.test(navigator.userAgent);
