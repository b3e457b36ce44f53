import type { ReactElement, ReactNode } from 'react';
import { APP_NAME } from '../../i18n/names.ts';
import { PAGE } from '../../i18n/page.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { useLanguage } from '../state/language.tsx';
import styles from './Page.module.css';

export function Header({ children }: { readonly children?: ReactNode }): ReactElement {
  const { t, language, setLanguage } = useLanguage();
  const other = language === 'ja' ? 'en' : 'ja';
  return (
    <header className={styles.header}>
      <div className={styles.brand}>
        <img src="./icon.svg" alt="" width="36" height="36" />
        <h1>{t(APP_NAME)}</h1>
      </div>
      <div className={styles.language}>
        <Button look="link" lang={other} onClick={() => setLanguage(other)}>
          {t(PAGE.otherLanguage)}
        </Button>
      </div>
      <p className={styles.tagline}>{t(PAGE.tagline)}</p>
      <div className={`${layout.row} ${styles.actions}`}>{children}</div>
    </header>
  );
}
