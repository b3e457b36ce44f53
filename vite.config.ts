import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { tariffsAsset } from './build/tariffs.ts';

/** The page. Its addresses are relative, so the build works under any sub-path. */
export default defineConfig({
  base: './',
  plugins: [react(), tariffsAsset()],
  build: { outDir: 'dist/page', target: ['es2022', 'safari16.4', 'chrome111', 'firefox115'] },
});
