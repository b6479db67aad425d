// Each of these throws if the caller's query or settings would lose or repeat rows. Those that ask the
// database are only called when the rows of a page give a reason to.
import type { Cursor } from '../cursor/cursor';
import { boundaryOf } from '../sql/boundary';
import { sql } from '../sql/fragment';
import type { Statement } from '../sql/statement';
import { ALWAYS, NEVER } from '../sql/where';
import type { Database, FetchedRow } from './database';

/** No condition includes the cursor's own row, or a position that an earlier condition included. */
export function checkNoneIsAt(
  statement: Statement,
  cursor: Cursor | undefined,
  earlier: FetchedRow[],
  found: FetchedRow[],
): void {
  const excludesCursor =
    cursor?.dialect !== undefined && !boundaryOf(statement, cursor).isInclusive;
  const excluded = excludesCursor ? [cursor, ...earlier] : earlier;
  if (excluded.length === 0) return;
  const texts = new Set(excluded.map(({ position }) => JSON.stringify(position)));
  if (found.some(({ position }) => texts.has(JSON.stringify(position)))) throw whereIgnored();
}

/** In `a OR b AND ${q.where}`, the rows of `a` are returned even for a false condition. */
export async function checkWhereApplies(database: Database): Promise<void> {
  if ((await database.select(NEVER, 1)).length > 0) throw whereIgnored();
}

function whereIgnored(): Error {
  return new Error(
    'The query returned a row that q.where excludes, so paging would repeat rows. Put brackets around your own conditions, as in (a OR b) AND ${q.where}, and check that no later .where() replaces it. If run adds rows on purpose, such as a pinned row, fetch those outside run; a mock of run must follow q.where too',
  );
}

/** A builder that kept the conditions of earlier queries finds nothing, even for a true condition. */
export async function checkListIsNotEmpty(database: Database): Promise<void> {
  if ((await database.select(ALWAYS, 1)).length > 0) return;
  throw new Error(
    'A later query for this page found no row at all, so paging would lose rows. Build a new query in each call of run, or clone the builder. If you do, the list was emptied between two queries of one page, and you can fetch the page again',
  );
}

/**
 * No seek finds the NULLs of a key that is declared `nullable: false`. If they sort first, the first
 * page has met them. If they sort last, this asks for one, and reading it throws.
 */
export async function checkFirstKeyHasNoNull(database: Database): Promise<void> {
  const { terms, rules } = database.statement;
  const [{ expression, nullable, direction }] = terms;
  if (nullable || direction !== rules.nullsWhenAscending) return;
  await database.select(sql`${expression} ${rules.nullTests.isNull}`, 1);
}
