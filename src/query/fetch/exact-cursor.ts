// `cursorOf` on a driver's row gives a position that is slightly off, if the driver dropped the
// microseconds of a time or rounded a large integer. Paging from there would repeat or lose rows.
import type { Cursor } from '../cursor/cursor';
import type { DatabaseValue } from '../cursor/database-value';
import { isUnsafeInteger, wholeMillisecondsOf } from '../cursor/rounded';
import { isDate, NS_PER_MS } from '../cursor/values';
import { QueryError } from '../error';
import { boundaryOf } from '../sql/boundary';
import { millisecondsOf } from '../sql/column-types';
import { type Fragment, joinedBy, sql } from '../sql/fragment';
import type { Term } from '../sql/terms';
import { type Boundary, comparison } from '../sql/where';
import { cursorOn, type Database } from './database';

/** The exact values that a driver may have rounded to one value of a cursor. */
interface Range {
  /** The range lies between these two. */
  readonly below: unknown;
  readonly above: unknown;
  includes(exact: DatabaseValue): boolean;
}

/** A lookup starts at the edge of the range, so the row is among the first that it finds. */
const ROWS_TO_LOOK_AT = 4;

/** Looks up the row that a cursor was made from. If there is none, the cursor stays as it is. */
export async function exactCursorOf(database: Database, cursor: Cursor): Promise<Cursor> {
  const { statement } = database;
  const boundary = boundaryOf(statement, cursor);
  const ranges = boundary.values.map(rangeOf);
  if (cursor.placement !== 0 || !ranges.some(Boolean)) return cursor;

  // If the exact values identify the row, the others are left out. That also finds a time without a
  // zone, which some drivers read in one zone and bind in another.
  const { keyColumns, uniqueKeys, terms } = statement;
  const needsRanges = keyColumns.some(
    ({ key }, at) => ranges[at] && uniqueKeys.includes(key.name!),
  );
  const conditions = terms
    .filter(({ at }) => needsRanges || !ranges[at])
    .map((term) => lookupOf(term, boundary, ranges[term.at]));
  const found = await database.select(sql`(${joinedBy(' AND ', conditions)})`, ROWS_TO_LOOK_AT);
  const matches = found.filter(({ position }) =>
    position.every((value, at) => !ranges[at] || (value !== null && ranges[at].includes(value))),
  );
  if (matches.length > 1) {
    throw new QueryError(
      'invalid_cursor',
      'The cursor holds rounded values that fit several rows; use the cursors that fetchPage gives',
    );
  }
  const [match] = matches;
  return match ? cursorOn(statement, match) : cursor;
}

/** One side of a range is enough, because the rows come in order. That saves a parameter. */
function lookupOf(term: Term, { values, nullTests }: Boundary, range: Range | undefined): Fragment {
  if (values[term.at] === null) return sql`${term.expression} ${nullTests.isNull}`;
  if (!range || !term.isColumn) return comparison([term], '=', values, 'seek');
  const edge = term.direction > 0 ? range.below : range.above;
  const [column, value] = term.operands(edge, 'seek');
  return sql`${column} ${term.direction > 0 ? '>=' : '<='} ${value}`;
}

function rangeOf(value: unknown): Range | undefined {
  const ms = wholeMillisecondsOf(value);
  if (ms !== undefined) return timeRangeOf(value, ms);
  // No integer column holds a larger value.
  return isUnsafeInteger(value) && Math.abs(value) < 2 ** 63 ? integerRangeOf(value) : undefined;
}

/** Most drivers cut a time off at the millisecond, and some round it. */
function timeRangeOf(value: unknown, ms: number): Range {
  // The edges have the type of the value, so that they are bound in the same way.
  const timeAt = (time: number): unknown =>
    isDate(value) ? new Date(time) : { epochNanoseconds: BigInt(time) * NS_PER_MS };
  const roundsToValue = (exact: number): boolean => exact >= ms - 0.5 && exact < ms + 1;
  return {
    below: timeAt(ms - 1),
    above: timeAt(ms + 1),
    includes: (exact) =>
      roundsToValue(millisecondsOf(exact)) || roundsToValue(millisecondsOf(exact, 'local')),
  };
}

function integerRangeOf(value: number): Range {
  // Half the distance between two neighbouring numbers of this size.
  const margin = BigInt(2 ** (Math.floor(Math.log2(Math.abs(value))) - 53));
  return {
    below: BigInt(value) - margin,
    above: BigInt(value) + margin,
    includes: ({ text }) => Number(text) === value,
  };
}
