import { preview } from 'vite';
import type { Figure } from './report.ts';

/** Serves the built page, compressed as a real host would, for as long as the measuring takes. */
export async function served(measure: (url: string) => Promise<Figure[]>): Promise<Figure[]> {
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    build: { outDir: 'dist/page' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  try {
    return await measure(server.resolvedUrls?.local[0] ?? '');
  } finally {
    await server.close();
  }
}
