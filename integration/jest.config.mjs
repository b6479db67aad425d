import { common } from '../jest.config.mjs';

// No module is mapped, so `thenwise` is the built package, found through its `exports`.
export default {
  ...common,
  roots: ['<rootDir>/integration'],
  testMatch: ['**/*.test.ts'],
  testTimeout: 300_000,
};
