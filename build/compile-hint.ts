import type { Plugin } from 'vite';

/** Has Chromium compile the first script while it downloads, and not function by function afterwards. */
export function compileHint(): Plugin {
  return {
    name: 'compile-hint',
    apply: 'build',
    generateBundle: {
      // The hint counts only on the first line, where Vite also puts its list of chunks.
      order: 'post',
      handler(_options, bundle): void {
        for (const file of Object.values(bundle))
          if (file.type === 'chunk' && file.facadeModuleId?.endsWith('.html'))
            file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
      },
    },
  };
}
