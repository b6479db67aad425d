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

/** The cursor's text, if there is one, and which way to go from it. */
export function startOf({ after, before }: CursorOptions): { text: string | Missing; way: Sign } {
  if (after != null && before != null) {
    throw new QueryError('conflicting_cursors', 'Give either after or before, not both');
  }
  return { text: after ?? before, way: before == null ? 1 : -1 };
}
