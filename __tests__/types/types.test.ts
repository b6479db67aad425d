import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const misspelt = readFileSync('__tests__/types/misspelt/misspelt.ts', 'utf8')
  .split('\n')
  .flatMap((text, at) => text.match(/totl|nmae/)?.map((key) => ({ key, line: at + 1 })) ?? []);

test.each([
  ['5.4', 'typescript-5'],
  ['6', 'typescript'],
  ['7', 'typescript-7'],
])('TypeScript %s', (_, name) => {
  const tsc = (project) =>
    spawnSync(process.execPath, [`node_modules/${name}/bin/tsc`, '-p', project], {
      encoding: 'utf8',
    });

  expect(tsc('__tests__/types')).toMatchObject({ stdout: '', status: 0 });
  expect(tsc('__tests__/types/values')).toMatchObject({ stdout: '', status: 0 });
  expect(tsc('__tests__/types/clients')).toMatchObject({ stdout: '', status: 0 });

  const { stdout } = tsc('__tests__/types/misspelt');
  expect(stdout).toContain("the row has no key 'totl'");
  expect(stdout).toMatch(/Argument of type '"nmae"' is not assignable to .*"name"/);

  // Each misspelt key gives one error, of at most four lines, that names it.
  const errors = stdout.trim().split(/\n(?! )/);
  expect(errors).toEqual(
    misspelt.map(({ key, line }) => expect.stringMatching(RegExp(`\\(${line},.*${key}`, 's'))),
  );
  expect(errors.filter((error) => error.split('\n').length > 4)).toEqual([]);
});
