// What `toSql` and `fetchPage` share: from an order and their options to the parts of a statement.
import { checkNumberArgument, oneOf } from '../../core/arguments';
import { reversePlan } from '../../core/combine';
import { toPlan } from '../../core/declare';
import { mustBe } from '../../core/errors';
import type { Plan } from '../../core/plan';
import { opposite } from '../../core/sign';
import { type Cursor, readCursor } from '../cursor/cursor';
import { fingerprintOf } from '../cursor/fingerprint';
import { type CursorOptions, type Start, startOf } from '../cursor/start';
import { QueryError } from '../error';
import type { ColumnOptions } from './columns';
import { type Fragment, joinedBy, sql, type SqlTag, templateOf } from './fragment';
import { postgres } from './postgres';
import { type Dialect, type DialectRules, STANDARD_NULL_TESTS } from './rules';
import { sqlite } from './sqlite';
import { type KeyColumn, keyColumnOf, type Term, termsOf } from './terms';
import { uniqueKeysOf } from './unique';
import type { Boundary } from './where';

/** The options that `toSql` and `fetchPage` share. */
export interface SqlOptions extends CursorOptions {
  dialect: Dialect;
  /**
   * The table or alias that the columns belong to, unless a column names its own. Always give it:
   * without it, `ORDER BY` sorts by anything that you select under a column's name.
   */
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

export class Statement {
  readonly rules: DialectRules;
  readonly plan: Plan;
  readonly start: Start;
  readonly keyColumns: KeyColumn[];
  /** The names of the keys that identify a row. Empty if none were declared. */
  readonly uniqueKeys: readonly string[];
  /** In the direction of travel: for a page before a cursor, the order is reversed. */
  readonly terms: Term[];
  private readonly firstParam: number;
  private readonly tag: SqlTag<unknown> | undefined;

  constructor(order: unknown, options: SqlOptions & { sql?: SqlTag<unknown> | undefined }) {
    const { table, columns = {}, firstParam = 1, sql: tag } = options;
    const dialect = oneOf('dialect', options.dialect ?? null, ['postgres', 'sqlite']);
    if (typeof columns !== 'object' || !columns || Symbol.iterator in columns) {
      throw mustBe('columns', 'an object that maps key names to columns', columns);
    }
    const isPlace = Number.isInteger(firstParam) && firstParam > 0;
    checkNumberArgument('firstParam', firstParam, 'a whole number, 1 or more', isPlace);
    if (tag !== undefined && typeof tag !== 'function') throw mustBe('sql', 'a template tag', tag);
    this.rules = dialect === 'postgres' ? postgres : sqlite;
    this.firstParam = firstParam;
    this.tag = tag;

    this.plan = toPlan(order);
    if (!this.plan.keys.length)
      throw new TypeError('An order with no keys cannot be converted to SQL');
    this.start = startOf(options);
    const { keys } = this.start.isBackward ? reversePlan(this.plan) : this.plan;
    this.keyColumns = keys.map((key) => keyColumnOf(key, { table, columns }, this.rules));
    this.uniqueKeys = uniqueKeysOf(this.keyColumns, options.unique);
    this.terms = this.keyColumns.flatMap((each, at) => termsOf(each, at, this.rules));
  }

  checkUniqueKey(): void {
    if (this.uniqueKeys.length > 0) return;
    throw new TypeError(
      "Paging would skip rows that tie at a page boundary; declare one key's column { unique: true }, or list the keys that are unique together in the unique option",
    );
  }

  /** The cursor that the page starts from, if it was given one. */
  readCursor(): Cursor | undefined {
    if (this.start.text === undefined) return undefined;
    this.checkUniqueKey();
    return readCursor(this.plan, fingerprintOf(this.plan), this.start.text, this.rules.dialect);
  }

  boundaryOf({ position, placement, dialect }: Cursor): Boundary {
    if (
      !position ||
      this.keyColumns.some(({ nullable }, at) => !nullable && position[at] === null)
    ) {
      throw new QueryError(
        'invalid_cursor',
        'The cursor has no value for a key that cannot be null',
      );
    }
    const nullTests = dialect ? this.rules.nullTests : STANDARD_NULL_TESTS;
    const isInclusive = placement === opposite(this.start.direction);
    const planner = dialect ? this.rules.planner : undefined;
    return { values: position, isInclusive, nullTests, planner };
  }

  get orderBy(): Fragment {
    const parts = this.terms.map(({ expression, direction, nulls, nullable }) => {
      const place = nullable ? ` NULLS ${nulls > 0 ? 'LAST' : 'FIRST'}` : '';
      return sql`${expression} ${direction > 0 ? 'ASC' : 'DESC'}${place}`;
    });
    return joinedBy(', ', parts);
  }

  /**
   * Converts a fragment to the client's own type, or to text with placeholders. In the second case
   * the parameters are appended to `values`, so call this in the order of the statement's parts.
   */
  write(fragment: Fragment, values: unknown[]): unknown {
    const { rules, tag } = this;
    const { strings, values: own } = templateOf(fragment);
    // postgres.js knows a template by its `raw`.
    if (tag) return tag(Object.assign(strings, { raw: [...strings] }), ...own.map(rules.forTag));
    return strings.reduce((text, next, at) => {
      const number = this.firstParam + values.length;
      values.push(own[at - 1]);
      return text + rules.placeholder(number) + next;
    });
  }
}
