import type { OrResult } from './types';

/**
 * Returns the first argument that is not `0`, `0n`, `NaN`, `''`, `false`, `null` or `undefined`. If
 * there is none, it returns the last argument, or `0` if there are no arguments.
 *
 * As with Go's `cmp.Or`, every argument is evaluated; `chain` stops at the first result. If `0` or
 * `''` is a real value for you, use `??`.
 *
 * @example
 * or(compare(1, 1), compare('b', 'a')); // => 1
 * or('', undefined, 'guest'); // => 'guest'
 */
export function or<Values extends unknown[]>(...values: Values): OrResult<Values>;
export function or(...values: unknown[]): unknown {
  return values.length ? (values.find(Boolean) ?? values[values.length - 1]) : 0;
}
