import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { INDEX, readSite, released, textOf, WORKER } from '../src/cli/site/release.ts';

const SOURCE = fileURLToPath(new URL('../src/ui/app/offline/service-worker.ts', import.meta.url));

/** Builds the service worker, and tells it which files make up this release. */
export function serviceWorker(): Plugin {
  return {
    name: 'service-worker',
    apply: 'build',
    buildStart(): void {
      this.emitFile({ type: 'chunk', id: SOURCE, fileName: WORKER });
    },
    writeBundle({ dir = '.' }): void {
      const site = released(readSite(dir));
      for (const path of [INDEX, WORKER]) writeFileSync(join(dir, path), textOf(site, path));
    },
  };
}
