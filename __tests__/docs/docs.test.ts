import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import * as main from 'thenwise';
import * as compile from 'thenwise/compile';
import * as query from 'thenwise/query';
import { allCodeIn, tableOf } from '../support/markdown';
import { blocks, needsOtherPackages, pages, scripts, textOf } from './blocks';
import { testScripts } from './script-checks';

describe('the code blocks', () => {
  // The others are tested in integration/docs.
  testScripts(
    '.cache/docs',
    scripts.filter((block) => !needsOtherPackages(block)),
  );

  const examplesPage = { name: 'examples/README.md', code: textOf('examples/README.md') };
  test.each([...blocks.filter(({ language }) => language === 'sh'), examplesPage])(
    '$name has commands that exist',
    ({ code }) => {
      const known = JSON.parse(readFileSync('package.json', 'utf8')).scripts;
      for (const [, name] of code.matchAll(/npm (?:run |(?=start|test))([\w:]+)/g))
        expect(known).toHaveProperty([name]);
      for (const [path] of code.matchAll(/(examples|\.ci)\/[^\s`]+/g))
        expect([path, existsSync(path)]).toEqual([path, true]);
    },
  );
});

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (path) =>
  textOf(path)
    .match(/(?<=^#+ ).*/gm)
    .map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

test.each(pages)('the links of $path lead somewhere', ({ path, text }) => {
  const broken = [...text.matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return anchor ? !anchorsOf(target).includes(anchor) : !existsSync(target);
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(Object.keys({ ...main, ...compile, ...query }))(
  'the reference has a heading, a signature and an example for %s',
  (name) => {
    const sections = textOf('docs/reference.md').split(/^### /m);
    const section = sections.find((each) => each.split('\n')[0].endsWith(`\`${name}\``));
    const [, signature] = section.split('\n\n');
    expect(signature).toMatch(RegExp(`^\`.*\\b${name}\\b`));
    expect(section).toMatch(RegExp(`\`\`\`ts\\n.*\\b${name}\\b`, 's'));
  },
);

test("the README's speed figures are those of its chart, by library and engine", () => {
  // The chart has a panel for Chromium and then one for Node, with a label and a figure for each bar.
  const bars = [
    ...readFileSync('docs/benchmark.svg', 'utf8').matchAll(
      />([^<>]+)<\/text>\s*<rect.*\s*<text.*>([\d.]+×)</g,
    ),
  ];
  const inChart = (label) => bars.filter((bar) => bar[1] === label).map((bar) => bar[2]);
  const labels = {
    'thenwise `by`': 'thenwise comparator',
    'thenwise `toSorted`': 'thenwise toSorted',
    thenby: 'thenby',
    'lodash `orderBy`': 'lodash',
    'remeda `sortBy`': 'remeda',
    'fast-sort': 'fast-sort',
  };
  const figuresIn = (text) => text.match(/\d+\.\d\d×/g) ?? [];
  const lines = textOf('README.md')
    .split('\n')
    .filter((line) => figuresIn(line).length > 0);

  expect(textOf('README.md')).toMatch(/Time in Chromium +\| +Time in Node/);
  expect(lines.map((line) => [line.split('|')[1]?.trim(), figuresIn(line)])).toEqual(
    Object.entries(labels).map(([name, label]) => [name, inChart(label)]),
  );
});

test('every exported function has an example, which is run', () => {
  const names = Object.entries({ ...main, ...compile, ...query })
    .filter(([, value]) => typeof value === 'function')
    .map(([name]) => name);
  const hasExample = (name) =>
    scripts.some((script) => script.name.startsWith(`examples/${name}-`));
  expect([...names, 'thenBy'].filter((name) => !hasExample(name))).toEqual([]);
});

function exportsOfDeclarations() {
  const files = ['index', 'compile', 'query'].map((name) => `dist/esm/${name}.d.ts`);
  const program = ts.createProgram(files, { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = files.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  );
  return { checker, exported };
}

test('the page on TypeScript lists every public type', () => {
  const values = Object.keys({ ...main, ...compile, ...query });
  const names = new Set(exportsOfDeclarations().exported.map(({ name }) => name));
  const types = [...names].filter((name) => !values.includes(name));
  const listed = tableOf(textOf('docs/types.md'), 'For').flatMap(([, cell]) => allCodeIn(cell));
  expect(listed.sort()).toEqual(types.sort());
});

test('every export has a doc comment', () => {
  const { checker, exported } = exportsOfDeclarations();
  const bare = exported.filter(
    (symbol) => !checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length,
  );
  expect(exported.length).toBeGreaterThan(60);
  expect(bare.map(({ name }) => name)).toEqual([]);
});
