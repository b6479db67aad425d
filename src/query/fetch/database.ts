// The caller's `run`, as a function from a condition to rows.
import { mustBe } from '../../core/errors';
import type { Unchecked } from '../../core/types';
import type { Cursor } from '../cursor/cursor';
import type { Fragment } from '../sql/fragment';
import { keysetOf, type KeyValues, keyValuesOf } from '../sql/keyset';
import type { Statement } from '../sql/statement';
import type { Sql } from '../sql/to-sql';
import { orderByOf, write } from '../sql/write';

/** The parts of `SELECT …, ${keyset} AS keyset … WHERE ${where} ORDER BY ${orderBy} LIMIT ${limit}`. */
export interface PageQuery<Fragment = string> extends Sql<Fragment> {
  /**
   * An expression to select as `keyset`. It returns the row's key values as text, for the cursor.
   */
  keyset: Fragment;
  /** The most rows to return, usually one more than the page's limit. It is a safe integer. */
  limit: number;
  /** The bound parameters: first those of `where`, then those of `orderBy`. */
  values: Unchecked[];
}

export interface FetchedRow {
  readonly row: object;
  readonly position: KeyValues;
}

/** The cursor that is on a row. */
export function cursorOn({ rules }: Statement, { position }: FetchedRow): Cursor {
  return { position, placement: 0, dialect: rules.dialect };
}

/** It lasts for one page. */
export class Database {
  private lastResult: unknown;
  private hasFoundRows = false;
  private isOneBuilder = false;
  /**
   * Whether the last query may have found nothing only because `run` kept an earlier condition.
   * Without a sign of that, the list is more likely empty.
   */
  mayHaveKeptCondition = false;

  constructor(
    readonly statement: Statement,
    private readonly run: (query: PageQuery<unknown>) => unknown,
  ) {}

  async select(condition: Fragment, limit: number): Promise<FetchedRow[]> {
    const { statement, run } = this;
    const { parts, values } = write(statement, [
      keysetOf(statement),
      condition,
      orderByOf(statement),
    ]);
    const [keyset, where, orderBy] = parts;
    const result = run({ keyset, where, orderBy, limit, values });
    this.isOneBuilder ||= result === this.lastResult && isBuilder(result);
    this.lastResult = result;

    const rows = await result;
    if (!Array.isArray(rows)) throw mustBe('The result of run', 'an array of rows', rows);
    this.mayHaveKeptCondition = rows.length === 0 && (this.hasFoundRows || this.isOneBuilder);
    this.hasFoundRows ||= rows.length > 0;
    return [...rows].slice(0, limit).map((row) => ({ row, position: keyValuesOf(statement, row) }));
  }
}

/** A query builder can be awaited, but is not a promise. */
function isBuilder(result: unknown): boolean {
  return 'then' in Object(result) && !(result instanceof Promise);
}
