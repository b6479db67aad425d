import { by, rank } from 'thenwise';
import { expectAscending, expectError, expectGroups } from '../support/lists';

test('listed values come first, and the rest follow in the default order', () => {
  expectAscending(rank(new Set(['low', 'high'])), ['low', 'high', 0, 7, '__proto__', 'a', null]);
  expectAscending(
    by((x) => x, { using: rank(['b']), direction: 'desc' }),
    ['c', 'a', 'b', null],
  );
});

test('values are found as the default order ties them, and other objects by identity', () => {
  const [red, blue] = [{}, {}];
  expectGroups(rank([2, NaN, new Date(9), blue, red, 0]), [
    [2, 2n],
    [NaN],
    [new Date(9)],
    [blue],
    [red],
    [-0, 0n],
    [new Date(1)],
  ]);
});

test('the list is copied', () => {
  const list = ['b', 'a'];
  const order = rank(list);
  list.reverse();
  expect(order('b', 'a')).toBe(-1);
});

test.each([
  [() => rank(['a', 'b', 'a']), RangeError, /"a" twice/],
  [() => rank([1, 1n]), RangeError, /twice/],
  [() => rank([new Date(1), new Date(1)]), RangeError, /twice/],
  [() => rank(['a', null]), RangeError, /use nulls/],
  [() => rank('low'), TypeError, /a list/],
  [() => rank({ low: 1 }), TypeError, /iterable/],
])('a bad list is refused (%#)', expectError);
