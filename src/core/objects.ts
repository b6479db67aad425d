// The default order of objects, which must provide their own way to compare.
import { rethrowEngineError, unlessThrown } from './engine-errors';
import { noOrder } from './no-order';
import { compareBooleans, compareDoubles, compareStrings, opposite, signOf } from './sign';
import type { Ordering } from './types';

type Method = 'compareTo' | 'cmp' | 'comparedTo' | 'compare';

/** The members that can give an object an order. */
interface Candidate extends Partial<Record<Method, (other: unknown) => unknown>> {
  constructor?: { compare?(a: unknown, b: unknown): unknown };
  valueOf(): unknown;
  _bsontype?: unknown;
}

/** Compares two objects. It throws a `TypeError` if they cannot be compared with each other. */
export function compareObjects(a: unknown, b: unknown): Ordering {
  const result = callOwnComparison(a as Candidate, b as Candidate);
  if (!Number.isNaN(result)) return signOf(result);
  // `NaN` is only acceptable if one of the two is invalid. That one then sorts first.
  if (isValid(a) && isValid(b)) throw noOrder(a, b);
  return compareBooleans(isValid(a), isValid(b));
}

function isValid(value: unknown): boolean {
  return !Number.isNaN(callOwnComparison(value as Candidate, value as Candidate));
}

/** Compares two objects in the first way that both support, and returns the unchecked result. */
function callOwnComparison(a: Candidate, b: Candidate): unknown {
  const method = methodOf(a, 'compareTo', 'cmp');
  if (method !== methodOf(b, 'compareTo', 'cmp')) throw noOrder(a, b);
  if (method) return tryComparing(a, b, () => a[method]!(b));

  const shared = a.constructor?.compare;
  if (typeof shared === 'function' && shared === b.constructor?.compare) {
    return tryComparing(a, b, () => a.constructor!.compare!(a, b));
  }

  const x = numericValueOf(a);
  const y = numericValueOf(b);
  if (x !== undefined && y !== undefined) return compareDoubles(x, y);

  // An `ObjectId` prints as its bytes in hexadecimal.
  if (isObjectId(a) && isObjectId(b)) return compareStrings(String(a), String(b));

  // `compare` is a common name, so objects of two classes must agree on their order.
  const result = callCompareMethod(a, b);
  const isOneClass = a.constructor === b.constructor;
  if (isOneClass || signOf(result) === opposite(signOf(callCompareMethod(b, a)))) return result;
  throw noOrder(a, b);
}

function callCompareMethod(a: Candidate, b: Candidate): unknown {
  const method = methodOf(a, 'comparedTo', 'compare');
  if (!method || method !== methodOf(b, 'comparedTo', 'compare')) throw noOrder(a, b);
  const result = tryComparing(a, b, () => a[method]!(b));
  // bignumber.js gives `null` where others give `NaN`.
  return result === null ? NaN : result;
}

function methodOf(value: Candidate, first: Method, second: Method): Method | undefined {
  if (typeof value[first] === 'function') return first;
  return typeof value[second] === 'function' ? second : undefined;
}

function tryComparing(a: Candidate, b: Candidate, compare: () => unknown): unknown {
  try {
    return compare();
  } catch (cause) {
    rethrowEngineError(cause);
    // If both objects are of one class, its own error is the most informative.
    throw a.constructor === b.constructor ? cause : noOrder(a, b, { cause });
  }
}

export function isObjectId({ _bsontype }: { _bsontype?: unknown }): boolean {
  return _bsontype === 'ObjectId' || _bsontype === 'ObjectID';
}

/** What `valueOf()` gives, if that is a number. Temporal's throws, and some objects have none. */
export function numericValueOf(value: { valueOf(): unknown }): number | undefined {
  const primitive = unlessThrown(() => value.valueOf());
  return typeof primitive === 'number' ? primitive : undefined;
}
