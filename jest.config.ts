import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/test', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': 'ts-jest' },
  moduleNameMapper: {
    '^slicekit$': '<rootDir>/src/index.ts',
    '^slicekit/testing$': '<rootDir>/src/testing/index.ts',
    // The source has no compiled kernels, so the setup makes them.
    '^\\./kernel-binary\\.js$': '<rootDir>/.cache/binary.cjs',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  // The default leaves one core idle.
  maxWorkers: '100%',
  // A test's sandbox looks up each global through a slow hook, unless it is passed in.
  sandboxInjectedGlobals: ['Array', 'ArrayBuffer', 'Math', 'Number', 'Object', 'String', 'Symbol'],
  globalSetup: '<rootDir>/test/support/compile-kernels.cjs',
  testTimeout: 60_000,
  collectCoverageFrom: ['src/**/*.ts'],
  coverageReporters: ['text'],
  coverageThreshold: { global: { branches: 98 } },
};

export default config;
