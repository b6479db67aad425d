import type { Sign } from '../../core/plan';
import type { Missing } from '../../core/types';
import { QueryError } from '../error';

/** Where a page starts. Without a cursor, it is the first page. An empty string is not a cursor. */
export interface CursorOptions {
  /** A cursor. The page starts right after it. */
  after?: string | Missing;
  /** A cursor. The page ends right before it. */
  before?: string | Missing;
}

/** The cursor's text, if there is one, and which way to go from it. */
export interface Start {
  readonly text: string | undefined;
  readonly isBackward: boolean;
  /** The same as a number: 1 is forward, and -1 is backward. */
  readonly direction: Sign;
}

export function startOf(options: CursorOptions & { fromEnd?: boolean | undefined }): Start {
  const [after, before] = [options.after, options.before].map((text) =>
    text === '' ? undefined : (text ?? undefined),
  );
  const isBackward = before !== undefined || options.fromEnd === true;
  if (after !== undefined && isBackward) {
    const other = before === undefined ? 'fromEnd' : 'before';
    throw new QueryError('conflicting_cursors', `Give either after or ${other}, not both`);
  }
  return { text: isBackward ? before : after, isBackward, direction: isBackward ? -1 : 1 };
}
