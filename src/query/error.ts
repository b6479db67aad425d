/** The reason for a `QueryError`. The codes are stable, but the wording of messages may change. */
export type QueryErrorCode =
  | 'invalid_sort'
  | 'unknown_field'
  | 'sort_too_long'
  | 'invalid_cursor'
  | 'cursor_mismatch'
  | 'cursor_too_long'
  | 'conflicting_cursors'
  | 'invalid_limit';

/**
 * The error for invalid input from a client: sort text, a cursor or a limit. Its message is
 * suitable for a 400 response. Programming mistakes throw other errors.
 *
 * @example
 * parseSort('password', ['name']); // throws QueryError
 */
export class QueryError extends Error {
  override readonly name = 'QueryError';

  constructor(
    readonly code: QueryErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export function damagedCursor(): QueryError {
  return new QueryError('invalid_cursor', 'The cursor is damaged; start again from the first page');
}
