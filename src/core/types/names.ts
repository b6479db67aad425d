// One step of a path: the names that a type has, and the types of their values.
import type { Unchecked } from './values';

/** The names that one step of a path can take on `T`, or on any member of it if it is a union. */
export type NamesOf<T> = T extends string
  ? 'length'
  : T extends readonly unknown[]
    ? 'length' | IndicesOf<T>
    : T extends Opaque
      ? never
      : T extends object
        ? Exclude<keyof T, symbol>
        : never;

/** Objects that a path does not enter. */
export type Opaque = Date | ((...args: never) => unknown);

/** Any number for an array; `0 | 1` for a pair. */
type IndicesOf<List extends readonly unknown[]> = number extends List['length']
  ? number
  : AsIndex<keyof List>;

/** `'1'` becomes `1`. A name that is not a number becomes `never`. */
type AsIndex<Name> = Name extends `${infer Index extends number}` ? Index : never;

/** The type of a property, in those members of `T` that have it. */
export type Property<T, Name> = T extends unknown
  ? Name extends keyof T
    ? T[Name]
    : T[AsIndex<Name> & keyof T]
  : never;

/** `Value` without `null` and `undefined`. `unknown` becomes `any`, which passes every check. */
export type Present<Value> = unknown extends Value ? Unchecked : NonNullable<Value>;
