import type { ReactElement } from 'react';
import { useT } from '../state/language.tsx';
import styles from './charts.module.css';
import type { Series } from './series.ts';

export function Legend({ series }: { readonly series: readonly Series[] }): ReactElement {
  const t = useT();
  return (
    <ul className={styles.legend}>
      {series.map(({ plan, label, colour, dashes }) => (
        <li key={plan.id}>
          <svg width="28" height="10" aria-hidden="true">
            <line x2="28" y1="5" y2="5" stroke={colour} strokeWidth="3" strokeDasharray={dashes} />
          </svg>
          {t(label)}
        </li>
      ))}
    </ul>
  );
}
