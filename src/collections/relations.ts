import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import type { OrderFor } from '../core/types';

/** Whether the two tie. `NaN` equals `NaN`, `null` equals `undefined`, and dates go by time. */
export function equal<A, B>(a: A, b: B, order: OrderFor<A | B> = compare): boolean {
  return toComparator(order)(a, b) === 0;
}

/** Whether `a` comes before `b`. By default a missing value is greater: `less(1, null)` is true. */
export function less<A, B>(a: A, b: B, order: OrderFor<A | B> = compare): boolean {
  return toComparator(order)(a, b) < 0;
}

/** Whether `a` comes before `b` or ties with it. By default a missing value is greater than any. */
export function lessOrEqual<A, B>(a: A, b: B, order: OrderFor<A | B> = compare): boolean {
  return toComparator(order)(a, b) <= 0;
}

/** Whether `a` comes after `b`. By default a missing value is greater: `greater(null, 1)` is true. */
export function greater<A, B>(a: A, b: B, order: OrderFor<A | B> = compare): boolean {
  return toComparator(order)(a, b) > 0;
}

/** Whether `a` comes after `b` or ties with it. By default a missing value is greater than any. */
export function greaterOrEqual<A, B>(a: A, b: B, order: OrderFor<A | B> = compare): boolean {
  return toComparator(order)(a, b) >= 0;
}
