import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './styles/tokens.css';
import './styles/base.css';
import './styles/masthead.css';
import { App } from './app/App.tsx';
import { fetchFiles } from './state/files.ts';

// index.html preloads the tariffs, and shows that they are loading until the page takes its place.
void fetchFiles().then((files) => {
  const root = document.getElementById('root');
  if (!root) return;
  createRoot(root).render(
    <StrictMode>
      <App files={files} />
    </StrictMode>,
  );
});
