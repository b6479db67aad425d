/** What was refused. The codes are stable; the wording of a message is not. */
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
 * A refusal of input from outside: sort text, a cursor or a limit. Its message is fit for a 400
 * reply. A mistake of the programmer's is never one.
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
