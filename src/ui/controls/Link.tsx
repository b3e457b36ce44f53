import type { ReactElement, ReactNode } from 'react';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import { go } from '../state/route.ts';
import styles from './Button.module.css';
import layout from './layout.module.css';

interface Props {
  readonly to: string;
  /** The id of the field that takes the focus there. */
  readonly focus?: string;
  readonly look?: 'primary' | 'plain' | 'link' | 'row' | 'back';
  /** Runs before the move, which it stops by returning false. */
  readonly onGo?: () => boolean | void;
  readonly children: ReactNode;
}

/** To another screen. */
export function Link({ to, focus, look = 'link', onGo, children }: Props): ReactElement {
  return (
    <a
      href={`#${to}`}
      className={styles[look]}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        event.preventDefault();
        if (onGo?.() !== false)
          go(to, { focus, back: look === 'back', link: event.currentTarget.textContent });
      }}
    >
      {children}
    </a>
  );
}

interface ListProps {
  readonly links: readonly (readonly [to: string, label: Text])[];
  readonly label?: Text;
}

/** Links to other screens, one to a line. */
export function LinkList({ links, label }: ListProps): ReactElement {
  const t = useT();
  return (
    <ul className={layout.list} aria-label={label && t(label)}>
      {links.map(([to, text]) => (
        <li key={to}>
          <Link look="row" to={to}>
            {t(text)}
          </Link>
        </li>
      ))}
    </ul>
  );
}
