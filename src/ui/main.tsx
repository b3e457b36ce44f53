import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './styles/tokens.css';
import './styles/base.css';
import './styles/masthead.css';
import { App } from './app/App.tsx';

// public/browser-check.js has run before this, and has already told a browser that is too old.
if (!document.documentElement.dataset.tooOld)
  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
