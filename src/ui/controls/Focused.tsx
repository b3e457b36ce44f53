import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import layout from './layout.module.css';

/** Takes the focus on appearing, for what replaces the button that was just pressed. */
export function Focused({
  when = true,
  children,
}: {
  readonly when?: boolean;
  readonly children: ReactNode;
}): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!when) return;
    box.current?.focus({ preventScroll: true });
    box.current?.scrollIntoView({ block: 'nearest' });
  }, [when]);
  return (
    <div ref={box} tabIndex={-1} className={layout.tight}>
      {children}
    </div>
  );
}
