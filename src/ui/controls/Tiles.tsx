import type { ReactElement, ReactNode } from 'react';
import type { Tile as Look } from '../../advice/facts.ts';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './Tiles.module.css';

interface TileProps extends Pick<Look, 'label' | 'drawing'> {
  readonly note?: Text;
  readonly checked: boolean;
  readonly disabled?: boolean;
  /** The home does not have it, and is thinking of it. */
  readonly thinking?: boolean;
  readonly onChange: () => void;
}

/** A piece of equipment, as a picture to tick. */
export function Tile({
  label,
  note,
  drawing: [outline, accent],
  thinking,
  ...input
}: TileProps): ReactElement {
  const t = useT();
  return (
    <label
      className={styles.tile}
      data-checked={input.checked || undefined}
      data-thinking={thinking || undefined}
    >
      <input type="checkbox" {...input} />
      <svg
        viewBox="0 0 64 48"
        width="64"
        height="48"
        fill="none"
        strokeLinecap="round"
        strokeLinejoin="round"
        aria-hidden
      >
        <path d={outline} stroke="var(--muted)" strokeWidth="2" />
        <path d={accent} stroke="var(--accent)" strokeWidth="2.5" />
      </svg>
      <strong>{t(label)}</strong>
      {note && <small>{t(note)}</small>}
    </label>
  );
}

export function Tiles({
  small,
  children,
}: {
  readonly small?: boolean;
  readonly children: ReactNode;
}): ReactElement {
  return <div className={small ? styles.smallTiles : styles.tiles}>{children}</div>;
}
