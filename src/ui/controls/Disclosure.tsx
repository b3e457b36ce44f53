import { useState, type ReactElement, type ReactNode } from 'react';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './Disclosure.module.css';
import { Guard } from './Guard.tsx';

interface Props {
  readonly summary: Text;
  readonly initiallyOpen?: boolean;
  /** It holds something that the user has to see now. */
  readonly mustOpen?: boolean;
  readonly children: ReactNode;
}

/** Its content loads when first opened, and keeps its state when closed again. */
export function Disclosure({ summary, initiallyOpen = false, mustOpen, children }: Props): ReactElement {
  const t = useT();
  const [open, setOpen] = useState(initiallyOpen);
  const [used, setUsed] = useState(initiallyOpen);
  if (mustOpen && !open) setOpen(true);
  return (
    <details
      className={styles.disclosure}
      open={open}
      onToggle={({ target, currentTarget }) => {
        if (target !== currentTarget) return;
        setOpen(currentTarget.open);
        setUsed(true);
      }}
    >
      <summary>{t(summary)}</summary>
      <div className={styles.content}>{(used || open) && <Guard>{children}</Guard>}</div>
    </details>
  );
}

/** Disclosures one under the other, with a rule between them. */
export function Disclosures({ children }: { readonly children: ReactNode }): ReactElement {
  return <div className={styles.group}>{children}</div>;
}
