// The record behind every comparator. The comparator itself, the fast sort, generated code,
// cursors and SQL all read it, so direction and the place of missing values are decided here once.
import type { Missing, Ordering } from './types';

/** 1 is ascending, or missing values last; -1 is descending, or missing values first. */
export type Sign = 1 | -1;

export type Reader = (row: unknown) => unknown;

/** How the values of one key compare, and what the rest of the library needs to know of that. */
export interface ValueOrder<Prepared = unknown> {
  /** `'default'`, `'custom'` for someone else's function, or the order's name. Cursors store it. */
  readonly kind: string;
  /** Checks a value that is there and turns it into what `compare` takes, or into a missing one. */
  prepare?(value: unknown): Prepared | Missing;
  compare(a: Prepared, b: Prepared): Ordering;
  /** Someone else's comparator, whose sign `compare` gives. */
  custom?(a: Prepared, b: Prepared): unknown;
  /** Two prepared numbers, or two prepared strings, compare as they do in the default order. */
  readonly native?: boolean;
  /** A number that never contradicts the order of prepared values, though it may tie more. */
  rough?(prepared: Prepared): number;
  /** Values are numbers in their usual order, but close ones tie, so ties are not transitive. */
  readonly tolerant?: boolean;
  /** The arguments that shape the order, such as the list of a `rank`. Cursors store them. */
  readonly settings?: readonly unknown[];
  /** The order of a sequence's elements. */
  readonly each?: Plan;
  /** Turns an object that a cursor cannot hold into an equal value that it can. */
  portable?(value: object): unknown;
}

export interface Key {
  readonly name?: string;
  /** The property name or path that `read` follows, if the key was given as one. */
  readonly path?: string;
  /** Absent when the key is the row itself, as in `time()` or `thenWith(fn)`. */
  readonly read?: Reader;
  readonly direction: Sign;
  readonly nulls: Sign;
  readonly order: ValueOrder;
  /** A chain over the key's values. It stands in for `direction`, `nulls` and `order`. */
  readonly nested?: Plan;
  // For speed, `makeKey` works out the next two from the rest.
  /** The path, if it is a single name. */
  readonly field?: string;
  /** Its values go straight to the default order. */
  readonly plain?: boolean;
}

export interface Plan {
  readonly keys: readonly Key[];
  /** Where a missing row goes. 0 only in an empty chain, where it ties. */
  readonly nulls: Ordering;
}

/**
 * Where a comparator keeps its plan. The ESM and CommonJS copies share the symbol. Raise its
 * version whenever the record changes, and another release's comparator acts as a plain function.
 */
export const PLAN = Symbol.for('thenwise.plan.2');

export function planOf(fn: unknown): Plan | undefined {
  return (fn as { [PLAN]?: Plan } | Missing)?.[PLAN];
}

/** Every key is made here, with one shape, so that the engine reads keys at full speed. */
export function makeKey({ name, path, read, direction, nulls, order, nested }: Key): Key {
  const field = path?.includes('.') ? undefined : path;
  const plain = !nested && order.kind === 'default';
  return { name, path, read, direction, nulls, order, nested, field, plain };
}

/** The plan of a comparator of bare values. */
export function valuePlan(order: ValueOrder): Plan {
  return { keys: [makeKey({ direction: 1, nulls: 1, order })], nulls: 1 };
}

/**
 * The only key of a comparator of bare values. That key places missing rows itself, which is how
 * blank text ties with `null` under `time()`.
 */
export function valueKey({ keys, nulls }: Plan): Key | undefined {
  const key = keys[0];
  return keys.length === 1 && !key.read && key.nulls === nulls ? key : undefined;
}

/** One plan after another. The first that places missing rows places them for all. */
export function joined(plans: readonly Plan[]): Plan {
  const keys: Key[] = [];
  let nulls: Ordering = 0;
  for (const plan of plans) {
    for (const key of plan.keys) keys.push(key);
    nulls ||= plan.nulls;
  }
  return { keys, nulls };
}

/** Changes every key, those of nested chains too, and every place for missing values. */
export function mapped(
  plan: Plan,
  change: (key: Key) => Partial<Key>,
  place = (nulls: Ordering): number => nulls,
): Plan {
  const keys = plan.keys.map((key) =>
    makeKey({
      ...key,
      ...change(key),
      nulls: place(key.nulls) as Sign,
      nested: key.nested && mapped(key.nested, change, place),
    }),
  );
  return { keys, nulls: place(plan.nulls) as Ordering };
}

const flip = (key: Key): Partial<Key> => ({ direction: -key.direction as Sign });

/** The values the other way round, and the missing ones where they were. */
export function flipped(plan: Plan): Plan {
  return mapped(plan, flip);
}

/** The exact mirror, missing values included. */
export function mirrored(plan: Plan): Plan {
  return mapped(plan, flip, (nulls) => 0 - nulls);
}

/** Missing rows and all missing values at one end. */
export function placed(plan: Plan, nulls: Sign): Plan {
  return mapped(
    plan,
    () => ({}),
    () => nulls,
  );
}
