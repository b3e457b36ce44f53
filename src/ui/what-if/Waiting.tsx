import type { ReactElement } from 'react';
import type { Hindrance } from '../../advice/what-if/evaluate.ts';
import { describeLack } from '../../i18n/what-if/hindrances.ts';
import { pointTo, RESULT } from '../../i18n/what-if/screen.ts';
import { useT } from '../state/hooks.ts';
import styles from './what-if.module.css';

/** What is still needed. A figure's own message stands beside its field. */
export function Waiting({ hindrances }: { readonly hindrances: readonly Hindrance[] }): ReactElement {
  const t = useT();
  // The bill's month shows a default, which is stored with the first figure typed.
  const open = hindrances.filter(({ field }) => field !== 'billMonth');
  const lines = new Set(
    open.map((each) => {
      if (each.kind === 'missing') return t(describeLack(each.lack));
      return t(pointTo(each));
    }),
  );
  return (
    <section className={styles.waiting} aria-label={t(RESULT.title)}>
      {open.every(({ field }) => field && field !== 'choices') && <h2>{t(RESULT.waiting)}</h2>}
      {[...lines].map((line) => (
        <p key={line}>{line}</p>
      ))}
    </section>
  );
}
