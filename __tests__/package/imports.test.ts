import { spawnSync } from 'node:child_process';

test.each([
  ['core', ['../orders/text', '../index', '..', 'node:fs'], ['./plan']],
  ['collections/sort', ['../../orders/text', '../../query/error'], ['../../core/plan', '../types']],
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
