// Checks on the user's functions. A key function takes one row and a comparator takes two. Other
// libraries accept either in the same place, so people mix them up, and that must be an error.
import { asValueError, rethrowEngineError, show } from './errors';
import type { Reader, ValueOrder } from './plan';
import { signOf } from './sign';
import type { CompareFn } from './types';

export const KEY_FUNCTION_ADVICE =
  'Expected a comparator of two values, but got a key function; wrap it in by(…)';

/** Wraps the user's comparator as a `ValueOrder`. */
export function customOrder(fn: CompareFn<unknown>): ValueOrder {
  const custom = refusingKeyFunction(fn);
  return { kind: 'custom', custom, compare: (a, b) => signOf(custom(a, b)) };
}

/**
 * Wraps a comparator so that it throws if it turns out to be a key function: it declares one
 * parameter, and a value does not tie with itself. A tie is `0` or `NaN`, or `false` from a
 * less-than function.
 */
export function refusingKeyFunction<T, Result>(fn: (a: T, b: T) => Result): typeof fn {
  if (fn.length !== 1) return fn;
  let isComparator = false;
  return (a, b) => {
    const result = fn(a, b);
    if (isComparator) return result;
    if (fn(a, a) || fn(b, b)) throw asValueError(new TypeError(KEY_FUNCTION_ADVICE));
    // `a` ties with itself and not with `b`, so the function does read its second argument.
    isComparator = Boolean(result);
    return result;
  };
}

/**
 * Wraps a key function that declares two parameters. If it throws, or returns `NaN` as
 * `(a, b) => a - b` does, it may be a comparator, so the error explains where to pass one.
 */
export function keyFunction(fn: (row: unknown, other?: unknown) => unknown): Reader {
  if (fn.length < 2) return fn;
  return (row) => {
    let cause;
    try {
      const value = fn(row);
      const isSubtraction = Number.isNaN(value) && fn(row, row) === 0;
      if (!isSubtraction) return value;
    } catch (error) {
      rethrowEngineError(error);
      cause = error;
    }
    const failure = Object(cause).message ?? show(cause ?? NaN);
    throw new TypeError(
      `A key function with two parameters failed when given one row (${failure}); if it is a comparator, pass it to thenWith or chain`,
      { cause },
    );
  };
}
