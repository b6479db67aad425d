// The kinds of value that the default order tells apart, numbered in ascending order.

const BOOLEAN = 0;
export const NUMBER = 1;
const STRING = 2;
export const ARRAY = 3;
export const OBJECT = 4;

/** Deeper arrays are most likely cyclic. */
export const MAX_DEPTH = 100;

export function kindOf(value: unknown): number {
  if (typeof value === 'number' || typeof value === 'bigint') return NUMBER;
  if (typeof value === 'string') return STRING;
  if (typeof value === 'boolean') return BOOLEAN;
  return isArray(value) ? ARRAY : OBJECT;
}

export function isArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Tests for a `Date` that is not of a subclass, which might define its own order. */
export function isPlainDate(value: unknown): value is Date {
  return value instanceof Date && value.constructor === Date;
}
