import { readFileSync } from 'node:fs';

// The eleven typed engines come from one template, so the first stands for all.
const typedEngines = 'src/arrays/typed/typed-engines.ts';
const firstEngineEnd = readFileSync(typedEngines, 'utf8').split('\n').indexOf('}') + 1;

export default {
  mutate: ['src/core/**/*.ts', 'src/arrays/**/*.ts', `!${typedEngines}`, `${typedEngines}:1-${firstEngineEnd}`],
  buildCommand: 'tsc --noCheck --noEmit false --outDir built',
  // Stryker cannot stop Jest at the first failure, which would make a run take hours. Mocha runs the same tests.
  testRunner: 'mocha',
  mochaOptions: {
    require: ['./scripts/mutation/jest-globals.cjs'],
    spec: ['core', 'arrays', 'algorithms', 'containers'].map((folder) => `built/test/${folder}/**/*.test.js`),
    // Engines that share all their code with another would only repeat its tests.
    grep: '^(?!Uint|Int16|Int32|Float32|BigUint|wrapTransitive\\w+ an? |wrapSliceLess an? )',
  },
  // A mutant that runs only while a module loads would need a new process each.
  ignoreStatic: true,
  ignorePatterns: ['.ci', 'dist', 'docs', 'coverage', 'reports'],
  concurrency: 2,
  reporters: ['clear-text', 'progress-append-only', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
};
