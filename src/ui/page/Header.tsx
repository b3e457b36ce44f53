import type { ReactElement, ReactNode } from 'react';
import { APP_NAME } from '../../i18n/names.ts';
import { PAGE } from '../../i18n/page.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { useLanguage } from '../state/language.tsx';

export function Header({ children }: { readonly children?: ReactNode }): ReactElement {
  const { t, language, setLanguage } = useLanguage();
  const other = language === 'ja' ? 'en' : 'ja';
  return (
    <header className="masthead">
      <h1>{t(APP_NAME)}</h1>
      <Button look="link" lang={other} onClick={() => setLanguage(other)}>
        {t(PAGE.otherLanguage)}
      </Button>
      <p>{t(PAGE.tagline)}</p>
      <div className={layout.row}>{children}</div>
    </header>
  );
}
