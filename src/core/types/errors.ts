// Types whose job is to keep the compiler's error messages short. It prints their names in place
// of the unions behind them.
import type { FieldName, KeyPath, KeyValue } from './keys';
import type { CompareFn, How, KeyOptions, Unchecked } from './values';

/** A name, path or index of `T`, or a function of `T` that returns a `V`. */
export type KeyOf<T, V> = KeyPath<T, unknown> | FieldName<T> | ((row: T) => V & KeyValue<V>);

/** The second argument of `by`: a direction, a comparator that fits the key, or options. */
export type DirectionOrFittingOrder = How | OrderThatFitsKey;

/** Nothing has this type. It appears in the error for a comparator that does not fit its key. */
export interface OrderThatFitsKey extends CompareFn<Unchecked>, KeyOptions {
  readonly mustFitTheKey: never;
}

/** The error for a comparator that does not fit its key, if a direction follows it. */
export type OrderMustFitKey = [] & { readonly comparatorMustFitTheKey: never };

/** Accepts a function only if it needs two arguments. It does not accept a value of type `any`. */
export type IfComparator<Fn> = [Fn] extends [(row: never) => unknown] ? never : CompareFn<never>;

/** The error where a comparator was given as a key. */
export type NotAKey = 'a comparator is not a key; pass it to thenWith or chain';
