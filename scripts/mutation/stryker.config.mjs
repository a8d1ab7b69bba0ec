// The configuration of `npm run mutation`. Stryker makes small changes (mutants) to the source, and reports those that
// no test detects. The tests are run by the custom runner in runner.mjs.

/** Everything in src/ is mutated except the entry point, the interfaces and the testing kit. */
const NOT_MUTATED = ['src/index.ts', 'src/interfaces/**', 'src/testing/**'];

export default {
  mutate: ['src/**/*.ts', ...NOT_MUTATED.map((pattern) => `!${pattern}`)],
  buildCommand: 'tsc --noCheck --noEmit false --outDir built',
  plugins: ['./scripts/mutation/runner.mjs'],
  testRunner: 'quickest-first',
  // The runner itself stops a test that loops for ever. Stryker's timeout is for a test that waits for ever.
  timeoutFactor: 0,
  timeoutMS: 60_000,
  // Skip the mutants in code that runs only while a module loads, because each would need a separate process.
  ignoreStatic: true,
  ignorePatterns: ['.ci', 'dist', 'docs', 'coverage', 'reports'],
  concurrency: 2,
  reporters: ['clear-text', 'progress-append-only', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
};
