const mutated = ['core', 'kernels', 'operations', 'structures', 'base', 'engines', 'containers'];

export default {
  mutate: mutated.map((folder) => `src/${folder}/**/*.ts`),
  buildCommand: 'tsc --noCheck --noEmit false --outDir built',
  plugins: ['./scripts/mutation/runner.mjs'],
  testRunner: 'quickest-first',
  // The runner ends a test that loops. This is for one that waits.
  timeoutFactor: 0,
  timeoutMS: 60_000,
  // A mutant that runs only while a module loads would need a new process each.
  ignoreStatic: true,
  ignorePatterns: ['.ci', 'dist', 'docs', 'coverage', 'reports'],
  concurrency: 2,
  reporters: ['clear-text', 'progress-append-only', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
};
