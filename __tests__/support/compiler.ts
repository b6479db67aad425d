// Compiles programs that a test writes, for checks that need compiler settings of their own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';

/** `folder` is where a TypeScript package is installed. */
export const tsc = (folder, ...args) =>
  spawnSync(process.execPath, [`${folder}/bin/tsc`, ...args], {
    encoding: 'utf8',
    timeout: 240_000,
  });

/** The errors in the compiler's output. Each starts with `file(line,column)`. */
export const errorsIn = (output) => output.split(/\n(?! )/).filter(Boolean);

/** Makes a folder into a project of these files, with the settings of the type tests. */
export function writeConfig(folder, files, options = {}) {
  const config = {
    extends: resolve('__tests__/types/tsconfig.json'),
    compilerOptions: { skipLibCheck: true, ...options },
    files,
    include: [],
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
}

/** Writes the files, which are given by name, to a folder of their own, and compiles them. */
export function compileFiles(compiler, name, files, options = {}) {
  const folder = resolve('.cache/types', basename(compiler), name);
  rmSync(folder, { recursive: true, force: true });
  writeConfig(folder, Object.keys(files), { rootDir: '.', ...options });
  for (const [file, text] of Object.entries(files)) writeFileSync(`${folder}/${file}`, text);
  return { folder, errors: errorsIn(tsc(compiler, '-p', folder).stdout) };
}
