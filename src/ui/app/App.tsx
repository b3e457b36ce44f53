import { QueryClientProvider } from '@tanstack/react-query';
import { useEffect, useState, type ReactElement } from 'react';
import { Guard } from '../controls/Guard.tsx';
import { StoreContext } from '../state/hooks.ts';
import { go, ROUTES } from '../state/route.ts';
import { createQueryClient } from '../state/site.ts';
import { createStore } from '../state/store.ts';
import { Header } from './Header.tsx';
import { Offline } from './offline/Offline.tsx';
import { Page } from './Page.tsx';

/** The store holds what the user typed, and React Query what is fetched: the tariffs and the visits. */
export function App(): ReactElement {
  const [store] = useState(() => createStore(() => go(ROUTES.start, { replace: true })));
  const [queries] = useState(createQueryClient);
  useEffect(() => store.connect(), [store]);
  return (
    <StoreContext value={store}>
      <QueryClientProvider client={queries}>
        <Offline>
          <Header />
          <Guard>
            <Page />
          </Guard>
        </Offline>
      </QueryClientProvider>
    </StoreContext>
  );
}
