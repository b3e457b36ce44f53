import { useEffect, useId, useRef, type ReactElement, type ReactNode } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import { Button } from './Button.tsx';
import styles from './Dialog.module.css';
import { Guard } from './Guard.tsx';

interface Props {
  readonly title: Text;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Modal, and open for as long as it is rendered. */
export function Dialog({ title, onClose, children }: Props): ReactElement {
  const t = useT();
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);

  useEffect(() => {
    const opener = document.activeElement;
    if (!dialog.current?.open) dialog.current?.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);

  return (
    <dialog
      ref={dialog}
      className={styles.dialog}
      aria-labelledby={titleId}
      onClose={({ target, currentTarget }) => target === currentTarget && onClose()}
    >
      <div className={styles.head}>
        <h2 id={titleId}>{t(title)}</h2>
        <Button onClick={onClose}>{t(CONTROLS.close)}</Button>
      </div>
      <div className={styles.body}>
        <Guard>{children}</Guard>
      </div>
    </dialog>
  );
}
