import { spawnSync } from 'node:child_process';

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

  const { stdout } = tsc('__tests__/types/misspelt');
  expect(stdout).toContain("the row has no key 'totl'");
  expect(stdout).toMatch(/Argument of type '"nmae"' is not assignable to .*"name"/);
});
