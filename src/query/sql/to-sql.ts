import { checkOptions } from '../../core/arguments';
import type { CompareFn } from '../../core/types';
import { mayBeRounded } from '../cursor/rounded';
import { QueryError } from '../error';
import { boundaryOf, startingCursorOf } from './boundary';
import type { SqlTag } from './fragment';
import { SQL_OPTIONS, type SqlOptions, statementOf } from './statement';
import { ALWAYS, whereOf } from './where';
import { orderByOf, write } from './write';

/**
 * The type of a `WHERE` fragment. Kysely needs it typed as boolean. For other clients it is
 * unchanged.
 */
export type Condition<Fragment> = Fragment extends { readonly expressionType: unknown }
  ? Fragment & { readonly expressionType: boolean | undefined }
  : Fragment;

/** The parts of `SELECT … WHERE ${where} ORDER BY ${orderBy}`: text, or fragments of the `sql` tag. */
export interface Sql<Fragment = string> {
  /**
   * The condition for rows beyond the cursor. You can join it with `AND`. Without a cursor it is
   * true.
   */
  where: Condition<Fragment>;
  orderBy: Fragment;
  /** The bound parameters: first those of `where`, then those of `orderBy`. Empty with the `sql` option. */
  values: unknown[];
}

/**
 * Converts an order, and optionally a cursor, to the `WHERE` and `ORDER BY` parts of a query. Names
 * are quoted and values are bound. With `before`, the rows nearest to the cursor come first.
 *
 * To page through a table by cursor, use `fetchPage`.
 *
 * @throws {QueryError} If the cursor is invalid, or is from `cursorOf` and holds a date.
 * @throws {TypeError} If SQL cannot sort by a key, or a cursor is given and no key is declared
 * unique.
 * @example
 * const { orderBy } = toSql(by('age', 'desc'), { dialect: 'postgres', table: 'users' });
 * orderBy; // => '"users"."age" DESC NULLS LAST'
 */
export function toSql<Fragment>(
  order: CompareFn<never>,
  options: SqlOptions & { sql: SqlTag<Fragment> },
): Sql<Fragment>;
// Without the `sql` option, the parts are strings.
export function toSql(order: CompareFn<never>, options: SqlOptions): Sql;
export function toSql(order: CompareFn<never>, options: SqlOptions): Sql<unknown> {
  checkOptions('The options of toSql', options, ['after', 'before', ...SQL_OPTIONS]);
  const statement = statementOf(order, options);
  const cursor = startingCursorOf(statement);
  if (cursor?.position?.some(mayBeRounded)) {
    throw new QueryError(
      'invalid_cursor',
      'The cursor holds a date or a large integer, which a driver may have rounded; page with fetchPage, which accepts it',
    );
  }
  const condition = cursor ? whereOf(statement.terms, boundaryOf(statement, cursor)) : ALWAYS;
  const { parts, values } = write(statement, [condition, orderByOf(statement)]);
  const [where, orderBy] = parts;
  return { where, orderBy, values };
}
