import { useEffect, useState } from 'react';

/** Whether the element with this id is on the screen. True until known, and while there is no id. */
export function useInView(id: string | undefined, threshold: number = 0): boolean {
  const [inView, setInView] = useState(true);
  useEffect(() => {
    const element = id && document.getElementById(id);
    if (!element) return undefined;
    const observer = new IntersectionObserver(
      (entries) => setInView(entries.at(-1)?.isIntersecting ?? false),
      { threshold },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [id, threshold]);
  return inView;
}
