// The order that a key uses if it was not given a comparator.
import { asValueError } from './errors';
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

/** Deeper arrays are most likely cyclic. */
export const MAX_DEPTH = 100;

// The kinds of value, in ascending order.
const BOOLEAN = 0;
const NUMBER = 1;
const STRING = 2;
const ARRAY = 3;
const OBJECT = 4;

export const defaultOrder: ValueOrder = {
  kind: 'default',
  compare: compareValues,
  usesDefaultOrder: true,
};

/** Tests for a `Date` that is not of a subclass, which might define its own order. */
export function isPlainDate(value: unknown): value is Date {
  return value instanceof Date && value.constructor === Date;
}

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

export function isArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

export function kindOf(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return NUMBER;
  if (typeof value === 'string') return STRING;
  if (typeof value === 'boolean') return BOOLEAN;
  return isArray(value) ? ARRAY : OBJECT;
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
