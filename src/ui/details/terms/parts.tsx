import type { ReactElement } from 'react';
import type { FactRow } from '../../../i18n/details/terms/dates.ts';
import type { Statement } from '../../../i18n/details/terms/terms.ts';
import { Citation, GradeTag } from '../../controls/Tag.tsx';
import { useT } from '../../state/language.tsx';
import styles from './terms.module.css';

export function Statements({ items }: { readonly items: readonly Statement[] }): ReactElement | null {
  const t = useT();
  if (items.length === 0) return null;
  return (
    <ul className={styles.statements}>
      {items.map(({ text, cited }) => (
        <li key={text.en}>
          {t(text)} <Citation cited={cited} />
        </li>
      ))}
    </ul>
  );
}

export function Facts({ rows }: { readonly rows: readonly FactRow[] }): ReactElement | null {
  const t = useT();
  if (rows.length === 0) return null;
  return (
    <dl className={styles.facts}>
      {rows.map(({ label, value, assumed }) => (
        <div key={label.en}>
          <dt>{t(label)}</dt>
          <dd>
            {t(value)} {assumed && <GradeTag grade="estimated" />}
          </dd>
        </div>
      ))}
    </dl>
  );
}
