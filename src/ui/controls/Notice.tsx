import type { ReactElement, ReactNode } from 'react';
import styles from './Notice.module.css';

interface Props {
  readonly tone?: 'info' | 'caution' | 'error';
  /** It appears in answer to something that the user did, so a screen reader should say it. Errors always are. */
  readonly announce?: boolean;
  readonly children: ReactNode;
}

export function Notice({ tone = 'info', announce, children }: Props): ReactElement {
  return (
    <div className={styles[tone]} role={tone === 'error' ? 'alert' : announce ? 'status' : undefined}>
      {children}
    </div>
  );
}
