import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { securityPolicy } from './build/security-policy.ts';
import { tariffsAsset } from './build/tariffs.ts';
import { words } from './build/words.ts';
import { APP_NAME } from './src/i18n/names.ts';
import { PAGE } from './src/i18n/page.ts';

const offline = VitePWA({
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: APP_NAME.ja,
    short_name: APP_NAME.ja,
    description: PAGE.tagline.ja,
    lang: 'ja',
    theme_color: '#0a6582',
    background_color: '#f4f6f7',
    icons: [
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'any maskable' },
    ],
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,json,svg,png}'],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

/** The page. Its addresses are relative, so the build works under any sub-path. */
export default defineConfig({
  base: './',
  plugins: [react(), words(), tariffsAsset(), securityPolicy(), offline],
  build: {
    outDir: 'dist/page',
    target: ['es2022', 'safari16.4', 'chrome111', 'firefox115'],
    // Inlined data: addresses would breach the security policy.
    assetsInlineLimit: 0,
  },
});
