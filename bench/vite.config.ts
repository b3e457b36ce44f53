import { defineConfig } from 'vite';
import { BUNDLED } from '../build/bundled.ts';
import { tariffsModule } from '../build/tariffs.ts';

export default defineConfig({
  plugins: [tariffsModule()],
  publicDir: false,
  ssr: BUNDLED,
  build: { ssr: 'bench/main.ts', target: 'node20', outDir: 'bench/out' },
});
