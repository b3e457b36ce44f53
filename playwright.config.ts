import { defineConfig } from '@playwright/test';
import { launchOptions, shellOptions } from './build/chromium.ts';

const port = process.env.PORT ?? '8471';
// Not the root, so that every test also shows that the build works under a sub-path.
const base = '/some/sub-path/';
const baseURL = `http://127.0.0.1:${port}${base}`;

export default defineConfig({
  testDir: 'test/e2e',
  globalSetup: './test/e2e/server.ts',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  fullyParallel: true,
  retries: 0,
  reporter: [['list'], ['json', { outputFile: 'test-results/browser.json' }]],
  outputDir: 'test-results/browser',
  use: {
    baseURL,
    locale: 'ja-JP',
    serviceWorkers: 'block',
    reducedMotion: 'reduce',
    actionTimeout: 15_000,
  },
  projects: [
    { name: 'browser', grep: /@whole-browser/, use: { launchOptions } },
    { name: 'shell', grepInvert: /@whole-browser/, use: { launchOptions: shellOptions } },
  ],
});
