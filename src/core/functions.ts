// Other people's functions. A key function takes one row and a comparator takes two, and other
// libraries take either in the same place. So the two get mixed up, and must not pass in silence.
import { asValueError, rethrowEngineError } from './errors';
import type { Reader, ValueOrder } from './plan';
import { signOf } from './sign';
import type { CompareFn } from './types';

export const KEY_FUNCTION_ADVICE =
  'This is a key function, where a comparator of two values belongs; wrap it in by(…)';

/** The order that someone else's comparator gives. */
export function customOrder(fn: CompareFn<unknown>): ValueOrder {
  const custom = refusingKeyFunction(fn);
  return { kind: 'custom', custom, compare: (a, b) => signOf(custom(a, b)) };
}

/**
 * The same function, which throws once it proves to be a key function: it declares one parameter,
 * and a value does not tie with itself. A tie is `0` or `NaN`, or `false` from a less-than.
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
 * The same key function. If it declares two parameters and fails for want of the second, by
 * throwing or as `(a, b) => a - b` does, the error says where a comparator belongs.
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
    throw new TypeError(
      'A key function gets one row, and this one of two parameters failed; pass a comparator to thenWith or chain',
      { cause },
    );
  };
}
