import type { Config } from 'jest';

const config: Config = {
  roots: ['<rootDir>/test', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': 'ts-jest' },
  moduleNameMapper: {
    '^slicekit$': '<rootDir>/src/index.ts',
    '^slicekit/testing$': '<rootDir>/src/testing/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  testTimeout: 60_000,
  collectCoverageFrom: ['src/**/*.ts', '!**/*.generated.ts'],
  coverageReporters: ['text'],
  coverageThreshold: { global: { branches: 98 } },
};

export default config;
