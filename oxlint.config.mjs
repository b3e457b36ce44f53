// The linter's settings. The rules on imports are made from the two tables of layers, which docs/architecture.md explains.

/** A folder of `src` imports only from rows below its own. Folders in one row do not import one another. */
const LAYERS = [
  ['ui', 'cli'],
  ['api'],
  ['i18n'],
  ['entered'],
  ['storage'],
  ['advice'],
  ['catalog', 'usage'],
  ['engine'],
];

/** The same for the folders of `src/ui`. */
const PAGE_LAYERS = [
  ['app'],
  ['ask', 'answer', 'details', 'what-if', 'staff', 'tariffs'],
  ['charts'],
  ['controls'],
  ['state'],
];

/** For each folder, the pattern of the imports that it may not make. */
function barred(layers) {
  return layers.flatMap((row, at) =>
    row.map((folder) => {
      const others = layers
        .slice(0, at + 1)
        .flat()
        .filter((other) => other !== folder);
      const message = 'Imports run one way: see docs/architecture.md.';
      return [folder, others.length > 0 ? [{ regex: `^(\\.\\./)+(${others.join('|')})/`, message }] : []];
    }),
  );
}

const ALSO_BARRED = {
  cli: [],
  engine: [{ regex: '^([^.d]|d[^e])', message: 'The engine imports decimal.js and itself only.' }],
};
const NO_NODE = [{ group: ['node:*'], message: 'This layer also runs in the browser.' }];

const inSource = new Map(
  barred(LAYERS).map(([folder, patterns]) => [folder, [...patterns, ...(ALSO_BARRED[folder] ?? NO_NODE)]]),
);
// A later rule replaces an earlier one, so each folder of the page repeats what holds for all of it.
const inPage = barred(PAGE_LAYERS).map(([folder, patterns]) => [
  `ui/${folder}`,
  [...patterns, ...inSource.get('ui')],
]);

const importRules = [...inSource, ...inPage].map(([folder, patterns]) => ({
  files: [`src/${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
}));

export default {
  plugins: ['typescript', 'unicorn', 'oxc', 'import', 'react', 'jsx-a11y', 'vitest'],
  categories: { correctness: 'error' },
  rules: {
    eqeqeq: 'error',
    'import/no-cycle': 'error',
    'typescript/no-explicit-any': 'error',
    'react/rules-of-hooks': 'error',
    'react/no-danger': 'error',
    'jsx-a11y/prefer-tag-over-role': 'off',
    'vitest/require-mock-type-parameters': 'off',
  },
  overrides: [
    {
      files: ['src/**', 'build/**', 'bench/**'],
      rules: {
        'typescript/explicit-function-return-type': ['error', { allowExpressions: true }],
        'typescript/no-non-null-assertion': 'error',
      },
    },
    {
      files: ['src/engine/**'],
      rules: {
        'no-restricted-globals': [
          'error',
          'window',
          'document',
          'navigator',
          'process',
          'Intl',
          'fetch',
          'localStorage',
          'performance',
        ],
        'no-restricted-properties': ['error', { object: 'Date', property: 'now' }],
      },
    },
    ...importRules,
  ],
};
