import type { Plugin } from 'vite';
import { APP_NAME } from '../src/i18n/names.ts';
import { PAGE } from '../src/i18n/page.ts';

const FILE = 'manifest.webmanifest';
const MANIFEST = {
  name: APP_NAME.ja,
  short_name: APP_NAME.ja,
  description: PAGE.tagline.ja,
  lang: 'ja',
  start_url: './',
  scope: './',
  display: 'standalone',
  theme_color: '#0a6582',
  background_color: '#f4f6f7',
  icons: [
    { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
    { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'any maskable' },
  ],
};

/** Lets the page be added to a home screen. */
export function webManifest(): Plugin {
  return {
    name: 'web-manifest',
    apply: 'build',
    buildStart(): void {
      this.emitFile({ type: 'asset', fileName: FILE, source: JSON.stringify(MANIFEST) });
    },
    transformIndexHtml: () => [
      { tag: 'link', attrs: { rel: 'manifest', href: `./${FILE}` }, injectTo: 'head' },
    ],
  };
}
