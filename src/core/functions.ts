// Checks on the user's functions. A key function takes one row and a comparator takes two. Other
// libraries accept either in the same place, so people mix them up, and that must be an error.
import { rethrowEngineError, unlessThrown } from './engine-errors';
import { asValueError, show } from './errors';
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

/** Wraps a key function that declares two parameters, so that it throws if it is a comparator. */
export function keyFunction(fn: KeyOrComparator): Reader {
  if (fn.length < 2) return fn;
  const actsAsComparator = comparatorDetector(fn);
  return (row) => {
    let cause;
    let value;
    try {
      value = fn(row);
      // Given one row, most comparators throw, or return `NaN` as `(a, b) => a - b` does.
      const isSubtraction = Number.isNaN(value) && fn(row, row) === 0;
      if (!isSubtraction && !actsAsComparator(row, value)) return value;
    } catch (error) {
      rethrowEngineError(error);
      cause = error;
    }
    const failure = Object(cause).message ?? show(cause ?? value);
    throw new TypeError(
      `A key function with two parameters failed when given one row (${failure}); if it is a comparator, pass it to thenWith or chain`,
      { cause },
    );
  };
}

type KeyOrComparator = (row: unknown, other?: unknown) => unknown;

/** A real key may return -1, 0 or 1 for every row, so the extra calls must end. */
const MAX_PROBES = 100;

/**
 * Other comparators, such as `(a, b) => a.localeCompare(b)`, return -1, 0 or 1 for one row. If two
 * rows gave the same of those, a key has no reason to tell them apart. A comparator does, once it is
 * given both: swapping them swaps its sign.
 */
function comparatorDetector(
  fn: KeyOrComparator,
): (row: unknown, value: unknown) => boolean | undefined {
  const lastRows: Record<number, unknown> = {};
  let probes = 0;
  let isComparator: boolean | undefined;
  return (row, value) => {
    if (value === 0 || value === 1 || value === -1) {
      const other = lastRows[value] ?? row;
      lastRows[value] = row;
      const swapsSign = (): boolean =>
        (fn(row, other) as number) * (fn(other, row) as number) === -1;
      isComparator ||= other !== row && probes++ < MAX_PROBES && unlessThrown(swapsSign);
    }
    return isComparator;
  };
}
