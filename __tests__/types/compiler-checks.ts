// The type tests, for any version of the compiler. `npm test` runs one, and integration/ the others.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** `folder` is where a TypeScript package is installed. */
export const tsc = (folder, ...args) =>
  spawnSync(process.execPath, [`${folder}/bin/tsc`, ...args], { encoding: 'utf8' });

const misspelt = readFileSync('__tests__/types/misspelt/misspelt.ts', 'utf8')
  .split('\n')
  .flatMap((text, at) => text.match(/totl|nmae/)?.map((key) => ({ key, line: at + 1 })) ?? []);

export function testCompiler(folder) {
  test('correct programs compile, and wrong ones do not', () => {
    expect(tsc(folder, '-p', '__tests__/types')).toMatchObject({ stdout: '', status: 0 });
  });

  test('each misspelt key gives one error, of at most four lines, that names it', () => {
    const { stdout } = tsc(folder, '-p', '__tests__/types/misspelt');
    expect(stdout).toContain("the row has no key 'totl'");
    expect(stdout).toMatch(/Argument of type '"nmae"' is not assignable to .*"name"/);

    const errors = stdout.trim().split(/\n(?! )/);
    expect(errors).toEqual(
      misspelt.map(({ key, line }) => expect.stringMatching(RegExp(`\\(${line},.*${key}`, 's'))),
    );
    expect(errors.filter((error) => error.split('\n').length > 4)).toEqual([]);
  });
}
