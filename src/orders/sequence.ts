import { isIterable } from '../core/arguments';
import { compare } from '../core/compare';
import { orderOf, toComparator } from '../core/comparator';
import { asValueError, mustBe } from '../core/errors';
import { isArray } from '../core/kinds';
import { isMixedKindsError } from '../core/mixed-kinds';
import { planOf } from '../core/plan';
import { compareNumbers } from '../core/sign';
import type { AnyOrder, Comparator, Missing, Ordering } from '../core/types';

type Elements = ArrayLike<unknown>;

/**
 * Sorts iterables element by element. If one is a prefix of the other, it comes first. `each`
 * compares the elements.
 *
 * @throws {TypeError} When comparing, if a value is not iterable.
 * @example
 * [['b'], ['a', 'z'], ['a']].sort(lexicographic(text())); // => [['a'], ['a', 'z'], ['b']]
 */
export function lexicographic<T = unknown>(each?: AnyOrder<T>): Comparator<Iterable<T | Missing>> {
  return sequence('lexicographic', each);
}

/**
 * Sorts iterables by length, then element by element. `each` compares the elements.
 *
 * @throws {TypeError} When comparing, if a value is not iterable.
 * @example
 * [[1, 2], [9]].sort(shortlex()); // => [[9], [1, 2]]
 */
export function shortlex<T = unknown>(each?: AnyOrder<T>): Comparator<Iterable<T | Missing>> {
  return sequence('shortlex', each);
}

/**
 * Compares iterables without regard to the order of their elements: it sorts each one with `each`,
 * then compares them element by element. Two sets or maps with the same contents tie.
 *
 * @throws {TypeError} When comparing, if a value is not iterable.
 * @example
 * unordered()(new Set([1, 2]), new Set([2, 1])); // => 0
 */
export function unordered<T = unknown>(each?: AnyOrder<T>): Comparator<Iterable<T | Missing>> {
  return sequence('unordered', each);
}

function sequence(kind: string, each: unknown = compare): Comparator<unknown> {
  const order = toComparator(each);
  return orderOf<unknown, Elements>({
    kind,
    elements: planOf(order),
    prepare: kind === 'unordered' ? (value) => sortedElementsOf(value, order) : elementsOf,
    compare(a, b): Ordering {
      const byLength = compareNumbers(a.length, b.length);
      if (byLength && kind === 'shortlex') return byLength;
      for (let i = 0; i < a.length && i < b.length; i++) {
        const result = order(a[i], b[i]);
        if (result) return result;
      }
      return byLength;
    },
  });
}

function sortedElementsOf(value: unknown, order: Comparator<unknown>): Elements {
  try {
    // The built-in sort would not pass `undefined` to the comparator.
    return Array.from(elementsOf(value), (element) => element ?? null).sort(order);
  } catch (error) {
    // Both elements are in one value, so `equal` must not conclude that two values differ.
    throw isMixedKindsError(error) ? asValueError(new TypeError(error.message)) : error;
  }
}

/** An iterator can be read only once, and a sort compares it many times. */
const drained = /* @__PURE__ */ new WeakMap<object, Elements>();

function elementsOf(value: unknown): Elements {
  if (isArray(value)) return value;
  if (!isIterable(value)) throw asValueError(mustBe('A value', 'iterable', value));
  const known = drained.get(value);
  if (known) return known;
  const iterator = value[Symbol.iterator]();
  const elements = Array.from({ [Symbol.iterator]: () => iterator });
  // Only cache iterators. A collection can be read again, and may have changed by then.
  if ((iterator as unknown) === value) drained.set(value, elements);
  return elements;
}
