import type { Sign } from '../../core/plan';
import type { Missing } from '../../core/types';
import { QueryError } from '../error';

/** Where a page starts. With neither, it is the first page. */
export interface CursorOptions {
  /** A cursor: the page follows it. */
  after?: string | Missing;
  /** A cursor: the page ends just ahead of it. */
  before?: string | Missing;
}

/** The cursor's text, if there is one, and which way to walk from it. */
export interface Start {
  readonly text: string | undefined;
  readonly isBackward: boolean;
  /** The side of a row that the walk reaches first: -1 is before the row, and 1 is after it. */
  readonly nearSide: Sign;
  readonly farSide: Sign;
}

export function startOf({ after, before }: CursorOptions): Start {
  if (after != null && before != null) {
    throw new QueryError('conflicting_cursors', 'Give either after or before, not both');
  }
  if (before != null) return { text: before, isBackward: true, nearSide: 1, farSide: -1 };
  return { text: after ?? undefined, isBackward: false, nearSide: -1, farSide: 1 };
}
