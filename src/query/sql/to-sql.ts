import { checkOptions } from '../../core/arguments';
import type { CompareFn } from '../../core/types';
import type { SqlTag } from './fragment';
import { SQL_OPTIONS, type SqlOptions, Statement } from './statement';
import { ALWAYS, whereOf } from './where';

/** A fragment that is true or false. Kysely wants to be told so; to other clients it is the same. */
export type Condition<Fragment> = Fragment extends { readonly expressionType: unknown }
  ? Fragment & { readonly expressionType: boolean | undefined }
  : Fragment;

/** The parts of `SELECT … WHERE ${where} ORDER BY ${orderBy}`: text, or fragments of the `sql` tag. */
export interface Sql<Fragment = string> {
  /** Safe to join with `AND`, and always true with no cursor. */
  where: Condition<Fragment>;
  orderBy: Fragment;
  /** Those of `where`, then those of `orderBy`. Fragments hold their own, and this is then empty. */
  values: unknown[];
}

/** `toSql`, giving the fragments of a client's `sql` tag, with their values inside. */
export function toSql<Fragment>(
  order: CompareFn<never>,
  options: SqlOptions & { sql: SqlTag<Fragment> },
): Sql<Fragment>;
/**
 * An order, and a cursor in it, as SQL. Names are quoted and values are bound. With `before`, rows
 * come nearest first. A cursor needs one column declared `unique`, and a key that SQL cannot
 * follow is a `TypeError` that names it.
 *
 * A cursor from `cursorOf` is only as exact as the row that the driver gave: a `Date` has lost its
 * microseconds, and rows are then lost or repeated. To page a database, use `fetchPage`.
 */
export function toSql(order: CompareFn<never>, options: SqlOptions): Sql;
export function toSql(order: CompareFn<never>, options: SqlOptions): Sql<unknown> {
  checkOptions('The options of toSql', options, SQL_OPTIONS);
  const statement = new Statement(order, options);
  const cursor = statement.readCursor();
  const where = cursor ? whereOf(statement.terms, statement.boundaryOf(cursor)) : ALWAYS;
  const values: unknown[] = [];
  return {
    where: statement.write(where, values),
    orderBy: statement.write(statement.orderBy, values),
    values,
  };
}
