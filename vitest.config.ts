import { defineConfig } from 'vitest/config';
import { tariffsModule } from './build/tariffs.ts';

export default defineConfig({
  plugins: [tariffsModule()],
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 60_000, hookTimeout: 60_000, maxWorkers: 2 },
});
