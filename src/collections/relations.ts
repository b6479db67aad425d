import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import { isMixedKindsError } from '../core/mixed-kinds';
import type { OrderFor } from '../core/types';

/**
 * Returns whether two values tie. By default `NaN` equals `NaN`, `null` equals `undefined`, and
 * dates are compared by their time.
 *
 * @example
 * equal(new Date(5), new Date(5)); // => true
 */
export function equal<A, B>(a: A, b: B, order: OrderFor<A | B> = compare): boolean {
  try {
    return toComparator(order)(a, b) === 0;
  } catch (error) {
    if (isMixedKindsError(error)) return false;
    throw error;
  }
}

/**
 * Returns whether `a` sorts before `b`. By default, `null` and `undefined` are greater than every
 * other value.
 *
 * @example
 * less(1, null); // => true
 */
export function less<A, B>(a: A, b: B, order: OrderFor<A | B> = compare): boolean {
  return toComparator(order)(a, b) < 0;
}

/**
 * Returns whether `a` sorts before `b` or ties with it. By default, `null` and `undefined` are
 * greater than every other value.
 *
 * @example
 * lessOrEqual('9', '10', decimal()); // => true
 */
export function lessOrEqual<A, B>(a: A, b: B, order: OrderFor<A | B> = compare): boolean {
  return toComparator(order)(a, b) <= 0;
}

/**
 * Returns whether `a` sorts after `b`. By default, `null` and `undefined` are greater than every
 * other value.
 *
 * @example
 * greater(null, 1); // => true
 */
export function greater<A, B>(a: A, b: B, order: OrderFor<A | B> = compare): boolean {
  return toComparator(order)(a, b) > 0;
}

/**
 * Returns whether `a` sorts after `b` or ties with it. By default, `null` and `undefined` are
 * greater than every other value.
 *
 * @example
 * greaterOrEqual(0.3, 0.1 + 0.2, epsilon()); // => true
 */
export function greaterOrEqual<A, B>(a: A, b: B, order: OrderFor<A | B> = compare): boolean {
  return toComparator(order)(a, b) >= 0;
}
