import { spawnSync } from 'node:child_process';

test.each([
  ['core', ['../orders/text', '../index', '..', 'node:fs'], ['./plan']],
  ['orders/time', ['../../sort/sort', '../../query/error'], ['../../core/plan', '../locale']],
  ['sort', ['../orders/text', '../collections/top'], ['../core/plan']],
  ['query', ['../orders/text', '../compile'], ['../collections/top']],
])('the linter holds %s to the way imports point', (folder, refused, allowed) => {
  const { stdout } = spawnSync(
    process.execPath,
    [
      'node_modules/eslint/bin/eslint.js',
      '--stdin',
      '--stdin-filename',
      `src/${folder}/x.ts`,
      '-f',
      'json',
    ],
    {
      input: [...refused, ...allowed].map((path) => `import '${path}';`).join('\n'),
      encoding: 'utf8',
    },
  );
  const [{ messages }] = JSON.parse(stdout);
  expect(messages.map(({ line }) => line)).toEqual(refused.map((_, at) => at + 1));
});
