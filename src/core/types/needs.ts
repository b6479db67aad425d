// A chain such as `by('total').thenBy('id')` has no row type. It collects needs instead, one a key,
// and they are checked against the row wherever the chain is used.
import type { AnyWhileGeneric, WhileGeneric } from './generic';
import type { Find, Holds } from './paths';
import type { CompareFn, Missing, Orderable, OrderOfValues } from './values';

/** What a chain with no row type asks of its rows: a key, and the comparator it was given, if any. */
export type Need<Key extends PropertyKey, Order = undefined> = Key extends unknown
  ? [key: Key, order: Order]
  : never;

/**
 * The need of a key under the default order. If the key is one of several, such as `keyof Row`,
 * each must exist, but whether the chosen one has an order is checked at run time.
 */
export type DefaultNeed<Key extends PropertyKey, All = Key> = Key extends unknown
  ? Need<Key, [All] extends [Key] ? undefined : CompareFn<unknown>>
  : never;

/** A sentence for each need that `T` does not meet. A key known only as `string` is not checked. */
type Faults<T, Needs> = Needs extends [infer Key extends string | number, infer Order]
  ? string extends Key
    ? never
    : Fault<Find<T, `${Key}`>, Key, Order>
  : never;

type Fault<Found extends [unknown], Key extends string | number, Order> = [Found] extends [never]
  ? `the row has no key '${Key}'`
  : [Order] extends [undefined]
    ? Holds<Found[0], Orderable> extends true
      ? never
      : `the key '${Key}' has no default order`
    : [Order] extends [
          OrderOfValues<unknown extends Found[0] ? never : NonNullable<Found[0]>> | Missing,
        ]
      ? never
      : `the comparator does not fit the key '${Key}'`;

/** A missing row has no keys to check. */
type RowFaults<T, Needs> = [Exclude<T, Missing>] extends [never]
  ? never
  : Faults<Exclude<T, Missing>, Needs>;

/** `unknown` if `T` meets every need; else a type that no row has, which says what is wrong. */
export type HasKeys<T, Needs> = [RowFaults<T, Needs>] extends [never]
  ? unknown
  : { error: RowFaults<T, Needs> };

/**
 * The parameter of a chain of names: `T` if it meets every need, and otherwise a sentence that says
 * what is wrong, which the compiler quotes. The lookup, in place of a bare union, keeps that error
 * short. The first branch is never taken; it lets the compiler infer `T` from the argument.
 * Without this: `by('totl')(orders[0], null)` compiles.
 */
export type CheckedRow<T, Needs> = [T, 0] extends [unknown, 1]
  ? T
  : { answer: Missing | Verdict<T, Needs> }[T extends unknown ? 'answer' : never];

/** The three cases: a known row, a check that hangs on something generic, and a generic row. */
type Verdict<T, Needs> =
  | ([RowFaults<T, Needs>] extends [never] ? T : RowFaults<T, Needs>)
  | (T extends unknown ? { answer: Undecided<T, Needs> } : never)['answer']
  | WhileGeneric<T, T extends unknown ? { answer: HasKeys<T, Needs> } : never>;

/** Takes any row while the check hangs on a generic key, or on a field of a generic type. */
type Undecided<T, Needs> = AnyWhileGeneric<RowFaults<T, Needs>>;
