import {
  between,
  binarySearch,
  by,
  clamp,
  equal,
  equalRange,
  greater,
  greaterOrEqual,
} from 'thenwise';
import { isSorted, less, lessOrEqual, max, min, time, top } from 'thenwise';
import { movies } from '../support/data';
import { expectError, expectSameRows } from '../support/lists';
import { runNode } from '../support/node';

test('by default, a missing value is greater', () => {
  const relations = [equal, less, lessOrEqual, greater, greaterOrEqual];
  expect(relations.map((holds) => holds(null, 1))).toEqual([false, false, false, true, true]);
  expect(less(1, null, (a, b) => a.toFixed() - b.toFixed())).toBe(true);
});

test.each([
  [undefined, [1, 2, 3]],
  ['[]', [1, 2, 3]],
  ['()', [2]],
  ['[)', [1, 2]],
  ['(]', [2, 3]],
])('between with the bounds %s', (bounds, inside) => {
  expect([0, 1, 2, 3, 4, null, NaN].filter((x) => between(x, 1, 3, { bounds }))).toEqual(inside);
});

test('a missing value is in no range and is not clamped, and a missing bound is open', () => {
  expect([between(5, null, 9), between(5, 1, undefined), between(null, 1, null)]).toEqual([
    true,
    true,
    false,
  ]);
  expect([clamp(null, 1, 2), clamp(-9, null, 2), clamp(9, null, 2)]).toEqual([null, -9, 2]);
  expect(between('', '2031-01-01', null, { order: time() })).toBe(false);
  expect(between('2031-01-01', '', 'Mar 4 2031', { order: time() })).toBe(true);
  expect(clamp(' ', 0, 1, time())).toBe(' ');
});

test('max is a row that has the value', () => {
  const films = movies();
  const ratings = films.flatMap((film) => film['IMDB Rating'] ?? []);
  const rated = (rating) => films.find((film) => film['IMDB Rating'] === rating);
  expect(max(films, by('IMDB Rating'))).toBe(rated(Math.max(...ratings)));
  expect(max(films, by('IMDB Rating', 'desc'))).toBe(rated(Math.min(...ratings)));
  expect(max([{ a: null }, { a: {} }, { a: { b: 1 } }], by('a', by('b')))).toEqual({ a: { b: 1 } });
  expect(max(['', '2031-03-04', null], time())).toBe('2031-03-04');
});

test('with no rows', () => {
  expect([min([]), max([]), top([], 2), isSorted([])]).toEqual([undefined, undefined, [], true]);
  expect([binarySearch([], 1), equalRange([], 1)]).toEqual([{ index: 0, found: false }, [0, 0]]);
});

test('top keeps the earlier of tied rows', () => {
  expect(top(['1a', '1b', '0c'], 2, by(0))).toEqual(['0c', '1a']);
  expect([top([2, 1], 0), top([2, 1], Infinity)]).toEqual([[], [1, 2]]);
});

test.each([1, 16, 17, 500, 1600, 3200, 3201])('top gives the first %i of a stable sort', (k) => {
  const order = by('Major Genre').thenBy('IMDB Rating', 'desc');
  const films = movies();
  for (const rows of [films, films.toSorted(order), films.toSorted(order.reversed())]) {
    expectSameRows(top(rows, k, order), rows.toSorted(order).slice(0, k));
  }
});

test('top reads ten million rows in a heap of 16 MB', () => {
  const source = `
    import { by, top } from 'thenwise';
    function* rows() { for (let id = 0; id < 1e7; id++) yield { id, score: id % 1000 }; }
    console.log(JSON.stringify(top(rows(), 3, by('score', 'desc')).map((row) => row.id)));`;
  expect(runNode(source, { flags: ['--max-old-space-size=16'] })).toEqual([999, 1999, 2999]);
});

test('a search needs only the fields that the order reads, and tells where a row would go', () => {
  const rows = [10, 20, 20, 30].map((age, id) => ({ id, age }));
  expect(equalRange(rows, { age: 20 }, by('age'))).toEqual([1, 3]);
  expect(equalRange(rows, { age: 25 }, by('age'))).toEqual([3, 3]);
  expect(binarySearch(Uint8Array.of(1, 3), 2)).toEqual({ index: 1, found: false });
  expect(binarySearch([1, 3], undefined)).toEqual({ index: 2, found: false });
});

test.each([
  [() => top([], -1), RangeError, /^k must/],
  [() => top([], 1.5), RangeError, /^k must/],
  [() => top([], NaN), RangeError, /^k must/],
  [() => top([], by('a')), TypeError, /^k must/],
  [() => min(null), TypeError, /^rows must/],
  [() => max([], 'age'), TypeError, /comparator must be a function/],
  [() => isSorted([2, 1], (a, b) => a > b), TypeError, /fromLess/],
  [() => binarySearch(new Set([1]), 1), TypeError, /^sorted must/],
  [() => between(1, 0, 2, { bounds: '[[' }), RangeError, /^bounds must/],
  [() => between(1, 0, 2, time()), TypeError, /bounds, order/],
  [() => between(null, 2, 0), RangeError, /low must not be above high/],
  [() => clamp(1, 2, 0), RangeError, /low must not be above high/],
])('a bad argument is named (%#)', expectError);
