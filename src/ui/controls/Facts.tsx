import type { ReactElement } from 'react';
import type { FactRow } from '../../i18n/details/terms/dates.ts';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './Facts.module.css';
import { GradeTag } from './Tag.tsx';

type Row = Omit<FactRow, 'value'> & { readonly value: Text | string };

/** Labels with their values, one to a line. */
export function Facts({ rows }: { readonly rows: readonly Row[] }): ReactElement | null {
  const t = useT();
  if (rows.length === 0) return null;
  return (
    <dl className={styles.facts}>
      {rows.map(({ label, value, assumed }, at) => (
        <div key={at}>
          <dt>{t(label)}</dt>
          <dd>
            {t(value)} {assumed && <GradeTag grade="estimated" />}
          </dd>
        </div>
      ))}
    </dl>
  );
}
