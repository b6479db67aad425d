// The type tests, for any version of the compiler. `npm test` runs one, and integration/ the others.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** `folder` is where a TypeScript package is installed. */
export const tsc = (folder, ...args) =>
  spawnSync(process.execPath, [`${folder}/bin/tsc`, ...args], { encoding: 'utf8' });

/** Compiles files that must have no error, and returns how many types the compiler instantiated. */
export function instantiations(compiler, files, outFolder) {
  const config = {
    extends: resolve('__tests__/types/tsconfig.json'),
    compilerOptions: { skipLibCheck: true },
    files,
  };
  mkdirSync(outFolder, { recursive: true });
  writeFileSync(`${outFolder}/tsconfig.json`, JSON.stringify(config));
  const { stdout } = tsc(compiler, '-p', outFolder, '--extendedDiagnostics');
  expect(stdout).not.toContain('error TS');
  return Number(/Instantiations: +(\d+)/.exec(stdout)[1]);
}

/** Each mistake, with the words that its error must hold: they follow it in a comment. */
const mistakes = readFileSync('__tests__/types/mistakes/mistakes.ts', 'utf8')
  .split('\n')
  .flatMap((text, at) => {
    const words = /; \/\/ (.*)/.exec(text)?.[1];
    return words ? { words, line: at + 1 } : [];
  });

export function testCompiler(folder) {
  test('correct programs compile, and wrong ones do not', () => {
    expect(tsc(folder, '-p', '__tests__/types')).toMatchObject({ stdout: '', status: 0 });
  });

  test('a misspelt key is caught without strict too', () => {
    const { stdout } = tsc(folder, '-p', '__tests__/types/mistakes', '--strict', 'false');
    expect(stdout).toContain("the row has no key 'totl'");
    expect(stdout).toContain(`Argument of type '"nmae"'`);
  });

  test('each mistake gives one short error that names it', () => {
    const { stdout } = tsc(folder, '-p', '__tests__/types/mistakes');
    expect(stdout).toContain("the row has no key 'totl'");
    expect(stdout).toMatch(/Argument of type '"nmae"' is not assignable to .*KeyOf</);

    const errors = stdout
      .replaceAll(/^\S+\.ts/gm, '')
      .trim()
      .split(/\n(?! )/);
    expect(errors).toEqual(
      mistakes.map(({ words, line }) =>
        expect.stringMatching(RegExp(`^\\(${line},.*${words}`, 's')),
      ),
    );
    const misspelt = errors.filter((error) => /totl|nmae/.test(error));
    expect(misspelt.filter((error) => error.split('\n').length > 4)).toEqual([]);
    expect(errors.filter((error) => error.length > 400)).toEqual([]);
    expect(errors.filter((error) => /\.length"|string\[\] \||\| Date/.test(error))).toEqual([]);
  });
}
