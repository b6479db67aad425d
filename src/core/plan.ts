// A plan describes an order as data. Every comparator has one. The comparator itself, the fast sort,
// generated code, cursors and SQL all read it, so they agree on directions and on missing values.
import type { ComparatorHints, CursorHints, SortHints, SqlHints } from './hints';
import type { Missing, Ordering } from './types';

/** As a direction, 1 is ascending and -1 is descending. For missing values, 1 is last and -1 first. */
export type Sign = 1 | -1;

/** Gets a key's value from a row that is not missing. */
export type Reader = (row: unknown) => unknown;

/** A whole order. */
export interface Plan {
  /** The most significant key comes first. */
  readonly keys: readonly Key[];
  /** Where a missing row goes. It is 0 only in an empty chain, where all rows tie. */
  readonly nulls: Ordering;
}

export type Key = SimpleKey | NestedKey;

/** How a key gets its value from a row. */
interface KeySource {
  readonly name?: string;
  /** The property name or path that `read` follows, if the key was given as one. */
  readonly path?: string;
  /** Absent when the key is the row itself, as in `time()` or `thenWith(fn)`. */
  readonly read?: Reader;
  /** Values that count as missing for this key, in addition to `null` and `undefined`. */
  readonly missing?: readonly unknown[];
}

/** A key whose values are compared directly, as in `by('due', time(), 'desc')`. */
export interface SimpleKey extends KeySource {
  readonly direction: Sign;
  readonly nulls: Sign;
  readonly order: ValueOrder;
  readonly nested?: undefined;
}

/** A key whose values have keys of their own, as in `by('author', by('last').thenBy('first'))`. */
export interface NestedKey extends KeySource {
  readonly nested: Plan;
}

/** How the values of one key compare, in ascending order. All the hints are optional. */
export interface ValueOrder<Prepared = unknown>
  extends ComparatorHints<Prepared>, SortHints<Prepared>, CursorHints, SqlHints {
  /** `'default'`, `'custom'` for the user's own function, or the order's name. Cursors store it. */
  readonly kind: string;
  /** Checks a value that is not missing, and converts it for `compare`. The result may be missing. */
  prepare?(value: unknown): Prepared | Missing;
  compare(a: Prepared, b: Prepared): Ordering;
  /** For a sequence, the order of its elements. */
  readonly elements?: Plan;
  /** Called when a key with this order gets a next key. A `rank` may then return another key. */
  followedBy?(key: SimpleKey, next: Key | undefined): SimpleKey;
}

/**
 * The property in which a comparator keeps its plan. The ESM and CommonJS builds share it. Raise the
 * version whenever these types change, so that another release's comparator acts as a plain function.
 * A new hint needs no new version, if code that ignores it still sorts correctly.
 */
export const PLAN = Symbol.for('thenwise.plan.4');

export function planOf(fn: unknown): Plan | undefined {
  return (fn as { [PLAN]?: Plan } | Missing)?.[PLAN];
}

/** Copies a key. All keys then have the same properties in the same order, which engines read fastest. */
export function makeKey<K extends Key>(key: K): K {
  const { name, path, read, missing, direction, nulls, order, nested } = key as SimpleKey;
  return { name, path, read, missing, direction, nulls, order, nested } as K;
}

/** The plan of a comparator that compares its arguments themselves, such as `time()`. */
export function valuePlan(order: ValueOrder): Plan {
  return { keys: [makeKey({ direction: 1, nulls: 1, order })], nulls: 1 };
}

/**
 * If the plan is of that kind, returns its only key. Such a key handles missing rows itself, so that
 * under `time()` blank text ties with `null`.
 */
export function valueKey({ keys, nulls }: Plan): SimpleKey | undefined {
  const key = keys[0] as SimpleKey;
  return keys.length === 1 && !key.read && key.nulls === nulls ? key : undefined;
}

/** Whether a key is read by a function of the user's, and not by a name. */
export function isKeyFunction(key: Key): boolean {
  return key.read !== undefined && key.path === undefined;
}

/** Whether a sort groups a key's close values: its own, or those of a nested chain. */
export function hasTolerance(key: Key): boolean {
  return key.nested ? key.nested.keys.some(hasTolerance) : key.order.hasTolerance === true;
}

/** Whether a key uses `epsilon`: itself, in a nested chain, or for the elements of a sequence. */
export function usesEpsilon(key: Key): boolean {
  if (key.nested) return key.nested.keys.some(usesEpsilon);
  const { order } = key;
  return order.hasTolerance === true || (order.elements?.keys ?? []).some(usesEpsilon);
}
