// Packs the library, lints the tarball, and uses it from an empty folder as a user would.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'thenwise-'));

function run(cwd: string, command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd, stdio: 'inherit' });
}

try {
  run('.', 'npm', 'pack', '--silent', '--pack-destination', folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  run('.', 'npx', 'publint', '--strict', tarball);
  run('.', 'npx', 'attw', tarball);

  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', tarball);
  // One program, compiled once as an ES module and once as CommonJS.
  const programs = ['user.mts', 'user.cts'];
  for (const name of programs) cpSync('__tests__/package/user.ts', join(folder, name));
  const tsc = resolve('node_modules/typescript/bin/tsc');
  run(
    folder,
    process.execPath,
    tsc,
    '--strict',
    '--declaration',
    '--module',
    'node16',
    ...programs,
  );
  for (const name of ['user.mjs', 'user.cjs']) run(folder, process.execPath, name);
  console.log('The package works from ESM and from CommonJS.');
} finally {
  rmSync(folder, { recursive: true });
}
