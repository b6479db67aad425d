// Runs a plan on two rows. This is the definition of every order; faster paths must agree with it.
import { isPlainDate } from './default-order';
import { inKey } from './errors';
import type { Row } from './paths';
import { type Key, type Plan, valueKey } from './plan';
import { placeMissing } from './sign';
import type { Ordering } from './types';

/**
 * The first key that does not tie decides. It is one loop with the usual cases written in place,
 * because a call costs as much as the comparison.
 */
export function compareRows(plan: Plan, a: unknown, b: unknown): Ordering {
  if ((a == null || b == null) && !valueKey(plan)) return placeMissing(a, b, plan.nulls);
  const { keys } = plan;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const { field, read } = key;
    let x = a;
    let y = b;
    if (field !== undefined) {
      x = (a as Row)[field];
      y = (b as Row)[field];
    } else if (read !== undefined) {
      x = read(a);
      y = read(b);
    }
    if (key.plain === true) {
      if (typeof x === 'number' && typeof y === 'number') {
        if (x < y) return (0 - key.direction) as Ordering;
        if (x > y) return key.direction;
        if (x === y) continue;
      } else if (typeof x === 'string' && typeof y === 'string') {
        if (x === y) continue;
        return x < y ? ((0 - key.direction) as Ordering) : key.direction;
      } else if (isPlainDate(x) && isPlainDate(y)) {
        const gap = x.getTime() - y.getTime();
        if (gap < 0) return (0 - key.direction) as Ordering;
        if (gap > 0) return key.direction;
        if (gap === 0) continue;
      }
    }
    const result = compareKey(key, x, y);
    if (result !== 0) return result;
  }
  return 0;
}

export function readKey({ read }: Key, row: unknown): unknown {
  return read ? read(row) : row;
}

/** Compares two values of a key, as they were read from their rows. */
export function compareKey(key: Key, a: unknown, b: unknown): Ordering {
  if (key.nested) return compareRows(key.nested, a, b);
  const x = prepare(key, a);
  const y = prepare(key, b);
  return x == null || y == null ? placeMissing(x, y, key.nulls) : comparePrepared(key, x, y);
}

/** What the key's order makes of a value. It may be missing though the value is not. */
export function prepare({ order, name }: Key, value: unknown): unknown {
  try {
    return value != null && order.prepare ? order.prepare(value) : value;
  } catch (error) {
    throw inKey(error, name);
  }
}

/** Descending swaps the values, so that a mirror is exact even for a lopsided comparator. */
export function comparePrepared({ order, direction, name }: Key, a: unknown, b: unknown): Ordering {
  try {
    return direction > 0 ? order.compare(a, b) : order.compare(b, a);
  } catch (error) {
    throw inKey(error, name);
  }
}
