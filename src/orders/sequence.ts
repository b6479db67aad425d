import { isIterable } from '../core/arguments';
import { compare } from '../core/compare';
import { orderOf, toComparator } from '../core/comparator';
import { isArray } from '../core/default-order';
import { aboutValue, mustBe } from '../core/errors';
import { planOf } from '../core/plan';
import { compareNumbers } from '../core/sign';
import type { AnyOrder, Comparator, Missing, Ordering } from '../core/types';

type Elements = ArrayLike<unknown>;

/** Orders iterables element by element, a prefix first. `each` orders the elements. */
export function lexicographic<T = unknown>(each?: AnyOrder<T>): Comparator<Iterable<T | Missing>> {
  return sequence('lexicographic', each);
}

/** Orders iterables by length, then element by element. `each` orders the elements. */
export function shortlex<T = unknown>(each?: AnyOrder<T>): Comparator<Iterable<T | Missing>> {
  return sequence('shortlex', each);
}

/**
 * Orders iterables as multisets: each is sorted by `each`, then they go element by element.
 * Two sets or maps with the same members tie, whatever order those were added in.
 */
export function unordered<T = unknown>(each?: AnyOrder<T>): Comparator<Iterable<T | Missing>> {
  return sequence('unordered', each);
}

function sequence(kind: string, each: unknown = compare): Comparator<unknown> {
  const order = toComparator(each);
  // The built-in sort would not show `undefined` to the order.
  const sorted = (value: unknown): Elements =>
    Array.from(elementsOf(value), (element) => element ?? null).sort(order);
  return orderOf<unknown, Elements>({
    kind,
    each: planOf(order),
    prepare: kind === 'unordered' ? sorted : elementsOf,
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

/** An iterator can be read only once, and a sort compares it many times. */
const drained = /* @__PURE__ */ new WeakMap<object, Elements>();

function elementsOf(value: unknown): Elements {
  if (isArray(value)) return value;
  if (!isIterable(value)) throw aboutValue(mustBe('A value', 'iterable', value));
  const known = drained.get(value);
  if (known) return known;
  const iterator = value[Symbol.iterator]();
  const elements = Array.from({ [Symbol.iterator]: () => iterator });
  // Only an iterator gives itself. A collection gives a new one, and may have changed by next time.
  if ((iterator as unknown) === value) drained.set(value, elements);
  return elements;
}
