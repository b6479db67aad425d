import { by, compare, ignoreCase, lexicographic, shortlex, unordered } from 'thenwise';
import { expectAscending, expectError, expectGroups } from '../support/lists';

test('lexicographic goes element by element, a prefix first', () => {
  expectAscending(lexicographic(), [
    [],
    new Set([1]),
    Uint8Array.of(1, 4),
    [1, 30],
    [1, null],
    [2],
  ]);
  expectGroups(lexicographic(ignoreCase()), [[['a', 'B'], 'Ab'], [['b']]]);
  expectAscending(
    lexicographic((a, b) => b - a),
    [[2], [1], [null]],
  );
});

test('shortlex puts the shorter first', () => {
  expectAscending(shortlex(), [[], [9], [1, 2], [1, 3]]);
});

test('unordered compares multisets, and leaves its input alone', () => {
  expectGroups(unordered(), [
    [[1, 1, 2]],
    [Object.freeze([2, 1]), new Set([1, 2])],
    [[2, 2, 1]],
    [new Map(Object.entries({ a: 1, b: 2 })), new Map(Object.entries({ b: 2, a: 1 }))],
  ]);
  expect(unordered(compare.nullsFirst())([1, undefined], [null, 1])).toBe(0);
});

test('an iterator can be compared more than once', () => {
  expectAscending(lexicographic(), [[1].values(), [1, 2].values(), [3].values()]);
});

test('a value that is not iterable, or an element with no order, names its key', () => {
  expectError(() => by('k', shortlex())({ k: 1 }, { k: [] }), TypeError, /"k".*iterable/);
  expectError(() => by('k', unordered())({ k: [{}, {}] }, { k: [] }), TypeError, /"k".*No default/);
});

test('a linked list is read anew each time, though it has a `next`', () => {
  const link = (value, next = null) => ({
    value,
    next,
    *[Symbol.iterator]() {
      yield this.value;
      yield* this.next ?? [];
    },
  });
  const list = link(1, link(2));
  expect(lexicographic()(list, [1, 3])).toBe(-1);
  list.next.value = 4;
  expect(lexicographic()(list, [1, 3])).toBe(1);
});
