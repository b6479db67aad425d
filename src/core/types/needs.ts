// A chain such as `by('total').thenBy('id')` has no row type. Instead it collects one requirement
// (a `Need`) for each key, and these are checked against the row type wherever the chain is used.
import type { AnyWhileGeneric, WhileGeneric } from './generic';
import type { Find, Holds } from './paths';
import type { CompareFn, Missing, Orderable, OrderOfValues } from './values';

/** One requirement of a `KeyChain`: a key that rows must have, and its comparator, if any. */
export type Need<Key extends PropertyKey, Order = undefined> = Key extends unknown
  ? [key: Key, order: Order]
  : never;

/**
 * The requirement of a key without a comparator. If the key is a union, such as `keyof Row`, each
 * member must exist, but whether its values have an order is checked at run time.
 */
export type DefaultNeed<Key extends PropertyKey, All = Key> = Key extends unknown
  ? Need<Key, [All] extends [Key] ? undefined : CompareFn<unknown>>
  : never;

/** An error message for each requirement that `T` fails. A key of type `string` is not checked. */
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

/** `unknown` if `T` meets every requirement, and otherwise a type that holds the error message. */
export type HasKeys<T, Needs> = [RowFaults<T, Needs>] extends [never]
  ? unknown
  : { error: RowFaults<T, Needs> };

/**
 * The parameter type of a `KeyChain`: `T` if it meets every requirement, and otherwise an error
 * message, which the compiler quotes. Using a lookup instead of a plain union keeps that error
 * short. The first branch is never taken; it lets the compiler infer `T` from the argument.
 * Without this: `by('totl')(orders[0], null)` compiles.
 */
export type CheckedRow<T, Needs> = [T, 0] extends [unknown, 1]
  ? T
  : { answer: Missing | Verdict<T, Needs> }[T extends unknown ? 'answer' : never];

/** The three cases: a known row, a check that depends on a type parameter, and a generic row. */
type Verdict<T, Needs> =
  | ([RowFaults<T, Needs>] extends [never] ? T : RowFaults<T, Needs>)
  | (T extends unknown ? { answer: Undecided<T, Needs> } : never)['answer']
  | WhileGeneric<T, T extends unknown ? { answer: HasKeys<T, Needs> } : never>;

/** Accepts any row if the check depends on a generic key, or on a field of a generic type. */
type Undecided<T, Needs> = AnyWhileGeneric<RowFaults<T, Needs>>;
