import { useState, type ReactElement, type ReactNode } from 'react';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/language.tsx';
import styles from './Disclosure.module.css';
import { Guard } from './Guard.tsx';

interface Props {
  readonly summary: Text;
  /** For `reveal`. */
  readonly id?: string;
  readonly initiallyOpen?: boolean;
  readonly onClose?: () => void;
  readonly children: ReactNode;
}

/** Its content loads when first opened, and keeps its state when closed again. */
export function Disclosure({ summary, id, initiallyOpen = false, onClose, children }: Props): ReactElement {
  const t = useT();
  const [open, setOpen] = useState(initiallyOpen);
  const [used, setUsed] = useState(initiallyOpen);
  return (
    <details
      id={id}
      className={styles.disclosure}
      open={open}
      onToggle={({ target, currentTarget }) => {
        if (target !== currentTarget) return;
        setOpen(currentTarget.open);
        setUsed(true);
        if (!currentTarget.open) onClose?.();
      }}
    >
      <summary>{t(summary)}</summary>
      <div className={styles.content}>{used && <Guard>{children}</Guard>}</div>
    </details>
  );
}

/** Disclosures one under the other, with a rule between them. */
export function Disclosures({ children }: { readonly children: ReactNode }): ReactElement {
  return <div className={styles.group}>{children}</div>;
}
