import { inspect } from 'node:util';
import * as thenwise from 'thenwise';
import { compile } from 'thenwise/compile';
import { parseSort } from 'thenwise/query';
import { errorOf, expectError, permutations } from '../support/lists';

const { by, chain, checkOrder, fromLess, lexicographic, max, time, toSorted } = thenwise;
const people = [30, 70, 20].map((age) => ({ age }));
const [a, b, c] = people;

describe('a key function where a comparator belongs', () => {
  const age = (row) => row.age;

  test.each(
    Object.entries({
      ...Object.fromEntries(
        ['min', 'max', 'toSorted', 'sort', 'isSorted'].map((name) => [
          name,
          () => thenwise[name]([...people], age),
        ]),
      ),
      'toSorted of many rows': () => toSorted(Array(50).fill(people).flat(), age),
      top: () => thenwise.top(people, 1, age),
      binarySearch: () => thenwise.binarySearch(people, a, age),
      equalRange: () => thenwise.equalRange(people, a, age),
      merge: () => [...thenwise.merge([[a], [b]], age)],
      less: () => thenwise.less(a, b, age),
      between: () => thenwise.between(a, c, b, { order: age }),
      clamp: () => thenwise.clamp(a, c, b, age),
      explain: () => thenwise.explain(a, b, age),
      chain: () => chain(age)(a, b),
      reversed: () => thenwise.reversed(age)(a, b),
      thenWith: () => by('none').thenWith(age)(a, b),
      using: () => by('k', age)({ k: a }, { k: b }),
      lexicographic: () => lexicographic(age)([a], [b]),
      fromLess: () => fromLess((row) => row.age > 50)(a, b),
      compile: () => compile(age)(a, b),
      parseSort: () => parseSort('age', { age })(a, b),
    }),
  )('is a TypeError that points to by, in %s', (_, action) => {
    expectError(action, TypeError, /key function.*by\(/);
  });

  test.each([[[0, 0, 5]], [['', 'x']], [[false, true]], [[null, 3]], [[new Date(0), NaN]]])(
    'is caught among the keys %p, in any order',
    (keys) => {
      for (const rows of permutations(keys.map((age) => ({ age }))))
        expectError(() => max(rows, age), TypeError, /\bby\b/);
    },
  );

  test('is reported by checkOrder', () => {
    expect(checkOrder(people, age)).toContainEqual(
      expect.objectContaining({ law: 'reflexivity', message: expect.stringMatching(/by\(/) }),
    );
  });

  test.each([(...pair) => pair[0].age - pair[1].age, (x, y = x) => x.age - y.age])(
    'is not a true comparator that declares fewer than two parameters (%#)',
    (order) => expect(toSorted(people, order)).toEqual([c, a, b]),
  );
});

describe('a comparator where a key belongs', () => {
  test('points to thenWith, and keeps what went wrong as its cause', () => {
    const order = by('none').thenBy((x, y) => x.age - y.age);
    for (const action of [() => order(a, b), () => compile(order)(a, b)]) {
      expectError(action, TypeError, /thenWith/);
      expect(errorOf(action).cause.message).toMatch(/undefined/);
    }
  });

  test("shows the function's own error, because it may be a key function after all", () => {
    const { message } = errorOf(() => JSON.parse('{'));
    expectError(() => by(JSON.parse)('{', '1'), TypeError, message);
  });

  test('does so too when it only gives NaN', () => {
    expectError(() => [2, 1].sort(by((x, y) => x - y)), TypeError, /thenWith/);
    expect(['7', 'x', '10'].sort(by(parseInt))).toEqual(['x', '7', '10']);
  });
});

test('console.log shows the keys of a comparator', () => {
  const order = by('at', { using: time(), direction: 'desc' }).thenBy('id');
  expect(inspect(order)).toBe('at desc, id asc');
  expect(inspect({ order: compile(order) })).toBe('{ order: at desc, id asc }');
});
