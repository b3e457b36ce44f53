import type { ReactElement, ReactNode } from 'react';
import { go } from '../state/route.ts';
import styles from './Button.module.css';

interface Props {
  readonly to: string;
  /** The id of the field that takes the focus there. */
  readonly focus?: string;
  readonly look?: 'primary' | 'plain' | 'link' | 'row' | 'back';
  readonly current?: boolean;
  /** Runs before the move, which it stops by returning false. */
  readonly onGo?: () => boolean | void;
  readonly children: ReactNode;
}

/** To another screen. */
export function Link({ to, focus, look = 'link', current, onGo, children }: Props): ReactElement {
  return (
    <a
      href={`#${to}`}
      className={styles[look]}
      aria-current={current || undefined}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        if (onGo?.() !== false) go(to, { focus });
      }}
    >
      {children}
    </a>
  );
}
