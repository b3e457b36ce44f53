import type { SSROptions } from 'vite';

/**
 * The packages that go into the library's own file, because Node takes longer to find and load their many files than to
 * run all the rest. Their builds for browsers import nothing from Node, so the library still runs anywhere.
 */
export const BUNDLED: SSROptions = {
  noExternal: ['zod', 'yaml', 'papaparse', '@holiday-jp/holiday_jp'],
  resolve: { conditions: ['module', 'browser'], mainFields: ['browser', 'module'] },
};
