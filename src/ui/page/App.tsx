import { QueryClientProvider, useQuery, type QueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { PAGE } from '../../i18n/page.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { Button } from '../controls/Button.tsx';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { Offline } from '../offline/Offline.tsx';
import { CatalogProvider } from '../state/catalog.tsx';
import { EvaluationProvider } from '../state/evaluation.tsx';
import { LanguageProvider, useT } from '../state/language.tsx';
import { BUNDLED_QUERY } from '../state/queries.ts';
import { WorkspaceProvider } from '../state/workspace.tsx';
import { Header } from './Header.tsx';
import styles from './Page.module.css';
import { Page } from './Page.tsx';

function Loader(): ReactElement {
  const t = useT();
  const { data, isFetching, refetch } = useQuery(BUNDLED_QUERY);
  if (data) {
    return (
      <CatalogProvider bundled={data}>
        <EvaluationProvider>
          <Page />
        </EvaluationProvider>
      </CatalogProvider>
    );
  }
  return (
    <>
      <Header />
      <main className={styles.frame}>
        {isFetching ? (
          <p role="status">{t(PAGE.loading)}</p>
        ) : (
          <Notice tone="error">
            <p>{t(PAGE.loadFailed)}</p>
            <div className={layout.row}>
              <Button look="primary" onClick={() => void refetch()}>
                {t(CONTROLS.retry)}
              </Button>
            </div>
          </Notice>
        )}
      </main>
    </>
  );
}

export function App({ client }: { readonly client: QueryClient }): ReactElement {
  return (
    <QueryClientProvider client={client}>
      <LanguageProvider>
        <WorkspaceProvider>
          <Offline>
            <Guard>
              <Loader />
            </Guard>
          </Offline>
        </WorkspaceProvider>
      </LanguageProvider>
    </QueryClientProvider>
  );
}
