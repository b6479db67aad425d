import type { AddKey } from './builder-types';

/** The result of a `Comparator`. It is never `-0` and never `NaN`. */
export type Ordering = -1 | 0 | 1;

/** Anyone's comparator: negative if `a` comes first, positive if `b` does, zero on a tie. */
export type CompareFn<T> = (a: T, b: T) => number;

/** A missing value or row. */
export type Missing = null | undefined;

/** What the default order can compare. */
export type Orderable =
  | boolean
  | number
  | bigint
  | string
  | Missing
  | ArrayLike<Orderable>
  | { compareTo(other: never): number | bigint }
  | { cmp(other: never): number | bigint }
  | { valueOf(): number }
  | { readonly [Symbol.toStringTag]: `Temporal.${string}` };

/** The direction of one key. */
export type Direction = 'asc' | 'desc' | 'ASC' | 'DESC';

/** The options of one key. `Order` is the type of its comparator. */
export interface KeyOptions<Order = CompareFn<never>> {
  /** Flips the values and leaves the missing ones where they were. */
  direction?: Direction | undefined;
  /** Where this key's missing values go. Left out, it follows `using`, else they go last. */
  nulls?: 'first' | 'last' | undefined;
  /** The order of the key's values: `time()`, a whole chain, or any comparator. */
  using?: Order | undefined;
  /** Labels the key in `toString`, errors, `explain`, cursors and SQL. */
  name?: string | undefined;
}

/** How to sort a key under the default order. */
export type How = Direction | KeyOptions<never>;

/** How to sort a key under an order of its own. */
export type Using<Order> = Order | (KeyOptions<Order> & { using: Order });

/** Stands for a value whose type the compiler cannot infer once a row type is given by hand. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any;

/**
 * An order: a three-way function for `sort`, with methods that each return a new comparator.
 * It takes missing rows, which never reach a key function.
 */
export interface Comparator<T> extends Fluent {
  (a: T | Missing, b: T | Missing): Ordering;
  /** Breaks ties with another key. It takes what `by` takes. */
  readonly thenBy: AddKey<true>;
  /** Breaks ties with any comparator of whole rows. A `Comparator` keeps its keys. */
  thenWith<U>(this: Comparator<U>, next: AnyOrder<U>): Comparator<U>;
  /** Breaks ties with a comparator of another row type. Rows must then be of both. */
  thenWith<U, V>(this: Comparator<U>, next: AnyOrder<V> & CompareFn<U & V>): Comparator<U & V>;
}

/** A `CompareFn`. If it is a `Comparator`, its row type is inferred without `null` in it. */
export type AnyOrder<T> = CompareFn<T> & { reversed?(): Comparator<T> };

/** The methods that act on the whole chain so far. */
export interface Fluent {
  /** The exact mirror, missing values included. Ties keep their input order. */
  reversed(): this;
  /** Puts missing rows, and the missing values of every key so far, first. */
  nullsFirst(): this;
  /** Puts missing rows, and the missing values of every key so far, last. */
  nullsLast(): this;
  /** The keys as text: `createdAt desc, customer.name asc nulls first, id asc`. */
  toString(): string;
}

/** What `or` returns: no zero value, unless the last argument is one. */
export type OrResult<Values extends unknown[]> = Values extends []
  ? 0
  : Values extends [...infer Earlier, infer Last]
    ? Exclude<Earlier[number], Missing | false | 0 | 0n | ''> | Last
    : Values[number] | 0;
