import { defineConfig } from 'vite';
import { tariffsModule } from '../build/tariffs.ts';

export default defineConfig({
  plugins: [tariffsModule()],
  publicDir: false,
  build: { ssr: 'bench/main.ts', target: 'node20', outDir: 'bench/out' },
});
