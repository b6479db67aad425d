// Runs `npm ci` in a folder, unless the same lockfile is already installed there for this Node.
// Installing can take minutes, because better-sqlite3 may have to be compiled.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { findProgram } from './programs';

const [folder] = process.argv.slice(2);
const stampFile = `${folder}/node_modules/.installed`;
const stamp = createHash('sha256')
  .update(readFileSync(`${folder}/package-lock.json`))
  .update(process.version)
  .digest('hex');

if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== stamp) {
  const env = { JOBS: 'max', ...process.env };
  if (spawnSync('npm ci', { cwd: folder, env, shell: true, stdio: 'inherit' }).status !== 0) {
    // If there is no prebuilt better-sqlite3 to download, a missing compiler is the likely cause.
    findProgram('compiler');
    process.exit(1);
  }
  writeFileSync(stampFile, stamp);
}
