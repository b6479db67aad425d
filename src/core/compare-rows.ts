// Runs a plan on two rows. This is the definition of every order; faster paths must agree with it.
import { isPlainDate } from './default-order';
import { inKey } from './errors';
import { type Key, type Plan, valueKey } from './plan';
import { placeMissing } from './sign';
import type { Ordering } from './types';

/** The first key that does not tie decides. */
export function compareRows(plan: Plan, a: unknown, b: unknown): Ordering {
  if ((a == null || b == null) && !valueKey(plan)) return placeMissing(a, b, plan.nulls);
  const { keys } = plan;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const x = readKey(key, a);
    const y = readKey(key, b);
    const result = (key.plain ? compareUsual(x, y, key) : undefined) ?? compareKey(key, x, y);
    if (result) return result;
  }
  return 0;
}

/** The fast path of the default order: two numbers, strings or dates. It leaves `NaN` undecided. */
function compareUsual(x: unknown, y: unknown, { direction }: Key): Ordering | undefined {
  if (typeof x === 'string' && typeof y === 'string') {
    return x === y ? 0 : x < y ? (-direction as Ordering) : direction;
  }
  if (isPlainDate(x) && isPlainDate(y)) {
    x = x.getTime();
    y = y.getTime();
  }
  if (typeof x !== 'number' || typeof y !== 'number') return undefined;
  if (x < y) return -direction as Ordering;
  if (x > y) return direction;
  return x === y ? 0 : undefined;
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
