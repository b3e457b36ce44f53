import type { ReactElement } from 'react';
import type { Text } from '../../../i18n/text.ts';
import { useT } from '../../state/hooks.ts';
import styles from './office.module.css';

export interface Tile {
  readonly label: Text;
  readonly value: Text | string;
  readonly note?: Text | false;
}

/** The few figures that the office looks at first. */
export function Totals({ tiles }: { readonly tiles: readonly Tile[] }): ReactElement {
  const t = useT();
  return (
    <dl className={styles.totals}>
      {tiles.map(({ label, value, note }) => (
        <div key={label.en}>
          <dt>{t(label)}</dt>
          <dd className={styles.total}>{t(value)}</dd>
          {note && <dd>{t(note)}</dd>}
        </div>
      ))}
    </dl>
  );
}
