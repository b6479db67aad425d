// The manual stays short, and every page and example can be found.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { pages, textOf } from './blocks';

const manual = pages.filter(({ path }) => path.startsWith('docs/'));

/** Code blocks and the borders of tables do not count. */
const wordsIn = (text) =>
  text
    .replace(/^```.*?^```$/gms, '')
    .split(/\s+/)
    .filter((word) => /[^|:-]/.test(word)).length;

test.each(pages)('no line of $path is over 160 characters', ({ text }) => {
  expect(text.split('\n').filter((line) => line.length > 160)).toEqual([]);
});

test('the README has at most 170 lines', () => {
  expect(textOf('README.md').trimEnd().split('\n').length).toBeLessThanOrEqual(170);
});

test('the page on compatibility has at most 50 lines', () => {
  expect(textOf('docs/compatibility.md').trimEnd().split('\n').length).toBeLessThanOrEqual(50);
});

test('only the reference has over 1,600 words, and the manual has at most 16,000', () => {
  const long = manual.filter(({ text }) => wordsIn(text) > 1600);
  expect(long.map(({ path }) => path)).toEqual(['docs/reference.md']);
  expect(manual.reduce((sum, { text }) => sum + wordsIn(text), 0)).toBeLessThanOrEqual(16_000);
});

test('the index lists every page', () => {
  const names = manual.map(({ path }) => basename(path)).filter((name) => name !== 'README.md');
  expect(names.filter((name) => !textOf('docs/README.md').includes(`](${name})`))).toEqual([]);
});

test('the list of examples is complete', () => {
  const notExamples = ['README.md', 'data.ts', 'listen.ts'];
  const names = readdirSync('examples').filter((name) => !notExamples.includes(name));
  expect(names.filter((name) => !textOf('examples/README.md').includes(`\`${name}`))).toEqual([]);
});
