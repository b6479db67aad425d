// Runs a plan on two rows. This is the definition of every order; faster paths must agree with it.
import { withKeyName } from './errors';
import { type Key, type Plan, type SimpleKey, valueKey } from './plan';
import { compareMissing } from './sign';
import type { Ordering } from './types';

/** Returns the result of the first key that does not tie. */
export function compareRows(plan: Plan, a: unknown, b: unknown): Ordering {
  if ((a == null || b == null) && !valueKey(plan)) return compareMissing(a, b, plan.nulls);
  for (const key of plan.keys) {
    const result = compareKey(key, readKey(key, a), readKey(key, b));
    if (result) return result;
  }
  return 0;
}

/** The key's value in a row. A value that the key lists as missing becomes `null`. */
export function readKey({ read, missing }: Key, row: unknown): unknown {
  const value = read ? read(row) : row;
  return missing?.includes(value) ? null : value;
}

/** Compares two values of a key, as they were read from their rows. */
export function compareKey(key: Key, a: unknown, b: unknown): Ordering {
  if (key.nested) return compareRows(key.nested, a, b);
  const x = prepare(key, a);
  const y = prepare(key, b);
  return x == null || y == null ? compareMissing(x, y, key.nulls) : comparePrepared(key, x, y);
}

/**
 * Converts a value for the key's order. The result may be missing, as for blank text in `time()`.
 */
export function prepare({ order, name }: SimpleKey, value: unknown): unknown {
  try {
    return value != null && order.prepare ? order.prepare(value) : value;
  } catch (error) {
    throw withKeyName(error, name);
  }
}

/** Descending swaps the arguments, so reversing is exact even for an inconsistent comparator. */
export function comparePrepared(
  { order, direction, name }: SimpleKey,
  a: unknown,
  b: unknown,
): Ordering {
  try {
    return direction > 0 ? order.compare(a, b) : order.compare(b, a);
  } catch (error) {
    throw withKeyName(error, name);
  }
}
