import { aboutValue, show } from './errors';
import { compareNumbers, signOf } from './sign';
import type { Ordering } from './types';

/** What an object may offer to be ordered by. */
interface Candidate {
  compareTo?(other: unknown): unknown;
  cmp?(other: unknown): unknown;
  constructor?: { compare?(a: unknown, b: unknown): unknown };
  valueOf(): unknown;
}

/** The default order of two objects, or a `TypeError` if they have none between them. */
export function compareObjects(a: unknown, b: unknown): Ordering {
  const result = ask(a as Candidate, b as Candidate);
  if (result === result) return signOf(result);
  // `NaN` has a meaning only if one of the two is invalid, which makes it the least.
  const difference = isInvalid(b) - isInvalid(a);
  if (difference || isInvalid(a)) return difference as Ordering;
  throw noOrder(a, b);
}

function isInvalid(value: unknown): number {
  return Number(Number.isNaN(ask(value as Candidate, value as Candidate)));
}

/** Uses the first way to compare that the two share. */
function ask(a: Candidate, b: Candidate): unknown {
  const method = methodOf(a);
  if (method !== methodOf(b)) throw noOrder(a, b);
  const shared = a.constructor?.compare;
  try {
    if (method) return a[method]!(b);
    if (typeof shared === 'function' && shared === b.constructor?.compare) {
      return a.constructor!.compare!(a, b);
    }
  } catch (cause) {
    // Between two of a class, the error is that class's own business.
    throw a.constructor === b.constructor ? cause : noOrder(a, b, { cause });
  }
  const x = numberOf(a);
  const y = numberOf(b);
  if (x === undefined || y === undefined) throw noOrder(a, b);
  return compareNumbers(x, y);
}

function methodOf(value: Candidate): 'compareTo' | 'cmp' | undefined {
  if (typeof value.compareTo === 'function') return 'compareTo';
  return typeof value.cmp === 'function' ? 'cmp' : undefined;
}

/** What `valueOf()` gives, if that is a number. Temporal's throws, and some objects have none. */
export function numberOf(value: { valueOf(): unknown }): number | undefined {
  try {
    const primitive = value.valueOf();
    return typeof primitive === 'number' ? primitive : undefined;
  } catch {
    return undefined;
  }
}

function noOrder(a: unknown, b: unknown, options?: ErrorOptions): Error {
  const values = a === b ? show(a) : `${show(a)} and ${show(b)}`;
  return aboutValue(new TypeError(`No default order for ${values}; pass a comparator`, options));
}
