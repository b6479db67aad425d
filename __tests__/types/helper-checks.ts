// Generic helpers in a package that is built without `strict`, and the upgrade steps for such code.
import { readFileSync } from 'node:fs';
import { compileFiles } from '../support/compiler';

const LOOSE_BUILD = { strict: false, noEmit: false, emitDeclarationOnly: true };

function declarationsOf(compiler, source) {
  const files = { 'index.ts': `import { by, text } from 'thenwise';\n${source}` };
  const { folder, errors } = compileFiles(compiler, 'package', files, LOOSE_BUILD);
  expect(errors).toEqual([]);
  return readFileSync(`${folder}/index.d.ts`, 'utf8');
}

const TYPESCRIPT = (code) => `
  import { by } from 'thenwise';
  type Row = { id: number; name: string };
  type A = { id: number; a: string };
  type B = { id: number; b: string };
  declare const list: A[] | B[];
  const helper = <T>(key: (row: T) => string) => by(key).thenBy(key);
  ${code};`;

const JAVASCRIPT = (code) => `
  import { by } from 'thenwise';
  /**
   * @template T
   * @param {T[]} rows
   * @param {keyof T} key
   */
  export const sortBy = (rows, key) => ${code};`;

const UPGRADE_STEPS = [
  {
    before: "by<Row | null>('id').thenWith(helper((row) => row.name))",
    after: "by<Row>('id').thenWith(helper((row) => row.name))",
    options: { strict: false, strictNullChecks: true },
  },
  { before: 'rows.sort(by((row) => row[key]))', after: 'rows.sort(by(key))', isJs: true },
  { before: 'list.sort(by((row) => row.id))', after: 'list.sort(by<A | B>((row) => row.id))' },
];

export function testGenericHelpers(compiler) {
  test('a helper that is built without strict serves union rows under strict', () => {
    const helper = 'export const byText = <T>(key: (row: T) => string) => by(key, text());';
    const files = {
      'package.d.ts': declarationsOf(compiler, helper),
      'application.ts': `
        import { byText } from './package';
        type Entry = { kind: 'file'; name: string; size: number } | { kind: 'folder'; name: string };
        declare const entries: Entry[];
        entries.sort(byText((entry) => entry.name));
        // @ts-expect-error a misspelt field
        entries.sort(byText((entry) => entry.nmae));`,
    };
    expect(compileFiles(compiler, 'application', files).errors).toEqual([]);
  });

  test('a helper with eight key functions has a plain declaration', () => {
    const helper = `export const byAll = <T>(key: (row: T) => string) => by(key)${'.thenBy(key)'.repeat(7)};`;
    expect(declarationsOf(compiler, helper)).toMatch(/=> import\(.thenwise.\)\.Comparator<T>;\s*$/);
  });

  test.each(UPGRADE_STEPS)('without strict, $before becomes $after', (step) => {
    const { before, after, isJs, options = { strict: false } } = step;
    const manual = readFileSync('docs/compatibility.md', 'utf8');
    for (const code of [before, after]) expect(manual).toContain(`\`${code}\``);

    const [extension, programOf] = isJs ? ['js', JAVASCRIPT] : ['ts', TYPESCRIPT];
    const files = {
      [`before.${extension}`]: programOf(before),
      [`after.${extension}`]: programOf(after),
    };
    const { errors } = compileFiles(compiler, 'upgrade', files, options);
    expect(errors).toEqual([expect.stringContaining(`before.${extension}(`)]);
  });
}
