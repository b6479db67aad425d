// The one seam between the builds. This file serves browsers and workers, which must never generate
// code. The build for Node puts `compile/runner.ts` in its place: see rollup.config.mjs.
export { link as runnerOf } from './link';
