import { checkNumberArgument, checkOptions, oneOf } from '../../core/arguments';
import { toPlan } from '../../core/declare';
import { mustBe } from '../../core/errors';
import { mirrored } from '../../core/combine';
import type { CompareFn } from '../../core/types';
import { readCursor } from '../cursor/cursor';
import { markOf } from '../cursor/mark';
import { type CursorOptions, startOf } from '../cursor/start';
import { QueryError } from '../error';
import type { Column } from './columns';
import { type Dialect, DIALECTS } from './dialects';
import { type Context, type Term, termsOf } from './terms';
import { ALWAYS, whereOf } from './where';

/** The database, and the page to ask it for. */
export interface SqlOptions extends CursorOptions {
  dialect: Dialect;
  /** By a key's name: its column's name, or more about it. Left out, the column has the key's name. */
  columns?: Readonly<Record<string, string | Column | undefined>> | undefined;
  /** The number of PostgreSQL's first placeholder, if the statement has others ahead of it. */
  firstParam?: number | undefined;
}

/** The parts of `SELECT … WHERE ${where} ORDER BY ${orderBy}`. */
export interface Sql {
  /** Safe to join with `AND`, and always true with no cursor. */
  where: string;
  orderBy: string;
  /** Those of `where`, then those of `orderBy`. */
  values: unknown[];
}

const OPTIONS = ['dialect', 'columns', 'after', 'before', 'firstParam'];

/**
 * An order, and a cursor in it, as SQL. Names are quoted and values are bound. With `before`, rows
 * come nearest first. A cursor needs one column declared `unique`, and a key that SQL cannot
 * follow is a `TypeError` that names it.
 */
export function toSql(order: CompareFn<never>, options: SqlOptions): Sql {
  const values: unknown[] = [];
  const context = contextOf(options, values);
  const plan = toPlan(order);
  if (!plan.keys.length) throw new TypeError('An order with no key has no ORDER BY');
  const { text, way } = startOf(options);
  const terms = (way > 0 ? plan : mirrored(plan)).keys.flatMap((key, at) =>
    termsOf(key, at, context),
  );

  let where = ALWAYS;
  if (text != null) {
    if (!terms.some((term) => term.unique)) {
      throw new TypeError(
        "SQL cannot see a tie across a page's edge, and would lose a row; declare one key's column { unique: true }",
      );
    }
    const { position, side } = readCursor(plan, markOf(plan), text);
    if (!position || terms.some(({ at, nullable }) => !nullable && position[at] === null)) {
      throw new QueryError('invalid_cursor', 'The cursor lacks a value that every row has');
    }
    where = whereOf(terms, position, side === -way);
  }
  return { where, orderBy: terms.map(orderByOf).join(', '), values };
}

function contextOf(options: SqlOptions, values: unknown[]): Context {
  checkOptions('The options of toSql', options, OPTIONS);
  const { columns = {}, firstParam = 1 } = options;
  const rules = DIALECTS[oneOf('dialect', options.dialect ?? null, ['postgres', 'sqlite'])!];
  if (typeof columns !== 'object' || !columns || Symbol.iterator in columns) {
    throw mustBe('columns', "a record by the keys' names", columns);
  }
  const isPlace = Number.isInteger(firstParam) && firstParam > 0;
  checkNumberArgument('firstParam', firstParam, 'a whole number, 1 or more', isPlace);
  return {
    rules,
    columns,
    bind: (value) => rules.placeholder(firstParam - 1 + values.push(value)),
  };
}

function orderByOf({ expression, direction, nulls, nullable }: Term): string {
  const place = nullable ? ` NULLS ${nulls > 0 ? 'LAST' : 'FIRST'}` : '';
  return `${expression()} ${direction > 0 ? 'ASC' : 'DESC'}${place}`;
}
