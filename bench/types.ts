import type * as thenwise from 'thenwise';

// The contenders are written once for all row shapes.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Row = any;

/** One build of thenwise. */
export type Library = typeof thenwise;

export interface Key {
  name: string;
  get: (row: Row) => Row;
  descending?: boolean;
  /** Our order for its values. Left out, the default order. */
  using?: (library: Library) => thenwise.CompareFn<Row>;
  /** The key function that other libraries need for the same order, if it is not `get`. */
  peerGet?: (row: Row) => Row;
  /** The comparator that other libraries need for the same order, if any. */
  peerCompare?: thenwise.CompareFn<Row>;
}

export interface Workload {
  title: string;
  keys: Key[];
  /** Our order is declared with key functions, and not with names. */
  usesFunctions?: boolean;
  /** It has the data of another workload, so it is left out of the means. */
  isVariant?: boolean;
  /** What an expert would write for exactly this data. */
  byHand: (a: Row, b: Row) => number;
  load: () => Row[];
}
