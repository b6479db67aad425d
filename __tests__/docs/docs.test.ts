import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import * as main from 'thenwise';
import * as compile from 'thenwise/compile';
import * as query from 'thenwise/query';
import { servePostgres } from '../support/server';
import { blocks, pages, withAssertions } from './blocks';

const textOf = (path) => pages.find((page) => page.path === path).text;

/** What the query page's recipes expect to find. Their times differ only in the microseconds. */
const ORDERS = `
  CREATE TABLE orders (id integer PRIMARY KEY, shop text, created_at timestamptz NOT NULL);
  INSERT INTO orders
    SELECT n, 'north', timestamptz '2031-03-04Z' + n * interval '1 microsecond'
    FROM generate_series(1, 5) AS n;
  INSERT INTO orders VALUES (6, 'south', '2031-03-05Z')`;

describe('the code blocks', () => {
  // Inside the package, its own name leads to the built entries.
  const folder = '.cache/docs';
  const scripts = blocks.filter(({ language }) => language === 'ts');

  let server;
  const node = (...args) =>
    promisify(execFile)(process.execPath, args, {
      env: { ...process.env, DATABASE_URL: server.url },
    }).catch(({ stdout, stderr, message }) => ({ stdout, stderr: stderr || message }));

  afterAll(() => server.stop());
  beforeAll(async () => {
    server = await servePostgres();
    await server.db.exec(ORDERS);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2023',
      types: ['node'],
      skipLibCheck: true,
    };
    writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
    for (const { name, code } of scripts) {
      mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
      writeFileSync(`${folder}/${name}.ts`, withAssertions(code));
    }
  });

  test('compile', async () => {
    const output = await node('node_modules/typescript/bin/tsc', '-p', folder);
    expect(output).toEqual({ stdout: '', stderr: '' });
  });

  test.each(scripts.filter(({ isModule }) => !isModule))(
    '$name runs, and gives what it shows',
    async ({ name, code }) => {
      expect(code).toMatch(/\/\/ (=>|throws)/);
      expect(await node(`${folder}/${name}.js`)).toMatchObject({ stderr: '' });
    },
  );

  test.each(['ag-grid', 'mui', 'tanstack'])(
    'the recipe for %s works in that grid',
    async (grid) => {
      const { stdout, stderr } = await node(
        '__tests__/docs/drive-grid.mjs',
        grid,
        `${folder}/grids`,
      );
      expect(stderr).toBe('');
      expect(JSON.parse(stdout)).toEqual({
        asc: { ids: [3, 1, 2, 4, 5], sort: 'due asc' },
        desc: { ids: [1, 3, 2, 4, 5], sort: 'due desc' },
      });
    },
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
