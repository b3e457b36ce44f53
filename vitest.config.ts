import { defineConfig } from 'vitest/config';
import { tariffsModule } from './build/tariffs.ts';

/** These replace globals or depend on a module's own state. The others share the modules that their worker has loaded. */
const ISOLATED = ['test/{state,storage,ui}/**/*.test.{ts,tsx}'];

export default defineConfig({
  plugins: [tariffsModule()],
  test: {
    setupFiles: ['test/support/clock.js'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    maxWorkers: 2,
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      {
        extends: true,
        test: { name: 'shared', include: ['test/**/*.test.{ts,tsx}'], exclude: ISOLATED, isolate: false },
      },
    ],
  },
});
