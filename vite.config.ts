import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { compileHint } from './build/compile-hint.ts';
import { securityPolicy } from './build/security-policy.ts';
import { serviceWorker } from './build/service-worker.ts';
import { tariffsAsset } from './build/tariffs.ts';
import { webManifest } from './build/web-manifest.ts';
import { words } from './build/words.ts';

/** The page. Its addresses are relative, so the build works under any sub-path. */
export default defineConfig({
  base: './',
  plugins: [
    react(),
    words(),
    tariffsAsset(),
    securityPolicy(),
    webManifest(),
    compileHint(),
    serviceWorker(),
  ],
  build: {
    outDir: 'dist/page',
    target: ['es2022', 'safari16.4', 'chrome111', 'firefox115'],
    // Inlined data: addresses would breach the security policy.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
});
