// Optional fields of a `ValueOrder`. They never change how two values compare. They tell other parts
// of the library how to work with the order, so that those parts need not import it.
import type { Ordering } from './types';

/** What makes a comparator faster. */
export interface ComparatorHints<Prepared> {
  /** Compares two values of a common type without `prepare`. For others, it returns `undefined`. */
  shortcut?(a: unknown, b: unknown): Ordering | undefined;
  /** The user's own comparator, if `compare` only returns the sign of its result. */
  custom?(a: Prepared, b: Prepared): unknown;
}

/** What lets `sort` and `toSorted` work without calling `compare`. */
export interface SortHints<Prepared> {
  /** Prepared values sort in the default order. Objects are exempt if `approximateNumber` is set. */
  readonly usesDefaultOrder?: boolean;
  /** The same, except that only `compare` can order two strings, or two arrays. */
  readonly usesDefaultOrderExceptText?: boolean;
  /** A number that sorts as the value does, except that different values may get the same number. */
  approximateNumber?(prepared: Prepared): number;
  /** A string that sorts almost as the value does. The result is then corrected with `compare`. */
  approximateText?(prepared: Prepared): string;
  /** The values are numbers, and close ones tie, so ties are not transitive. */
  readonly hasTolerance?: boolean;
}

/** What cursors need. */
export interface CursorHints {
  /** The arguments that affect the order, such as a locale. A cursor only works with the same ones. */
  readonly settings?: readonly unknown[];
  /** Converts an object that a cursor cannot store to an equal value that it can. */
  toCursorValue?(value: object): unknown;
  /** Rewrites text as text that ties with it, and that takes no unusual time to compare. */
  normalize?(text: string): string;
}

/** What SQL needs. */
export interface SqlHints {
  readonly ranking?: Ranking;
  /** The name of an option that was given, if SQL cannot express it. */
  readonly optionNotInSql?: string;
}

/** The list of a `rank`. */
export interface Ranking {
  readonly list: readonly unknown[];
  /** The position of every value that is not listed: -1, or the length of the list. */
  readonly unlistedPlace: number;
  /** Whether such values tie. If not, they are in the default order. */
  readonly unlistedTie: boolean;
  placeOf(value: unknown): number | undefined;
}
