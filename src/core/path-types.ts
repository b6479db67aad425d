// The names and paths of a row type, worked out by the compiler.
import type { CompareFn, Missing, Orderable, Unchecked, Using } from './types';

/** The names that one step of a path can take on `T`, or on any member of it if it is a union. */
type NamesOf<T> = T extends string
  ? 'length'
  : T extends readonly unknown[]
    ? 'length' | (number extends T['length'] ? number : Index<keyof T>)
    : T extends Date | ((...args: never) => unknown)
      ? never
      : T extends object
        ? Exclude<keyof T, symbol>
        : never;

type Index<Name> = Name extends `${infer N extends number}` ? N : never;

/** The type of a property, in those members of `T` that have it. */
type Property<T, Name> = T extends unknown
  ? Name extends keyof T
    ? T[Name]
    : T[Index<Name> & keyof T]
  : never;

/** Some names or paths, and the type of the values at all of them. */
interface Group<Paths, Value> {
  paths: Paths;
  value: Value;
}

type Held<T, Name> = unknown extends Property<T, Name> ? unknown : NonNullable<Property<T, Name>>;

type IsSame<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;

/** The names of `T`, grouped by type. A wide row has few groups, which keeps the compiler quick. */
type Groups<T> = WithNames<T, KindsOf<T, NamesOf<T>>>;
type KindsOf<T, Name> = Name extends unknown ? Kind<Held<T, Name>> : never;
type Kind<Value> = Group<unknown, Value>;
type WithNames<T, Kinds> =
  Kinds extends Group<unknown, infer Value> ? Group<Holding<T, NamesOf<T>, Value>, Value> : never;
type Holding<T, Name, Value> = Name extends unknown
  ? IsSame<Held<T, Name>, Value> extends true
    ? Name
    : never
  : never;

/** How many more objects a path may enter. An object of a type it has been in counts twice. */
type Steps = [1, 1, 1, 1];

/** Every path of `T`, in groups. */
type Fields<T, Left = Steps, Seen = never> = unknown extends T
  ? Group<string | number, unknown>
  : Groups<NonNullable<T>> extends infer Own
    ? Own extends Group<infer Name, infer Value>
      ? Own | Under<Name, Inside<Value, Left, Seen | [NonNullable<T>]>>
      : never
    : never;

type Inside<T, Left, Seen> = Left extends [...Cost<T, Seen>, ...infer Rest]
  ? Fields<T, Rest, Seen>
  : never;

type Cost<T, Seen> = true extends IsAmong<T, Seen> ? [1, 1] : [1];
type IsAmong<T, Seen> = Seen extends unknown ? IsSame<[T], Seen> : never;

type Under<Name, Inner> =
  Inner extends Group<infer Paths extends string | number, infer Value>
    ? Group<`${Extract<Name, string | number>}.${Paths}`, Value>
    : never;

type PathsOf<Field, Value> =
  Field extends Group<infer Paths, infer Found>
    ? Holds<Found, Value> extends true
      ? Paths
      : never
    : never;

/** What is typed `unknown` or `any` is given the benefit of the doubt. */
type Holds<Found, Value> = unknown extends Found
  ? true
  : [Found] extends [Value | Missing]
    ? true
    : false;

/**
 * The names, indices and dotted paths of `T` whose values are of type `Value`: by default, those
 * that have a default order. A path has up to five parts, and fewer through a recursive type.
 */
export type Path<T, Value = Orderable> = PathsOf<Fields<T>, Value>;

type WithUsing<Field> =
  Field extends Group<infer Paths, infer Value>
    ? [key: Paths, how: Using<CompareFn<unknown extends Value ? never : Value>>]
    : never;

/** Each path of `T`, with a comparator that fits its values. */
export type PathWithOrder<T> = WithUsing<Fields<T>>;

/** The value at a path, in a tuple; `never` if there is no such path. */
type Find<T, Path extends string, Head extends string = ''> = unknown extends T
  ? [unknown]
  : `${Head}${Path}` extends `${NamesOf<T>}`
    ? [Property<T, `${Head}${Path}`>]
    : Path extends `${infer Part}.${infer Rest}`
      ? `${Head}${Part}` extends `${NamesOf<T>}`
        ? Find<Exclude<Property<T, `${Head}${Part}`>, Missing>, Rest>
        : Find<T, Rest, `${Head}${Part}.`>
      : never;

/** The type of the values at a path of `T`, without the missing ones. */
export type ValueAt<T, Key> = Key extends string | number
  ? Present<Find<NonNullable<T>, `${Key}`>[0]>
  : never;

type Present<Value> = unknown extends Value ? Unchecked : NonNullable<Value>;

/** What a chain with no row type asks of its rows: a key, and the comparator it was given, if any. */
export type Need<Key extends string | number, Order = undefined> = Key extends unknown
  ? [key: Key, order: Order]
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
    : [Order] extends [CompareFn<unknown extends Found[0] ? never : NonNullable<Found[0]>>]
      ? never
      : `the comparator does not fit the key '${Key}'`;

/** `unknown` if `T` meets every need; else a type that no row has, which says what is wrong. */
export type HasKeys<T, Needs> = [Exclude<T, Missing>] extends [never]
  ? unknown
  : [Faults<Exclude<T, Missing>, Needs>] extends [never]
    ? unknown
    : { error: Faults<Exclude<T, Missing>, Needs> };
