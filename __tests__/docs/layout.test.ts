// Every page and example can be found.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { pages, textOf } from './blocks';

const manual = pages.filter(({ path }) => path.startsWith('docs/'));

test('the index lists every page', () => {
  const names = manual.map(({ path }) => basename(path)).filter((name) => name !== 'README.md');
  expect(names.filter((name) => !textOf('docs/README.md').includes(`](${name})`))).toEqual([]);
});

test('the list of examples is complete', () => {
  const notExamples = ['README.md', 'data.ts', 'listen.ts'];
  const names = readdirSync('examples').filter((name) => !notExamples.includes(name));
  expect(names.filter((name) => !textOf('examples/README.md').includes(`\`${name}`))).toEqual([]);
});
