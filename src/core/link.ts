// `compareRows`, made faster without generating code: each key becomes a small function that reads
// and compares it, and calls the next key's function on a tie.
import { compareKey, compareRows, readKey } from './compare-rows';
import type { Row } from './paths';
import type { Key, Plan, Reader } from './plan';
import { opposite, placeMissing } from './sign';
import type { Ordering } from './types';

export type Run = (a: unknown, b: unknown) => Ordering;

/** Each key is one call deeper, so a longer chain stays with the loop. */
export const MAX_LINKED_KEYS = 32;

/** A new function that runs a plan. */
export function link(plan: Plan): Run {
  const loop: Run = (a, b) => compareRows(plan, a, b);
  if (plan.keys.length === 0 || plan.keys.length > MAX_LINKED_KEYS) return loop;
  return plan.keys.reduceRight<Run>((next, key) => {
    const isDefault = key.order.kind === 'default' && !key.nested;
    return isDefault ? defaultStep(key, next, loop) : orderStep(key, next, loop);
  }, tie);
}

const tie: Run = () => 0;

// A call costs about a fifth of a comparison. So both kinds of step read a plain field themselves,
// and decide the usual values in place. Missing rows go to `loop`, and other values to `compareKey`.

function defaultStep(key: Key, next: Run, loop: Run): Run {
  const { direction: after } = key;
  const read = readerOf(key);
  const before = opposite(after);
  const field = fieldOf(key);
  return (a, b) => {
    if (a == null || b == null) return loop(a, b);
    const x = field === undefined ? read(a) : (a as Row)[field];
    const y = field === undefined ? read(b) : (b as Row)[field];
    if (typeof x === 'number' && typeof y === 'number') {
      if (x < y) return before;
      if (x > y) return after;
      if (x === y) return next(a, b);
    } else if (typeof x === 'string' && typeof y === 'string') {
      if (x === y) return next(a, b);
      return x < y ? before : after;
    } else if (typeof x === 'boolean' && typeof y === 'boolean') {
      if (x === y) return next(a, b);
      return y ? before : after;
    } else if (x == null || y == null) {
      return placeMissing(x, y, key.nulls) || next(a, b);
    }
    return compareKey(key, x, y) || next(a, b);
  };
}

function orderStep(key: Key, next: Run, loop: Run): Run {
  const { direction } = key;
  const read = readerOf(key);
  const { shortcut } = key.order;
  const field = fieldOf(key);
  return (a, b) => {
    if (a == null || b == null) return loop(a, b);
    const x = field === undefined ? read(a) : (a as Row)[field];
    const y = field === undefined ? read(b) : (b as Row)[field];
    const usual = direction > 0 ? shortcut?.(x, y) : shortcut?.(y, x);
    return (usual ?? compareKey(key, x, y)) || next(a, b);
  };
}

function readerOf(key: Key): Reader {
  return key.read && !key.missing ? key.read : (row) => readKey(key, row);
}

/** The key's path, if it is a single name whose value is used as it is. */
function fieldOf({ path, missing }: Key): string | undefined {
  return missing || path?.includes('.') ? undefined : path;
}
