// Functions that make a `Comparator` from other comparators.
import { checkFunction } from './arguments';
import type { Chain, Modifier } from './types';
import { comparator, orderOf } from './comparator';
import { toPlan } from './declare';
import { asValueError, mustBe } from './errors';
import { refusingKeyFunction } from './functions';
import { concatPlans, reversePlan, moveMissing } from './combine';
import type { Comparator, Ordering } from './types';

/**
 * Combines comparators into one. The first result that is not zero is returned, and later
 * comparators are not called. `chain(fn)` also gives a plain function the fluent methods.
 *
 * The first comparator decides where `null` and `undefined` rows go; a plain function is never
 * called with them. With no comparators, all rows tie.
 *
 * @throws {TypeError} If an argument is not a function.
 * @example
 * const shortFirst = (a: string, b: string) => a.length - b.length;
 * ['pear', 'fig', 'kiwi'].sort(chain(shortFirst, text())); // => ['fig', 'kiwi', 'pear']
 */
export const chain = ((...fns: unknown[]) => comparator(concatPlans(fns.map(toPlan)))) as Chain;

/**
 * Reverses any comparator, including where it puts `null` and `undefined`. Ties keep their input
 * order.
 *
 * @throws {TypeError} If the argument is not a function.
 * @example
 * [1, null, 3].sort(reversed(compare)); // => [null, 3, 1]
 */
export const reversed = ((fn: unknown) => comparator(reversePlan(toPlan(fn)))) as Modifier;

/**
 * Returns a comparator that puts `null` and `undefined` first, both as rows and as values of its
 * keys.
 *
 * @throws {TypeError} If the argument is not a function.
 * @example
 * [3, null, 1].sort(nullsFirst((a: number, b: number) => a - b)); // => [null, 1, 3]
 */
export const nullsFirst = ((fn: unknown) => comparator(moveMissing(toPlan(fn), -1))) as Modifier;

/**
 * Returns a comparator that puts `null` and `undefined` last, both as rows and as values of its
 * keys.
 *
 * @throws {TypeError} If the argument is not a function.
 * @example
 * [1, null, 3].sort(nullsLast(compare.reversed())); // => [3, 1, null]
 */
export const nullsLast = ((fn: unknown) => comparator(moveMissing(toPlan(fn), 1))) as Modifier;

/**
 * Creates a comparator from a less-than function. Two values tie if neither is less than the other.
 * `null` and `undefined` sort last.
 *
 * @throws {TypeError} When comparing, if `less` returns something other than a boolean.
 * @example
 * [3, 1, 2].sort(fromLess((a: number, b: number) => a < b)); // => [1, 2, 3]
 */
export function fromLess<T>(less: (a: T, b: T) => boolean): Comparator<T> {
  checkFunction('less', less);
  const checked = refusingKeyFunction(less);
  const isLess = (a: T, b: T): boolean => {
    const result = checked(a, b);
    if (typeof result === 'boolean') return result;
    throw asValueError(mustBe('The result of a less-than function', 'a boolean', result));
  };
  const compare = (a: T, b: T): Ordering => {
    if (isLess(a, b)) return -1;
    return isLess(b, a) ? 1 : 0;
  };
  return orderOf({ kind: 'custom', compare });
}
