// Runs the queries for one page of `fetchPage`.
import type { Cursor } from '../cursor/cursor';
import { boundaryOf } from '../sql/boundary';
import type { Fragment } from '../sql/fragment';
import { seeksOf } from '../sql/seeks';
import { ALWAYS } from '../sql/where';
import {
  checkFirstKeyHasNoNull,
  checkListIsNotEmpty,
  checkNoneIsAt,
  checkWhereApplies,
} from './checks';
import { cursorOn, type Database, type FetchedRow } from './database';
import { looksLikeFirstSeek } from './plausible-rows';

/** The rows nearest to the cursor, nearest first: one more than `limit`, or all that there are. */
export async function fetchRows(
  database: Database,
  cursor: Cursor | undefined,
  limit: number,
): Promise<FetchedRow[]> {
  const { statement } = database;
  const conditionsAfter = (start: Cursor): Fragment[] =>
    seeksOf(statement.terms, boundaryOf(statement, start), statement.rules);
  const wanted = limit + 1;
  let conditions = cursor ? conditionsAfter(cursor) : [ALWAYS];
  let rows: FetchedRow[] = [];
  let queries = 0;
  let mayHaveLostRows = false;

  while (conditions.length > 0) {
    const found = await database.select(conditions.shift()!, wanted);
    mayHaveLostRows = database.mayHaveKeptCondition;
    checkNoneIsAt(statement, cursor, rows, found);
    const isFirst = queries++ === 0;
    if (isFirst && cursor && !looksLikeFirstSeek(statement, cursor, found))
      await checkWhereApplies(database);

    rows = [...rows, ...found].slice(0, wanted);
    if (rows.length === wanted) return rows;
    // The query may have a LIMIT of its own, which hid the row that tells whether more follow.
    if (found.length >= limit)
      conditions = conditionsAfter(cursorOn(statement, rows[rows.length - 1]));
  }

  if (mayHaveLostRows) await checkListIsNotEmpty(database);
  // A query for all rows misses none.
  if (cursor || queries > 1) await checkFirstKeyHasNoNull(database);
  return rows;
}
