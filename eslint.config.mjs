import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of `src/`. Each may import only from those before it. */
const layers = [
  'interfaces',
  'core',
  'order',
  'access',
  'search',
  'sort',
  'structures',
  'base',
  'engines',
  'algorithms',
  'containers',
  'testing',
];

export default defineConfig(
  globalIgnores(['.cache', 'dist', 'coverage', 'docs/api', 'reports', '.stryker-tmp']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['docs/site.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      // The ordered methods and the iterator helpers are declared this way.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    // Loose Babel and SWC turn a spread into `concat`, which reads no iterator and keeps holes. The kit spreads
    // only arrays, and CI runs it under both.
    files: ['src/**/*.ts'],
    ignores: ['src/testing/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'ArrayExpression > SpreadElement', message: 'Use Array.from or concat.' },
        { selector: 'StaticBlock', message: "React Native's preset refuses it; use a statement after the class." },
      ],
    },
  },
  layers.slice(0, -1).map((layer, index) => ({
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns: layers.slice(index + 1).map((later) => `**/${later}/**`) }],
    },
  })),
  { files: ['**/*.cjs', 'test/**/*.ts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // AssemblyScript has 64-bit integers.
  { files: ['assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
  // Tests pass bad input on purpose.
  { files: ['test/**/*.ts'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
