import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './styles/tokens.css';
import './styles/base.css';
import './styles/masthead.css';
import { App } from './page/App.tsx';
import { BUNDLED_QUERY, newQueryClient } from './state/queries.ts';

/** index.html preloads the tariffs, so they are nearly always here and the loading state need not be drawn. */
const LONGEST_WAIT_MS = 300;

async function start(root: HTMLElement): Promise<void> {
  const client = newQueryClient();
  await Promise.race([
    client.prefetchQuery(BUNDLED_QUERY),
    new Promise((resume) => setTimeout(resume, LONGEST_WAIT_MS)),
  ]);
  createRoot(root).render(
    <StrictMode>
      <App client={client} />
    </StrictMode>,
  );
}

const root = document.getElementById('root');
if (root) void start(root);
