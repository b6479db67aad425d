// Runs the cells of the thenby and lodash tables in docs/migrating.md, with the real libraries.
import { readFileSync } from 'node:fs';
import lodash from 'lodash';
import firstBy from 'thenby';
import * as thenwise from 'thenwise';
import { valuesFromBlock } from '../../__tests__/docs/blocks';
import { compileFiles } from '../../__tests__/support/compiler';
import { codeIn, rowsOf, tableOf } from '../../__tests__/support/markdown';
import { fc } from '../../__tests__/support/seed';

const page = readFileSync('docs/migrating.md', 'utf8');

/** A library's section has two tables: of the usual forms, and of those that are exact on dirty data. */
function tablesOf(library) {
  const [section] = page.split(`\n## ${library}\n`)[1].split('\n## ');
  const tables = section.split(RegExp(`^(?=\\| ${library} )`, 'm')).slice(1);
  return tables.map((table) => rowsOf(table).map((cells) => cells.map(codeIn)));
}

const { inRange, maxBy, minBy, orderBy, sortBy, sortedIndexBy, take } = lodash;
const theirs = { firstBy, inRange, maxBy, minBy, orderBy, sortBy, sortedIndexBy, take };
const ours = { ...thenwise, ...valuesFromBlock('// like-lodash.ts', ['likeLodash', 'has']) };

/** A cell that gives a comparator is used to sort the rows. */
function run(code, library, input) {
  const scope = Object.entries({ ...library, ...input }).filter(([name]) => name !== 'default');
  const evaluate = new Function(
    ...scope.map(([name]) => name),
    `return ${code.replaceAll('<Row>', '')}`,
  );
  const result = evaluate(...scope.map(([, value]) => value));
  return typeof result === 'function' ? input.rows.toSorted(result) : result;
}

const small = fc.integer({ min: -3, max: 3 });

function inputs(numbers, texts, bounds) {
  const row = fc.record({ n: numbers, s: texts });
  return fc
    .tuple(
      fc.array(row, { maxLength: 60, size: 'max' }),
      row,
      bounds,
      fc.constantFrom('asc', 'desc'),
    )
    .map(([list, row, [a, b], direction]) => {
      const rows = list.map((each, at) => ({ ...each, id: (at * 37) % 61 }));
      const cmp = (x, y) => x.length - y.length;
      return { rows, sorted: sortBy(rows, 'n'), row, a, b, direction, cmp };
    });
}

const pair = fc.tuple(small, small);
const clean = inputs(
  small,
  fc.constantFrom('a', 'B', 'b', 'cc'),
  pair.map((two) => sortBy(two)),
);
const dirtyWithManyNaN = inputs(
  fc.oneof(small, fc.constantFrom(null, undefined, NaN, -0, Infinity)),
  fc.constantFrom('a', 'B', 'b', 'zz', 'é', '', null, undefined),
  pair,
);

const dirty = dirtyWithManyNaN.filter(
  ({ rows }) => rows.filter(({ n }) => Number.isNaN(n)).length < 2,
);

const tables = ['thenby', 'lodash'].map(tablesOf);
const rows = tables.flatMap(([usual]) => usual);
const exactRows = tables.flatMap(([, exact]) => exact);

test('the tables are found', () => expect([rows.length, exactRows.length]).toEqual([12, 11]));

test.each(rows)('on clean data, %s is %s', (their, usual) => {
  fc.assert(
    fc.property(clean, (input) => {
      expect(run(usual, ours, input)).toEqual(run(their, theirs, input));
    }),
  );
});

test.each(exactRows)('on dirty data, %s is %s', (their, exact) => {
  fc.assert(
    fc.property(dirty, (input) => {
      expect(run(exact, ours, input)).toEqual(run(their, theirs, input));
    }),
    { numRuns: 300 },
  );
});

test("what to write for thenby's forms compiles under strict", () => {
  const cells = tablesOf('thenby')
    .flat()
    .map(([, ours]) => `rows.sort(${ours});`);
  const program = `import { by, type Direction, ignoreCase } from 'thenwise';
    type Row = { id: number; n: number | null; s: string | null };
    declare const rows: Row[], direction: Direction, cmp: (a: string, b: string) => number;
    ${cells.join('\n')}`;
  expect(compileFiles('node_modules/typescript', 'thenby', { 'cells.ts': program }).errors).toEqual(
    [],
  );
});

test('in thenby, the place of NaN from a key function depends on the input order', () => {
  const order = firstBy((n) => n);
  expect([[8, NaN, 3].sort(order), [NaN, 8, 3].sort(order)]).toEqual([
    [8, NaN, 3],
    [NaN, 3, 8],
  ]);
});

test('in lodash, the next key does not decide between two NaN', () => {
  const [first, second] = [1, 2].map((id) => ({ n: NaN, id }));
  expect(sortBy([second, first], ['n', 'id'])).toEqual([second, first]);
});

test("ignoreCase differs from thenby's on accents and punctuation", () => {
  const theirResult = ['a-b', 'a1', 'a_b', 'z', 'é'];
  const ourResult = ['a_b', 'a-b', 'a1', 'é', 'z'];
  expect(ourResult.toSorted(firstBy((s) => s, { ignoreCase: true }))).toEqual(theirResult);
  expect(theirResult.toSorted(thenwise.ignoreCase())).toEqual(ourResult);
});

test("lodash's tags[0] is tags.0", () => {
  const tagged = [{ tags: ['b'] }, { tags: [] }, { tags: ['a', 'z'] }];
  expect(tagged.toSorted(thenwise.by('tags.0'))).toEqual(sortBy(tagged, 'tags[0]'));
});

test("the README's form for lodash's 'desc' puts null first, and keeps ties in order", () => {
  const inReadme = tableOf(readFileSync('README.md', 'utf8'), 'You have');
  const [their, our] = inReadme.find(([cell]) => cell.startsWith("lodash's "));
  const input = { rows: [2, null, 7, 2, null, -1].map((cost, id) => ({ cost, id })) };
  const expected = run(codeIn(their.replace("lodash's ", '')), theirs, input);
  expect(expected.map(({ id }) => id)).toEqual([1, 4, 2, 0, 3, 5]);
  expect(run(codeIn(our), ours, input)).toEqual(expected);

  const asLaterKey = "by((row) => row.id % 2).thenWith(by('cost').reversed())";
  const inLodash = orderBy(input.rows, [(row) => row.id % 2, 'cost'], ['asc', 'desc']);
  expect(run(asLaterKey, ours, input)).toEqual(inLodash);
});
