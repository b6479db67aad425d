import type { KeyChain, Names, RowOf } from '../../core/types';
import type { KeyPath, Need } from '../../core/types';
import type { AnyOrder, Comparator } from '../../core/types';

/** The type of `parseSort`. Its first overloads have two type parameters, as those of `by` do. */
export interface ParseSort {
  /** Reads an order over some names or paths, which are checked where the order is used. */
  <Key extends string | number, _>(input: unknown, fields: readonly Key[]): KeyChain<Need<Key>>;
  /** Reads an order over public names, each for a chain of names. */
  <Fields extends Record<string, Names<unknown, never>>, _>(
    input: unknown,
    fields: Fields,
  ): KeyChain<Fields[keyof Fields]['~needs'][0], RowOf<Fields[keyof Fields]['~needs'][1]>>;
  /** Reads an order over public names, each for a comparator. */
  <T>(input: unknown, fields: Readonly<Record<string, AnyOrder<T>>>): Comparator<T>;
  /** Reads an order over some names or paths of the row. */
  <T>(input: unknown, fields: readonly KeyPath<T>[]): Comparator<T>;
}
