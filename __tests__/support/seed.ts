import fc from 'fast-check';

// Every run checks the same cases. `SEED=7 npm test` checks others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20310304), numRuns: 100 });

// For the integration tests, where `fast-check` would be another copy, which Prisma installs.
export { fc };
