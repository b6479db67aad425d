import { execFileSync } from 'node:child_process';

/**
 * Generates a client with the Prisma that is installed in `folder`. Our schemas need no native
 * engine, and the variable stops Prisma from fetching one.
 */
export function generatePrismaClient(folder, schema) {
  const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  execFileSync('node_modules/.bin/prisma', ['generate', '--schema', schema], {
    cwd: folder,
    env: { ...process.env, ...offline },
  });
}
