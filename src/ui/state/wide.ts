import { useEffect, useState } from 'react';

/** It is in lines of text, so that large type gets the phone's one column. */
const WIDE_REM = 48;

const measure = (): boolean =>
  innerWidth >= WIDE_REM * (Number.parseFloat(getComputedStyle(document.documentElement).fontSize) || 16);

/** Whether the answers stand beside the board. */
export function useWide(): boolean {
  const [wide, setWide] = useState(measure);
  useEffect(() => {
    const resized = (): void => setWide(measure());
    addEventListener('resize', resized);
    return () => removeEventListener('resize', resized);
  }, []);
  return wide;
}
