import { useId, type ReactElement, type ReactNode } from 'react';
import type { Text } from '../../i18n/text.ts';
import layout from '../controls/layout.module.css';
import { useT } from '../state/language.tsx';
import styles from './form.module.css';

interface Props {
  readonly number: number;
  readonly title: Text;
  readonly id?: string;
  readonly children: ReactNode;
}

export function Step({ number, title, id, children }: Props): ReactElement {
  const t = useT();
  const titleId = useId();
  return (
    <section id={id} className={layout.card} aria-labelledby={titleId}>
      <h2 id={titleId} className={styles.step}>
        <span className={styles.number}>{number}</span> {t(title)}
      </h2>
      {children}
    </section>
  );
}
