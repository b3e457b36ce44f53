import { useState, type ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { PAGE } from '../../i18n/page.ts';
import { Button } from '../controls/Button.tsx';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { Offline } from './offline/Offline.tsx';
import { fetchBundled, type Bundled } from '../state/bundled.ts';
import { CatalogProvider } from '../state/catalog.tsx';
import { DeskProvider } from '../state/desk.tsx';
import { LanguageProvider, useT } from '../state/language.tsx';
import { Header } from './Header.tsx';
import styles from './Page.module.css';
import { Page } from './Page.tsx';

function Unloaded({ onRetry }: { readonly onRetry: () => void }): ReactElement {
  const t = useT();
  return (
    <main className={styles.frame}>
      <Notice tone="error">
        <p>{t(PAGE.loadFailed)}</p>
        <div className={layout.row}>
          <Button look="primary" onClick={onRetry}>
            {t(CONTROLS.retry)}
          </Button>
        </div>
      </Notice>
    </main>
  );
}

export function App(first: { readonly bundled?: Bundled }): ReactElement {
  const [bundled, setBundled] = useState(first.bundled);
  return (
    <LanguageProvider>
      <DeskProvider>
        <Offline>
          <Header />
          <Guard>
            {bundled ? (
              <CatalogProvider bundled={bundled}>
                <Page />
              </CatalogProvider>
            ) : (
              <Unloaded onRetry={() => void fetchBundled().then(setBundled)} />
            )}
          </Guard>
        </Offline>
      </DeskProvider>
    </LanguageProvider>
  );
}
