// Runs the queries for one page of `fetchPage`, and checks that their rows can be trusted.
import { mustBe } from '../core/errors';
import type { Unchecked } from '../core/types';
import type { Cursor } from './cursor/cursor';
import type { Position } from './cursor/position';
import { keysetOf, keyValuesOf } from './sql/keyset';
import { seeksOf } from './sql/seeks';
import type { Statement } from './sql/statement';
import type { Sql } from './sql/to-sql';
import { ALWAYS } from './sql/where';

/** The parts of `SELECT …, ${keyset} AS keyset … WHERE ${where} ORDER BY ${orderBy} LIMIT ${limit}`. */
export interface PageQuery<Fragment = string> extends Sql<Fragment> {
  /**
   * An expression to select as `keyset`. It returns the row's key values as text, for the cursor.
   */
  keyset: Fragment;
  /** One more than the page's limit, to find out whether more rows follow. It is a safe integer. */
  limit: number;
  /** The bound parameters: first those of `where`, then those of `orderBy`. */
  values: Unchecked[];
}

export interface FetchedRow {
  readonly row: object;
  readonly position: Position;
}

/** The rows nearest to the cursor, nearest first: `limit` of them, or all that there are. */
export async function fetchRows(
  statement: Statement,
  cursor: Cursor | undefined,
  limit: number,
  run: (query: PageQuery<unknown>) => unknown,
): Promise<FetchedRow[]> {
  const boundary = cursor && statement.boundaryOf(cursor);
  const conditions = boundary ? seeksOf(statement.terms, boundary, statement.rules) : [ALWAYS];
  // No condition includes the cursor's own row, or a position that an earlier condition included.
  const excludesCursor = cursor?.dialect !== undefined && !boundary?.isInclusive;
  const cursorPositions = excludesCursor ? [cursor.position] : [];

  let rows: FetchedRow[] = [];
  for (const condition of conditions) {
    if (rows.length >= limit) break;
    const values: unknown[] = [];
    const keyset = statement.write(keysetOf(statement), values);
    const where = statement.write(condition, values);
    const orderBy = statement.write(statement.orderBy, values);
    const result = await run({ keyset, where, orderBy, limit, values });
    if (!Array.isArray(result)) throw mustBe('The result of run', 'an array of rows', result);

    const found = [...result]
      .slice(0, limit - rows.length)
      .map((row) => ({ row, position: keyValuesOf(statement, row) }));
    checkNoneIsAt([...cursorPositions, ...rows.map(({ position }) => position)], found);
    rows = [...rows, ...found];
  }
  return rows;
}

function checkNoneIsAt(excluded: Position[], rows: FetchedRow[]): void {
  if (excluded.length === 0) return;
  const texts = new Set(excluded.map((position) => JSON.stringify(position)));
  if (!rows.some(({ position }) => texts.has(JSON.stringify(position)))) return;
  throw new Error(
    'The query returned a row that q.where excludes, so paging would repeat rows. Put brackets around your own conditions, as in (a OR b) AND ${q.where}, and check that no later .where() replaces it. If run adds rows on purpose, such as a pinned row, fetch those outside run; a mock of run must follow q.where too',
  );
}
