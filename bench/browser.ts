import { chromium, type Browser } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../build/chromium.ts';
import type { Figure } from './report.ts';

/** Serves the built page, compressed as a real host would, for as long as the measuring takes. */
export async function inBrowser(
  measure: (browser: Browser, url: string) => Promise<Figure[]>,
): Promise<Figure[]> {
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    build: { outDir: 'dist/page' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch(launchOptions);
  try {
    return await measure(browser, server.resolvedUrls?.local[0] ?? '');
  } finally {
    await browser.close();
    await server.close();
  }
}
