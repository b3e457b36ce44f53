import type { ReactElement, ReactNode } from 'react';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import layout from './layout.module.css';
import styles from './Table.module.css';

interface Props {
  readonly caption: Text;
  readonly head: readonly (Text | string)[];
  /** Each row's first cell is its heading. The others are set to the right, as figures. */
  readonly rows: readonly (readonly ReactNode[])[];
  readonly foot?: readonly ReactNode[];
}

function Row({
  head,
  cells: [heading, ...cells],
}: Pick<Props, 'head'> & { readonly cells: readonly ReactNode[] }): ReactElement {
  const t = useT();
  return (
    <tr>
      <th scope="row">{heading}</th>
      {cells.map((cell, column) => (
        <td key={column} data-head={t(head[column + 1] ?? '')}>
          {cell}
        </td>
      ))}
    </tr>
  );
}

export function Table({ caption, head, rows, foot }: Props): ReactElement {
  const t = useT();
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a wide table scrolls, by keyboard too
    <div className={styles.scroller} role="group" aria-label={t(caption)} tabIndex={0}>
      <table className={styles.table}>
        <caption className={layout.hidden}>{t(caption)}</caption>
        <thead>
          <tr>
            {head.map((cell, column) => (
              <th key={column} scope="col">
                {t(cell)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, index) => (
            <Row key={index} head={head} cells={cells} />
          ))}
        </tbody>
        {foot && (
          <tfoot>
            <Row head={head} cells={foot} />
          </tfoot>
        )}
      </table>
    </div>
  );
}
