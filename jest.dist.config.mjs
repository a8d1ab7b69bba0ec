// Runs the tests against the built package in dist/node, which is the code that users run. Run `npm run build` first.
// A test file that needs src/ must be named *.internal.test.ts, and is left out here.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

if (!existsSync(pathOf('dist/node/index.js'))) throw new Error('dist/node is missing. Run `npm run build` first.');

const importsSource = (name) => /['"](\.\.\/)+src\//.test(readFileSync(pathOf(`test/${name}`), 'utf8'));
const offenders = readdirSync(pathOf('test'), { recursive: true })
  .filter((name) => name.endsWith('.ts') && !name.endsWith('.internal.test.ts'))
  .filter(importsSource);
if (offenders.length > 0) {
  throw new Error(`Only *.internal.test.ts files may import from src/, but these do: ${offenders.join(', ')}`);
}

/** @type {import('jest').Config} */
export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // test/build/ tests the build scripts, and not the package.
  testPathIgnorePatterns: ['\\.internal\\.test\\.ts$', '<rootDir>/test/build/'],
  transform: { '\\.ts$': 'ts-jest' },
  moduleNameMapper: {
    '^slicekit$': '<rootDir>/dist/node/index.js',
    '^slicekit/testing$': '<rootDir>/dist/node/testing/index.js',
  },
  // The remaining settings are the same as in jest.config.ts, which gives the reasons.
  maxWorkers: '100%',
  sandboxInjectedGlobals: ['Array', 'ArrayBuffer', 'Math', 'Number', 'Object', 'String', 'Symbol'],
  testTimeout: 60_000,
};
