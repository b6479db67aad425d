// The record behind every comparator. The comparator itself, the fast sort, generated code,
// cursors and SQL all read it, so direction and the place of missing values are decided here once.
import type { Missing, Ordering } from './types';

/** As a direction, 1 is ascending and -1 descending. For missing values, 1 is last and -1 first. */
export type Sign = 1 | -1;

/** Gets a key's value from a row that is not missing. */
export type Reader = (row: unknown) => unknown;

/** A whole order: its keys, most significant first. */
export interface Plan {
  readonly keys: readonly Key[];
  /** Where a missing row goes. 0 only in an empty chain, where it ties. */
  readonly nulls: Ordering;
}

export interface Key {
  readonly name?: string;
  /** The property name or path that `read` follows, if the key was given as one. */
  readonly path?: string;
  /** Absent when the key is the row itself, as in `time()` or `thenWith(fn)`. */
  readonly read?: Reader;
  /** Values that count as missing for this key, in addition to `null` and `undefined`. */
  readonly missing?: readonly unknown[];
  readonly direction: Sign;
  readonly nulls: Sign;
  readonly order: ValueOrder;
  /** A chain over the key's values. It stands in for `direction`, `nulls` and `order`. */
  readonly nested?: Plan;
}

/** How the values of one key compare, ascending. Only the first three fields define the order. */
export interface ValueOrder<Prepared = unknown> {
  /** `'default'`, `'custom'` for someone else's function, or the order's name. Cursors store it. */
  readonly kind: string;
  /** Checks a value that is there and turns it into what `compare` takes, or into a missing one. */
  prepare?(value: unknown): Prepared | Missing;
  compare(a: Prepared, b: Prepared): Ordering;

  // For comparators:
  /** The result for two values of the usual sort, as they were read; `undefined` for any others. */
  shortcut?(a: unknown, b: unknown): Ordering | undefined;
  /** Someone else's comparator, whose sign `compare` gives. */
  custom?(a: Prepared, b: Prepared): unknown;

  // For the sort:
  /** Prepared values compare as they do in the default order, unless `rough` takes them. */
  readonly native?: boolean;
  /** A number that never contradicts the order of prepared values, though it may tie more. */
  rough?(prepared: Prepared): number;
  /** Text whose code unit order is close to the order of prepared values. It is only a guess. */
  nearText?(prepared: Prepared): string;
  /** Values are numbers in their usual order, but close ones tie, so ties are not transitive. */
  readonly tolerant?: boolean;

  // For cursors and SQL:
  /** The arguments that shape the order, such as a locale. A cursor is tied to them. */
  readonly settings?: readonly unknown[];
  /** The list of a `rank`. */
  readonly ranking?: Ranking;
  /** An option that SQL cannot follow, by name. */
  readonly notInSql?: string;
  /** The order of a sequence's elements. */
  readonly each?: Plan;
  /** Turns an object that a cursor cannot hold into an equal value that it can. */
  portable?(value: object): unknown;
}

export interface Ranking {
  readonly list: readonly unknown[];
  /** The place of every value that is not listed: -1, or the length of the list. */
  readonly unlistedPlace: number;
  placeOf(value: unknown): number | undefined;
}

/**
 * Where a comparator keeps its plan. The ESM and CommonJS copies share the symbol. Raise its
 * version whenever the record changes, and another release's comparator acts as a plain function.
 */
export const PLAN = Symbol.for('thenwise.plan.3');

export function planOf(fn: unknown): Plan | undefined {
  return (fn as { [PLAN]?: Plan } | Missing)?.[PLAN];
}

/** Every key is made here, with the same fields in the same order, which engines read fastest. */
export function makeKey({ name, path, read, missing, direction, nulls, order, nested }: Key): Key {
  return { name, path, read, missing, direction, nulls, order, nested };
}

/** The plan of a comparator of bare values. */
export function valuePlan(order: ValueOrder): Plan {
  return { keys: [makeKey({ direction: 1, nulls: 1, order })], nulls: 1 };
}

/**
 * The only key of a comparator of bare values, if the plan is one. That key places missing rows
 * itself, which is how blank text ties with `null` under `time()`.
 */
export function valueKey({ keys, nulls }: Plan): Key | undefined {
  const key = keys[0];
  return keys.length === 1 && !key.read && key.nulls === nulls ? key : undefined;
}
