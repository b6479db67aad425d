import type { Config } from 'jest';

// A zone with daylight saving, so that nothing passes only because the host is in UTC.
process.env.TZ = 'America/New_York';

const config: Config = {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { module: 'commonjs', isolatedModules: true, rootDir: '.' } },
    ],
  },
  moduleNameMapper: {
    // As in the build for Node. A comparator there is the browser's until it has been called often.
    '^\\./runner$': '<rootDir>/src/compile/runner.ts',
    '^thenwise$': '<rootDir>/src/index.ts',
    '^thenwise/(.*)$': '<rootDir>/src/$1/index.ts',
  },
  setupFiles: ['<rootDir>/__tests__/support/seed.ts'],
  collectCoverageFrom: ['src/**/*.ts'],
  coverageReporters: ['text-summary', 'html'],
  coverageThreshold: { global: { branches: 95 } },
  testTimeout: 120_000,
};

export default config;
