import type { ReactElement } from 'react';
import { APP_NAME } from '../../i18n/names.ts';
import { PAGE } from '../../i18n/page.ts';
import { Button } from '../controls/Button.tsx';
import { Link } from '../controls/Link.tsx';
import { useLanguage } from '../state/language.tsx';
import { ROUTES } from '../state/route.ts';
import { useStaffMode } from '../state/settings.ts';

export function Header(): ReactElement {
  const { t, language, setLanguage } = useLanguage();
  const other = language === 'ja' ? 'en' : 'ja';
  return (
    <header className="masthead">
      <h1>{t(APP_NAME)}</h1>
      {useStaffMode() && <Link to={ROUTES.staff}>{t(PAGE.staff)}</Link>}
      <Button look="link" lang={other} onClick={() => setLanguage(other)}>
        {t(PAGE.otherLanguage)}
      </Button>
    </header>
  );
}
