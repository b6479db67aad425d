// What differs between databases. See `postgres.ts` and `sqlite.ts`.
import type { Sign } from '../../core/plan';
import type { DatabaseValue } from '../cursor/database-value';
import { QueryError } from '../error';
import type { Fragment } from './fragment';

/** The databases that `fetchPage` and `toSql` write for. */
export type Dialect = 'postgres' | 'sqlite';

/** Whether a comparison can be served by an index, or is checked for each row. */
export type Use = 'seek' | 'filter';

export interface NullTests {
  readonly isNull: string;
  readonly isNotNull: string;
}

export const STANDARD_NULL_TESTS: NullTests = { isNull: 'IS NULL', isNotNull: 'IS NOT NULL' };

/** A query planner that chooses between indexes by the values in a condition. */
export interface Planner {
  /** Whether `valueFor` writes the value, for a filter, in a form that the planner cannot read. */
  isHiddenInFilter(value: unknown): boolean;
  /** Whether many rows may have this value, judged by its type. */
  mayTieOften(value: unknown): boolean;
}

export interface DialectRules {
  readonly dialect: Dialect;
  readonly quote: string;
  readonly binaryCollation: string;
  placeholder(number: number): string;
  /** Where an ascending ORDER BY puts NULL if it is not told: 1 is last, and -1 is first. */
  readonly nullsWhenAscending: Sign;

  // Comparing a column with a cursor's value, which came from JavaScript or is a `DatabaseValue`:
  /** The column, in a form that can be compared with the value. */
  columnFor(column: Fragment, value: unknown): Fragment;
  /**
   * The value as a parameter that common drivers accept. It throws a `QueryError` if that is
   * impossible.
   */
  valueFor(column: Fragment, value: unknown, use: Use): Fragment;
  /** The column as its underlying type, if the database has domains. */
  withoutDomain(column: Fragment): Fragment;
  /** A bound value, in a form that a template tag will not take apart. */
  forTag(value: unknown): unknown;

  // Seeking among the ties of a key:
  /** Whether `(a, b) > (1, 2)` is reliably a seek on both columns. */
  readonly seeksRowValues: boolean;
  /** Whether the last key that ties with the cursor must be written as `k >= 1 AND k <= 1`. */
  readonly needsLastTieAsRange: boolean;

  // Looking a value up in the list of a `rank`. A cursor's value must be found as its row's is.
  readonly rankCollation: string | undefined;
  rankedColumn(column: Fragment): Fragment;
  rankedValue(column: Fragment, value: DatabaseValue): Fragment;

  // The keyset:
  readonly planner?: Planner;
  /** How to test for NULL in a column of any type that a keyset can carry. */
  readonly nullTests: NullTests;
  /** An expression that gives the values of some columns as one JSON text. */
  writeKeyset(columns: string[]): string;
  /** The values in that JSON. */
  readKeyset(json: unknown[]): (DatabaseValue | null)[];
}

export function unsupportedValue(): QueryError {
  return new QueryError(
    'invalid_cursor',
    'The cursor contains a value that the database does not accept',
  );
}
