import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './styles/tokens.css';
import './styles/base.css';
import './styles/masthead.css';
import { App } from './app/App.tsx';
import { fetchBundled } from './state/bundled.ts';

// index.html preloads the tariffs, and shows that they are loading until the page takes its place.
void fetchBundled().then((bundled) => {
  const root = document.getElementById('root');
  if (!root) return;
  createRoot(root).render(
    <StrictMode>
      <App bundled={bundled} />
    </StrictMode>,
  );
});
