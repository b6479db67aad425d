// The limits that the manual states, and that its own examples do not show.
import { by, decimal, epsilon, lexicographic, max, nullsFirst, toSorted } from 'thenwise';
import { cursorOf } from 'thenwise/query';
import { expectError } from '../support/lists';

test('with no type checker, a misspelt key ties every row', () => {
  expect(by('nmae')({ name: 'a' }, { name: 'b' })).toBe(0);
});

test('a wrapped comparator sorts, but has lost its keys', () => {
  const order = by('k');
  const wrapped = (a, b) => order(a, b);
  const [one, none] = [{ k: 1 }, { k: null }];
  expect(toSorted([none, one], wrapped)).toEqual([one, none]);
  expect([max([one, none], order), max([one, none], wrapped)]).toEqual([one, none]);
  expect([nullsFirst(order)(none, one), nullsFirst(wrapped)(none, one)]).toEqual([-1, 1]);
  expectError(() => cursorOf(one, wrapped), TypeError, /no cursor/);
});

test('the ties of an epsilon inside a sequence depend on the order of the input', () => {
  const order = lexicographic(epsilon(0.1));
  expect(toSorted([[1.12], [1.06], [1]], order)).toEqual([[1.12], [1.06], [1]]);
});

test('a key function inside a sequence runs more than once an element', () => {
  const rows = Array.from({ length: 100 }, (_, n) => [(n * 37) % 100]);
  let calls = 0;
  toSorted(rows, lexicographic(by((element) => (calls++, element))));
  expect(calls).toBeGreaterThan(rows.length);
});

test('in Romanian, 2 K could be money or a scale, and is refused', () => {
  const kyats = { style: 'currency', currency: 'MMK', currencyDisplay: 'narrowSymbol' };
  const text = (2).toLocaleString('ro', kyats);
  expect((2000).toLocaleString('ro', { notation: 'compact' })).toBe(text);
  expectError(() => decimal({ locale: 'ro' })(text, 2), RangeError, /scale/);
});
