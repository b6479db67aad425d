// The order that a key uses if it was not given a comparator.
import { asValueError } from './errors';
import { ARRAY, MAX_DEPTH, NUMBER, OBJECT, isPlainDate, kindOf } from './kinds';
import { checkComesBefore } from './mixed-kinds';
import { compareObjects } from './objects';
import type { ValueOrder } from './plan';
import {
  compareBooleans,
  compareDoubles,
  compareNumbers,
  compareStrings,
  compareMissing,
} from './sign';
import type { Ordering } from './types';

export const defaultOrder: ValueOrder = {
  kind: 'default',
  compare: compareValues,
  usesDefaultOrder: true,
};

/** The default order of two values that are not missing. */
export function compareValues(a: unknown, b: unknown, depth = 0): Ordering {
  const simple = compareSimpleValues(a, b);
  if (simple !== undefined) return simple;
  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (kind !== otherKind) {
    // An object without an order must throw whatever it is compared with, so it meets itself first.
    if (kind === OBJECT) {
      compareValues(a, a);
      checkComesBefore(b, a as object);
    }
    if (otherKind === OBJECT) {
      compareValues(b, b);
      checkComesBefore(a, b as object);
    }
    return kind < otherKind ? -1 : 1;
  }
  if (kind === NUMBER) return compareNumbers(a as bigint, b as bigint);
  if (kind === ARRAY)
    return compareArrays(a as unknown[], b as unknown[], depth + 1, compareValues);
  return compareObjects(a, b);
}

/** The default order of two numbers, strings, booleans or dates; `undefined` for any other pair. */
export function compareSimpleValues(a: unknown, b: unknown): Ordering | undefined {
  if (typeof a === 'number' && typeof b === 'number') return compareDoubles(a, b);
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b);
  if (typeof a === 'boolean' && typeof b === 'boolean') return compareBooleans(a, b);
  if (isPlainDate(a) && isPlainDate(b)) return compareDoubles(a.getTime(), b.getTime());
  return undefined;
}

/** Compares element by element. `depth` counts the arrays around the elements. */
export function compareArrays(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  depth: number,
  compareElements: typeof compareValues,
): Ordering {
  if (depth > MAX_DEPTH)
    throw asValueError(new RangeError(`Arrays are nested over ${MAX_DEPTH} levels deep`));
  for (let i = 0; i < a.length && i < b.length; i++) {
    const x = a[i];
    const y = b[i];
    const result = x == null || y == null ? compareMissing(x, y, 1) : compareElements(x, y, depth);
    if (result) return result;
  }
  return compareNumbers(a.length, b.length);
}
