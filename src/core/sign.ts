// The smallest comparisons, from which all others are built.
import { asValueError, mustBe } from './errors';
import type { Ordering } from './types';

/** -1 for 1 and 1 for -1. Subtracting keeps 0 as it is, where negating would give -0. */
export function opposite<Result extends Ordering>(result: Result): Result {
  return (0 - result) as Result;
}

/** `NaN` equals itself and is below every number. */
export function compareDoubles(a: number, b: number): Ordering {
  if (a < b) return -1;
  if (a > b) return 1;
  return a === b ? 0 : compareBooleans(!Number.isNaN(a), !Number.isNaN(b));
}

/**
 * Compares numbers and bigints exactly. It is separate because a single bigint would make the
 * engine deoptimise `compareDoubles`.
 */
export function compareNumbers(a: number | bigint, b: number | bigint): Ordering {
  if (a < b) return -1;
  if (a > b) return 1;
  return compareBooleans(!Number.isNaN(a), !Number.isNaN(b));
}

/** `false` comes first. */
export function compareBooleans(a: boolean, b: boolean): Ordering {
  if (a === b) return 0;
  return a ? 1 : -1;
}

/** Compares by UTF-16 code unit. */
export function compareStrings(a: string, b: string): Ordering {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Compares two values of which at least one is missing. */
export function compareMissing(a: unknown, b: unknown, nulls: Ordering): Ordering {
  if (a != null) return opposite(nulls);
  return b != null ? nulls : 0;
}

/** The sign of a result from the user's comparator. `NaN` is a tie, as in the built-in sort. */
export function signOf(result: unknown): Ordering {
  if (typeof result !== 'number' && typeof result !== 'bigint') {
    const allowed = 'a number (use fromLess for a boolean function, or by for a key function)';
    throw asValueError(mustBe("A comparator's result", allowed, result));
  }
  if (result < 0) return -1;
  return result > 0 ? 1 : 0;
}
