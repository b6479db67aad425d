// What `toSql` and `fetchPage` share: from an order and their options to a checked statement.
import { checkNumberArgument, oneOf } from '../../core/arguments';
import { reversePlan } from '../../core/combine';
import { toPlan } from '../../core/declare';
import { mustBe } from '../../core/errors';
import type { Plan } from '../../core/plan';
import { type CursorOptions, type Start, startOf } from '../cursor/start';
import type { ColumnOptions } from './columns';
import type { SqlTag } from './fragment';
import { type KeyColumn, keyColumnOf } from './key-column';
import { postgres } from './postgres';
import type { Dialect, DialectRules } from './rules';
import { sqlite } from './sqlite';
import { type Term, termsOf } from './terms';
import { uniqueKeysOf } from './unique';

/** The options that `toSql` and `fetchPage` share. */
export interface SqlOptions extends CursorOptions {
  dialect: Dialect;
  /** The table or alias that the columns belong to. It is required, unless each column names its own. */
  table?: string | undefined;
  /**
   * Maps a key's name to the name of its column, or to its settings. By default the names are the
   * same.
   */
  columns?: Readonly<Record<string, string | ColumnOptions | undefined>> | undefined;
  /** The names of keys that are unique together, such as the parts of a composite primary key. */
  unique?: readonly string[] | undefined;
  /** The number of PostgreSQL's first placeholder, if your query has placeholders of its own. */
  firstParam?: number | undefined;
}

export const SQL_OPTIONS = ['dialect', 'table', 'columns', 'unique', 'firstParam', 'sql'];

export interface Statement {
  readonly rules: DialectRules;
  readonly plan: Plan;
  readonly start: Start;
  /** These two are in the direction of travel: for a page before a cursor, the order is reversed. */
  readonly keyColumns: KeyColumn[];
  readonly terms: Term[];
  /** The names of the keys that identify a row. Empty if none were declared. */
  readonly uniqueKeys: readonly string[];
  readonly firstParam: number;
  readonly tag: SqlTag<unknown> | undefined;
}

export function statementOf(
  order: unknown,
  options: SqlOptions & { sql?: SqlTag<unknown> | undefined },
): Statement {
  const { table, columns = {}, firstParam = 1, sql: tag } = options;
  const dialect = oneOf('dialect', options.dialect ?? null, ['postgres', 'sqlite']);
  if (typeof columns !== 'object' || !columns || Symbol.iterator in columns) {
    throw mustBe('columns', 'an object that maps key names to columns', columns);
  }
  const isPlace = Number.isInteger(firstParam) && firstParam > 0;
  checkNumberArgument('firstParam', firstParam, 'a whole number, 1 or more', isPlace);
  if (tag !== undefined && typeof tag !== 'function') throw mustBe('sql', 'a template tag', tag);

  const rules = dialect === 'postgres' ? postgres : sqlite;
  const plan = toPlan(order);
  if (!plan.keys.length) throw new TypeError('An order with no keys cannot be converted to SQL');
  const start = startOf(options);
  const { keys } = start.isBackward ? reversePlan(plan) : plan;
  const keyColumns = keys.map((key) => keyColumnOf(key, { table, columns }, rules));
  const uniqueKeys = uniqueKeysOf(keyColumns, options.unique);
  const terms = keyColumns.flatMap((each, at) => termsOf(each, at, rules));
  return { rules, plan, start, keyColumns, terms, uniqueKeys, firstParam, tag };
}
