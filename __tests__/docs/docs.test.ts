import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import * as main from 'thenwise';
import * as compile from 'thenwise/compile';
import * as query from 'thenwise/query';
import { blocks, needsOtherPackages, pages, scripts } from './blocks';
import { testScripts } from './script-checks';

const textOf = (path) => pages.find((page) => page.path === path).text;

describe('the code blocks', () => {
  // The others are tested in integration/docs.
  testScripts(
    '.cache/docs',
    scripts.filter((block) => !needsOtherPackages(block)),
  );

  test.each(blocks.filter((block) => !scripts.includes(block)))(
    '$name has commands that exist',
    ({ language, code }) => {
      expect(language).toBe('sh');
      const known = JSON.parse(readFileSync('package.json', 'utf8')).scripts;
      for (const [, name] of code.matchAll(/npm (?:run |(?=start|test))([\w:]+)/g))
        expect(known).toHaveProperty([name]);
      for (const [path] of code.matchAll(/(examples|\.ci)\/\S+/g))
        expect([path, existsSync(path)]).toEqual([path, true]);
    },
  );
});

test.each(pages)('the links of $path lead somewhere', ({ path, text }) => {
  const broken = [...text.matchAll(/\]\((?!http)([^)#]+)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = join(dirname(path), file);
      if (!anchor) return !existsSync(target);
      const headings = textOf(target).match(/(?<=^#+ ).*/gm);
      return !headings.some(
        (title) =>
          title
            .toLowerCase()
            .replace(/[^\w ]/g, '')
            .replaceAll(' ', '-') === anchor,
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each([
  ['docs/reference.md', { ...main, ...compile }],
  ['docs/query.md', query],
])('%s has every export', (path, entry) => {
  expect(Object.keys(entry).filter((name) => !RegExp(`\`${name}[\`(]`).test(textOf(path)))).toEqual(
    [],
  );
});

test('time reads every form that the reference shows', () => {
  const [table] = /\| Form .*?\n\n/s.exec(textOf('docs/reference.md'));
  const texts = table
    .split('\n')
    .flatMap((line) => line.split('|')[2]?.match(/(?<=`)[^`,][^`]*(?=`)/g) ?? []);
  expect(texts.length).toBeGreaterThan(10);
  for (const text of texts) expect(main.time({ dateOrder: 'dmy' })(text, 0)).toBe(1);
});

test('every exported function has an example, which is run', () => {
  const names = Object.entries({ ...main, ...compile, ...query })
    .filter(([, value]) => typeof value === 'function')
    .map(([name]) => name);
  const hasExample = (name) =>
    scripts.some((script) => script.name.startsWith(`examples/${name}-`));
  expect([...names, 'thenBy'].filter((name) => !hasExample(name))).toEqual([]);
});

test('every export has a doc comment', () => {
  const files = ['index', 'compile', 'query'].map((name) => `dist/esm/${name}.d.ts`);
  const program = ts.createProgram(files, { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = files.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  );
  const bare = exported.filter(
    (symbol) => !checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length,
  );
  expect(exported.length).toBeGreaterThan(60);
  expect(bare.map(({ name }) => name)).toEqual([]);
});
