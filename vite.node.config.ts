import { chmodSync } from 'node:fs';
import { defineConfig } from 'vite';
import { BUNDLED } from './build/bundled.ts';
import { tariffsModule } from './build/tariffs.ts';

/** The library and the command. */
export default defineConfig({
  plugins: [tariffsModule(), { name: 'executable', writeBundle: () => chmodSync('dist/node/cli.js', 0o755) }],
  publicDir: false,
  ssr: BUNDLED,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    license: { fileName: 'licenses.md' },
    rolldownOptions: { input: { index: 'src/index.ts', cli: 'src/cli/main.ts' } },
  },
});
