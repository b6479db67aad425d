import { checkFunction, checkOptions } from '../../core/arguments';
import type { CompareFn, Unchecked } from '../../core/types';
import { type Cursor, writeCursor } from '../cursor/cursor';
import { checkPageOptions, cursorBackFrom, limitOf, PAGE_OPTIONS, pageOf } from '../page';
import type { Page, PageOptions, PageWithCursors } from '../page';
import { startingCursorOf } from '../sql/boundary';
import type { SqlTag } from '../sql/fragment';
import { withoutKeyset } from '../sql/keyset';
import { SQL_OPTIONS, type SqlOptions, type Statement, statementOf } from '../sql/statement';
import { checkHasUniqueKey } from '../sql/unique';
import { cursorOn, Database, type PageQuery } from './database';
import { exactCursorOf } from './exact-cursor';
import { fetchRows } from './fetch-rows';
import { checkTextColumns } from './text-columns';

/** The options of `fetchPage`. */
export interface FetchPageOptions<Fragment = string> extends SqlOptions, PageOptions {
  /**
   * Your database client's template tag. With it, the query parts are that client's own fragments.
   */
  sql?: SqlTag<Fragment> | undefined;
}

/** The type of a page's items: the selected row without its `keyset` column. */
export type WithoutKeyset<Row> = unknown extends Row
  ? Row
  : { [Name in keyof Row as Name extends 'keyset' ? never : Name]: Row[Name] };

/**
 * Fetches one page of rows from a database, through any client. `run` builds the query from the
 * parts it is given and returns the rows. It may be called several times for one page, so build a
 * new query in each call.
 *
 * The database writes and reads the cursor's values, so no precision is lost.
 *
 * @throws {QueryError} If the cursor or the limit is invalid.
 * @throws {TypeError} If SQL cannot sort by a key, or no key is declared unique.
 * @throws {Error} If the rows show a mistake in the query, such as an `OR` without brackets.
 * @example
 * import pg from 'pg';
 * const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
 * const columns = { id: { unique: true } };
 * const options = { dialect: 'postgres', table: 'orders', columns, limit: 2 } as const;
 * const page = await fetchPage(by('id'), options, async (q) => {
 *   const query = `SELECT id, ${q.keyset} AS keyset FROM orders
 *     WHERE ${q.where} ORDER BY ${q.orderBy} LIMIT ${q.limit}`;
 *   return (await pool.query(query, q.values)).rows;
 * });
 * page.items; // => [{ id: 1 }, { id: 2 }]
 * await pool.end();
 */
export function fetchPage<Row = Unchecked, Fragment = string>(
  order: CompareFn<never>,
  options: FetchPageOptions<Fragment> & { cursors: true },
  run: (query: PageQuery<Fragment>) => readonly Row[] | PromiseLike<readonly Row[]>,
): Promise<PageWithCursors<WithoutKeyset<Row>>>;
export function fetchPage<Row = Unchecked, Fragment = string>(
  order: CompareFn<never>,
  options: FetchPageOptions<Fragment>,
  run: (query: PageQuery<Fragment>) => readonly Row[] | PromiseLike<readonly Row[]>,
): Promise<Page<WithoutKeyset<Row>>>;
export async function fetchPage(
  order: CompareFn<never>,
  options: FetchPageOptions<unknown>,
  run: (query: PageQuery<unknown>) => unknown,
): Promise<Page<unknown>> {
  checkOptions('The options of fetchPage', options, [...PAGE_OPTIONS, ...SQL_OPTIONS]);
  checkPageOptions(options);
  checkFunction('run', run);
  const statement = statementOf(order, options);
  checkHasUniqueKey(statement.uniqueKeys);
  const limit = limitOf(options);
  const given = startingCursorOf(statement);

  const database = new Database(statement, run);
  const cursor = given && (await exactCursorOf(database, given));
  const rows = await fetchRows(database, cursor, limit);
  checkTextColumns(statement, rows);
  const positions = rows.map(({ position }) => position);
  const hasMore = rows.length > limit;
  // A cursor between two rows that tie would skip one of them.
  const firstWithCursor = options.cursors ? 0 : limit - 1;
  if (hasTie(positions.slice(firstWithCursor))) throw notUnique(statement);

  const { start, plan } = statement;
  const cursorAt = (at: number): Cursor => cursorOn(statement, rows[at]);
  const onward = hasMore ? writeCursor(plan, cursorAt(limit - 1)) : undefined;
  const back =
    cursor && writeCursor(plan, rows.length > 0 ? cursorAt(0) : cursorBackFrom(cursor, start));

  const inForwardOrder = <T>(list: T[]): T[] => (start.isBackward ? list.reverse() : list);
  const items = rows.slice(0, limit).map(({ row }) => withoutKeyset(row));
  const page = pageOf(start, inForwardOrder(items), onward, back);
  if (!options.cursors) return page;
  const cursors = items.map((_, at) => writeCursor(plan, cursorAt(at)));
  return { ...page, cursors: inForwardOrder(cursors) };
}

function hasTie(positions: unknown[]): boolean {
  const texts = positions.map((position) => JSON.stringify(position));
  return texts.some((text, at) => text === texts[at + 1]);
}

function notUnique({ uniqueKeys }: Statement): Error {
  const declared =
    uniqueKeys.length === 1
      ? `The key ${uniqueKeys[0]} is declared { unique: true }`
      : `The keys ${uniqueKeys.join(', ')} are declared unique together`;
  return new Error(
    `${declared}, but two rows at a page boundary tie on every key, so paging would skip one; a join may be repeating rows`,
  );
}
