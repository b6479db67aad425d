// Runs the cells of the thenby and lodash tables in docs/coming-from.md, with the real libraries.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import lodash from 'lodash';
import firstBy from 'thenby';
import * as thenwise from 'thenwise';
import { fc } from '../../__tests__/support/seed';

const page = readFileSync('docs/coming-from.md', 'utf8');

/** The code in each cell of a section's table. A cell that is prose gives `undefined`. */
function tableOf(heading) {
  const [section] = page.split(`\n## ${heading}\n`)[1].split('\n## ');
  const lines = section.split('\n').filter((line) => line.startsWith('| `'));
  const codeIn = (cell) => /^`(.*)`$/.exec(cell.trim())?.[1].replaceAll('\\|', '|');
  return lines.map((line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, 4)
      .map(codeIn),
  );
}

function helpersOnPage() {
  const [, source] = /```ts\n(\/\/ like-lodash\.ts.*?)```/s.exec(page);
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' });
  const module = { exports: {} };
  new Function('module', 'require', code)(module, () => thenwise);
  return module.exports;
}

const { inRange, maxBy, minBy, orderBy, sortBy, sortedIndexBy, take } = lodash;
const theirs = { firstBy, inRange, maxBy, minBy, orderBy, sortBy, sortedIndexBy, take };
const ours = { ...thenwise, ...helpersOnPage() };

/** A cell that gives a comparator is used to sort the rows. */
function run(code, library, input) {
  const scope = Object.entries({ ...library, ...input }).filter(([name]) => name !== 'default');
  const evaluate = new Function(...scope.map(([name]) => name), `return ${code}`);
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

const rows = [...tableOf('thenby'), ...tableOf('lodash')];

test('both tables are found', () => expect(rows).toHaveLength(12));

test.each(rows)('on clean data, %s is %s', (their, usual) => {
  fc.assert(
    fc.property(clean, (input) => {
      expect(run(usual, ours, input)).toEqual(run(their, theirs, input));
    }),
  );
});

const exactRows = rows.flatMap(([their, , exact]) => (exact ? [[their, exact]] : []));

test.each(exactRows)('on dirty data, %s is %s', (their, exact) => {
  fc.assert(
    fc.property(dirty, (input) => {
      expect(run(exact, ours, input)).toEqual(run(their, theirs, input));
    }),
    { numRuns: 300 },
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
