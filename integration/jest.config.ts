/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';
import { common } from '../jest.config.ts';

// No module is mapped, so `thenwise` is the built package, found through its `exports`.
const config: Config = {
  ...common,
  rootDir: '..',
  roots: ['<rootDir>/integration'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 300_000,
};

export default config;
