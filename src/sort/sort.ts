import { checkIterable } from '../core/arguments';
import { compare } from '../core/compare';
import { toPlan } from '../core/declare';
import { mustBe } from '../core/errors';
import { isArray } from '../core/kinds';
import type { CompareFn, OrderFor, Unchecked } from '../core/types';
import { hasFunction, methodFor } from './methods';

/**
 * Returns a new, stably sorted array. The result matches `Array.prototype.toSorted`, but it is
 * usually faster on large inputs, because it reads each key into a column once.
 *
 * There are two differences: `undefined` elements go where the order puts missing rows, and the
 * ties of an `epsilon` key do not depend on the input order.
 *
 * @example
 * toSorted(new Set(['pear', 'fig']), by('length')); // => ['fig', 'pear']
 */
export function toSorted<T = Unchecked>(rows: Iterable<T>, order: OrderFor<T> = compare): T[] {
  checkIterable('rows', rows);
  const plan = toPlan(order);
  // The user's functions may change the array, so it is copied for them. Copying it for getters too
  // would make every sort a tenth slower.
  const list = Array.isArray(rows) && !hasFunction(plan) ? rows : [...rows];
  const { length } = list;
  const input = { rows: list, order: order as CompareFn<unknown>, plan };
  const sorted = methodFor(input)(input);
  if (list.length !== length) throw new Error('The array changed its length while it was sorted');
  return sorted as T[];
}

/**
 * Sorts an array in place, as this library's `toSorted` would, and returns it. If a key throws, the
 * array is left unchanged. Holes move to the end.
 *
 * @throws {TypeError} If `array` is not an array or a typed array.
 * @example
 * sort([10, 9, 1]); // => [1, 9, 10]
 */
export function sort<T = Unchecked>(array: T[], order?: OrderFor<T>): T[] {
  if (!isArray(array)) throw mustBe('array', 'an array', array);
  // `filter` skips holes. A typed array has none.
  const mayHaveHoles = Array.isArray(array) && array.includes(undefined as T);
  const rows = mayHaveHoles ? array.filter(() => true) : array;
  const { length } = array;
  const sorted = toSorted(rows, order);
  for (let at = 0; at < sorted.length; at++) array[at] = sorted[at];
  for (let at = sorted.length; at < length; at++) delete array[at];
  return array;
}
