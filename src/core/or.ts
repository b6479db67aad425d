import type { OrResult } from './types';

/**
 * The first value that is not a zero value (`0`, `0n`, `NaN`, `''`, `false`, `null`, `undefined`),
 * else the last one; `0` for none. As in Go, every argument is evaluated: `chain` is the lazy form.
 * Where `0` or `''` is a real value, use `??`.
 */
export function or<Values extends unknown[]>(...values: Values): OrResult<Values>;
export function or(...values: unknown[]): unknown {
  return values.length ? (values.find(Boolean) ?? values.at(-1)) : 0;
}
