/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

// A zone with daylight saving, so that nothing passes only because the host is in UTC.
process.env.TZ = 'America/New_York';

/** The settings that the integration tests use too. */
export const common: Config = {
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { module: 'commonjs', isolatedModules: true, rootDir: '.' } },
    ],
  },
  setupFiles: ['<rootDir>/__tests__/support/seed.ts'],
  // Looking up a global in Jest's sandbox is very slow, and comparators do it in every call.
  sandboxInjectedGlobals: [
    'Array',
    'ArrayBuffer',
    'BigInt',
    'Date',
    'Float64Array',
    'Infinity',
    'JSON',
    'Map',
    'Math',
    'Number',
    'Object',
    'String',
    'Symbol',
    'Uint32Array',
    'Uint8Array',
  ],
  // Jest leaves one core idle by default, which is half of a small machine.
  maxWorkers: '100%',
  testTimeout: 120_000,
};

const config: Config = {
  ...common,
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  moduleNameMapper: {
    // As in the build for Node. A comparator there is the browser's until it has been called often.
    '^#runner$': '<rootDir>/src/compile/runner.ts',
    '^thenwise$': '<rootDir>/src/index.ts',
    '^thenwise/(.*)$': '<rootDir>/src/$1/index.ts',
  },
  collectCoverageFrom: ['src/**/*.ts'],
  coverageReporters: ['text-summary', 'html'],
  coverageThreshold: { global: { branches: 95 } },
};

export default config;
