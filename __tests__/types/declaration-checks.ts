// The declarations that the compiler writes for a user's library, as its consumers see them.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { compileFiles } from '../support/compiler';

const IMPORTS = `import { by, chain, firstIf, text } from 'thenwise';`;

function declarationsOf(compiler, source, strict) {
  const files = { 'index.ts': `${IMPORTS}\n${source}` };
  const options = { strict, noEmit: false, emitDeclarationOnly: true };
  const { folder, errors } = compileFiles(compiler, 'package', files, options);
  expect(errors).toEqual([]);
  return readFileSync(`${folder}/index.d.ts`, 'utf8');
}

const LIBRARY = `
  export interface Row { id: number; name: string }
  export const byRow = by<Row>;
  export class Repo<T> { by = by<T>; }
  export const byId = by<Row>('id');
  export const byNames = by('name', text()).thenBy('id');
  export const byLength = by('id').thenBy((row: Row) => row.name.length);
  export const namedFirst = firstIf<Row>((row) => row.name);
  export const none = chain();
  export const { thenBy, thenWith } = byId;
  export const byText = <T,>(key: (row: T) => string) => by(key, text());
  export const withTies = <T,>(key: (row: T) => string, next: (a: T, b: T) => number) =>
    by(key).thenWith(next);`;

const CONSUMER = `
  import * as library from './package';
  import type { Row } from './package';
  declare const rows: Row[];
  rows.sort(library.byRow('name').thenBy((row) => row.id));
  rows.sort(library.byRow((row) => row.name, 'desc'));
  rows.sort(new library.Repo<Row>().by('id'));
  rows.sort(library.byId).sort(library.byNames).sort(library.byLength);
  rows.sort(library.namedFirst).sort(library.none);
  rows.sort(library.byText((row) => row.name));
  rows.sort(library.withTies((row) => row.name, (a, b) => a.id - b.id));
  // @ts-expect-error a misspelt key
  rows.sort(library.byRow('nmae'));`;

/** A library that uses every entry, and imports no type itself. */
const WITH_EVERY_ENTRY = `${IMPORTS}
  import { rank, time } from 'thenwise';
  import { compile } from 'thenwise/compile';
  import { fetchPage, paginate, parseSort, toSql } from 'thenwise/query';
  ${LIBRARY}
  export const compiled = compile(by('at', time()).thenBy('level', rank(['low'])));
  export const chosen = parseSort('id', ['id']);
  export const functions = { by, chain, compile, parseSort, rank, toSql };
  export const pageOf = <T,>(rows: T[]) => paginate(rows, chain<T>(), { limit: 1 });
  export const fetchOf = (rows: (Row & { keyset: string })[]) =>
    fetchPage(byId, { dialect: 'sqlite', table: 't', limit: 1 }, () => rows);`;

/** Makes a project with a copy of the package in `node_modules`, as a user's library has it. */
function installPackage(project) {
  rmSync(project, { recursive: true, force: true });
  for (const part of ['package.json', 'dist/esm', 'dist/cjs'])
    cpSync(part, `${project}/node_modules/thenwise/${part}`, { recursive: true });
  writeFileSync(`${project}/package.json`, '{ "type": "module" }');
}

export function testDeclarations(compiler) {
  beforeAll(() => installPackage(`.cache/types/${basename(compiler)}/installed`));

  test.each([
    ['node16', 'node16', 'mts'],
    ['node16', 'node16', 'cts'],
    ['esnext', 'bundler', 'ts'],
  ])(
    'declarations are emitted and valid with %s, %s and .%s',
    (module, moduleResolution, extension) => {
      const options = { module, moduleResolution, skipLibCheck: false };
      const source = { [`index.${extension}`]: WITH_EVERY_ENTRY };
      const emit = { ...options, noEmit: false, emitDeclarationOnly: true };
      const { folder, errors } = compileFiles(compiler, 'installed/source', source, emit);
      expect(errors).toEqual([]);
      const name = `index.d.${extension}`;
      const emitted = readFileSync(`${folder}/${name}`, 'utf8');
      expect(emitted).not.toMatch(/dist\//);
      expect(
        compileFiles(compiler, 'installed/emitted', { [name]: emitted }, options).errors,
      ).toEqual([]);
    },
  );

  test.each([true, false])('a library built with strict: %s is valid in both modes', (built) => {
    const files = {
      'package.d.ts': declarationsOf(compiler, LIBRARY, built),
      'application.ts': CONSUMER,
    };
    for (const strict of [true, false]) {
      const options = { strict, skipLibCheck: false };
      const { errors } = compileFiles(compiler, 'application', files, options);
      expect({ strict, errors }).toEqual({ strict, errors: [] });
    }
  });

  test('a helper that is built without strict serves union rows under strict', () => {
    const helper = 'export const byText = <T,>(key: (row: T) => string) => by(key, text());';
    const files = {
      'package.d.ts': declarationsOf(compiler, helper, false),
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
    const helper = `export const byAll = <T,>(key: (row: T) => string) => by(key)${'.thenBy(key)'.repeat(7)};`;
    expect(declarationsOf(compiler, helper, false)).toMatch(
      /=> import\(.thenwise.\)\.Comparator<T>;\s*$/,
    );
  });
}
