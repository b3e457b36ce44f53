import { useEffect, type ReactElement } from 'react';
import { APP_NAME } from '../../i18n/names.ts';
import { PAGE } from '../../i18n/page.ts';
import { Button } from '../controls/Button.tsx';
import { Link } from '../controls/Link.tsx';
import { useActions, useLanguage, useStaffMode, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';

export function Header(): ReactElement {
  const t = useT();
  const language = useLanguage();
  const { setSetting } = useActions();
  useEffect(() => {
    document.documentElement.lang = language;
    document.title = APP_NAME[language];
  }, [language]);
  const other = language === 'ja' ? 'en' : 'ja';
  return (
    <header className="masthead">
      <h1>{t(APP_NAME)}</h1>
      {useStaffMode() && <Link to={ROUTES.staff}>{t(PAGE.staff)}</Link>}
      <Button look="link" lang={other} onClick={() => setSetting('language', other)}>
        {t(PAGE.otherLanguage)}
      </Button>
    </header>
  );
}
