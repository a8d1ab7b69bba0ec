const mutated = ['core', 'kernels', 'operations', 'structures', 'base', 'engines', 'containers'];

export default {
  mutate: [...mutated.map((folder) => `src/${folder}/**/*.ts`), '!**/*.generated.ts'],
  buildCommand: 'tsc --noCheck --noEmit false --outDir built',
  // Stryker cannot stop Jest at the first failure, which would make a run take hours. Mocha runs the same tests.
  testRunner: 'mocha',
  mochaOptions: {
    require: ['./scripts/mutation/jest-globals.cjs', './scripts/mutation/unstamped.cjs'],
    spec: ['built/test/**/*.test.js'],
    // These compile the source or start threads, or compare the stamped copies, and so cannot see a mutant.
    ignore: ['examples', 'types', 'shared-threads', 'subclasses', 'unstamped'].map(
      (name) => `built/test/**/${name}.test.js`,
    ),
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
