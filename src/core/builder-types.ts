// The signatures of `by`, `thenBy` and `chain`. Their run-time code knows nothing of these.
import type { HasKeys, Need, Path, PathWithOrder, ValueAt } from './path-types';
import type { AnyOrder, Comparator, CompareFn, Fluent, How, Missing, Orderable } from './types';
import type { Ordering, Unchecked, Using } from './types';

/** `thenBy` learns its row type from the comparator it is called on; `by` has none. */
export type Receiver<T, Chained> = Chained extends true ? Comparator<T> : unknown;

/** What a key function may return under the default order: `unknown` is checked at run time. */
export type KeyValue<V> = Orderable | (unknown extends V ? V : never);

/**
 * The ways to give a key of a known row type. The compiler infers no type argument once one is
 * given, so text, number and date keys have overloads of their own, to type an inline comparator.
 * The last overload words the error for a misspelt key.
 */
export interface AddKey<Chained extends boolean> {
  /** A function of the row, under the default order. */
  <T, V = never>(
    this: Receiver<T, Chained>,
    key: (row: T) => KeyValue<V>,
    how?: How,
  ): Comparator<T>;
  /** A function of the row, under an order of its own. */
  <T, V = Unchecked>(
    this: Receiver<T, Chained>,
    key: (row: T) => V,
    how: Using<CompareFn<NonNullable<V>>>,
  ): Comparator<T>;
  /** A name, path or index, under an order of its own. */
  <T, Key extends string | number>(
    this: Receiver<T, Chained>,
    key: Key & Path<T, unknown>,
    how: Using<CompareFn<ValueAt<T, Key>>>,
  ): Comparator<T>;
  /** The name or path of text, under an order of its own. */
  <T>(
    this: Receiver<T, Chained>,
    key: Path<T, string>,
    how: Using<CompareFn<string>>,
  ): Comparator<T>;
  /** The name or path of a number, under an order of its own. */
  <T>(
    this: Receiver<T, Chained>,
    key: Path<T, number>,
    how: Using<CompareFn<number>>,
  ): Comparator<T>;
  /** The name or path of a date, under an order of its own. */
  <T>(this: Receiver<T, Chained>, key: Path<T, Date>, how: Using<CompareFn<Date>>): Comparator<T>;
  /** A name, path or index, under an order of its own. */
  <T>(this: Receiver<T, Chained>, ...keyAndOrder: PathWithOrder<T>): Comparator<T>;
  /** A name, path or index, under the default order. Missing values go last in either direction. */
  <T>(this: Receiver<T, Chained>, key: Path<T>, how?: How): Comparator<T>;
}

/** The type of `by`. Its own overloads have two type parameters, so `by<Row>` passes them over. */
export interface By extends AddKey<false> {
  /** Starts an order with a name, path or index, which is checked where the order is used. */
  <Key extends string | number, _>(key: Key, how?: How): KeyChain<Need<Key>>;
  /** Starts an order with a name, path or index, and the order of its values. */
  <Key extends string | number, Order extends CompareFn<Unchecked>>(
    key: Key,
    how: Using<Order>,
  ): KeyChain<Need<Key, Order>>;
}

/**
 * A chain of names with no row type: a `Comparator` of any row that meets its `Needs`.
 * `Row` is what its key functions and plain comparators ask for besides.
 */
export interface KeyChain<Needs, Row = unknown> extends Fluent {
  <T extends Row | Missing>(a: (T & HasKeys<T, Needs>) | Missing, b: T | Missing): Ordering;
  /** Breaks ties with a function of the row, whose parameter needs a type. */
  thenBy<T = Row, V = never>(key: (row: T) => KeyValue<V>, how?: How): KeyChain<Needs, Row & T>;
  /** Breaks ties with a function of the row, under an order of its own. */
  thenBy<T = Row, V = Unchecked>(
    key: (row: T) => V,
    how: Using<CompareFn<NonNullable<V>>>,
  ): KeyChain<Needs, Row & T>;
  /** Breaks ties with a name, path or index, under an order of its own. */
  thenBy<Key extends string | number, Order extends CompareFn<Unchecked>>(
    key: Key,
    how: Using<Order>,
  ): KeyChain<Needs | Need<Key, Order>, Row>;
  /** Breaks ties with a name, path or index. Missing values go last in either direction. */
  thenBy<Key extends string | number>(key: Key, how?: How): KeyChain<Needs | Need<Key>, Row>;
  /** Breaks ties with another chain of names. */
  thenWith<More, T>(next: Names<More, T>): KeyChain<Needs | More, Row & T>;
  /** Breaks ties with any comparator of whole rows. */
  thenWith<T = Row>(next: CompareFn<T>): KeyChain<Needs, Row & T>;
  /** For the compiler alone: it tells a chain of names from other comparators. */
  readonly '~needs': [Needs, (row: Row) => void];
}

/** A chain of names as an argument, so that the result is one too. */
export type Names<Needs, Row> = Pick<KeyChain<Needs, Row>, '~needs'>;

/** The type of `chain`. */
export interface Chain {
  /** With no comparator, everything ties. */
  (): Comparator<unknown>;
  /** Joins chains of names into one, which is checked where it is used. */
  <Needs, Row, Rest extends Names<unknown, never>[]>(
    first: Names<Needs, Row>,
    ...rest: Rest
  ): KeyChain<Needs | Rest[number]['~needs'][0], Row & RowOf<Rest[number]['~needs'][1]>>;
  /** Joins comparators: the first result that is not zero wins. */
  <T>(...comparators: AnyOrder<T>[]): Comparator<T>;
  /** Joins comparators of different row types into one that asks for them all. */
  <Parts extends (CompareFn<never> & Fluent)[]>(
    ...comparators: Parts
  ): Comparator<RowOf<Parts[number]>>;
}

/** The row that every one of some functions takes. */
export type RowOf<Functions> = [Functions] extends [(a: infer T, b: never) => unknown] ? T : never;

/** The type of a function that makes one comparator from another, for the same rows. */
export interface Modifier {
  <Needs, Row>(order: Names<Needs, Row>): KeyChain<Needs, Row>;
  <T>(order: AnyOrder<T>): Comparator<T>;
}
