import type { ReactElement } from 'react';
import { STEPS } from '../../i18n/ask/steps.ts';
import layout from '../controls/layout.module.css';
import { useT } from '../state/language.tsx';
import styles from './ask.module.css';

/** Holds the answer's place on a wide screen, until there is anything to work from. */
export function Welcome(): ReactElement {
  const t = useT();
  return (
    <div className={styles.welcome}>
      <svg viewBox="0 0 240 76" aria-hidden>
        <rect width="150" height="28" rx="6" fill="var(--accent)" />
        <rect
          x="156"
          y="1"
          width="83"
          height="26"
          rx="6"
          fill="none"
          stroke="var(--accent)"
          strokeWidth="2"
          strokeDasharray="6 5"
        />
        <rect y="46" width="240" height="28" rx="6" fill="var(--line)" />
      </svg>
      <p className={layout.title}>{t(STEPS.welcome)}</p>
      <p className={layout.muted}>{t(STEPS.welcomeHint)}</p>
    </div>
  );
}
