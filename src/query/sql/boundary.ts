// From the cursor that a statement was given to the place where its page starts.
import { opposite } from '../../core/sign';
import { type Cursor, readCursor } from '../cursor/cursor';
import { QueryError } from '../error';
import { STANDARD_NULL_TESTS } from './rules';
import type { Statement } from './statement';
import { checkHasUniqueKey } from './unique';
import type { Boundary } from './where';

/** The cursor that the page starts from, if it was given one. */
export function startingCursorOf({
  plan,
  start,
  rules,
  uniqueKeys,
}: Statement): Cursor | undefined {
  if (start.text === undefined) return undefined;
  checkHasUniqueKey(uniqueKeys);
  return readCursor(plan, start.text, rules.dialect);
}

export function boundaryOf(
  { keyColumns, rules, start }: Statement,
  { position, placement, dialect }: Cursor,
): Boundary {
  if (!position || keyColumns.some(({ nullable }, at) => !nullable && position[at] === null)) {
    throw new QueryError('invalid_cursor', 'The cursor has no value for a key that cannot be null');
  }
  const nullTests = dialect ? rules.nullTests : STANDARD_NULL_TESTS;
  const isInclusive = placement === opposite(start.direction);
  const planner = dialect ? rules.planner : undefined;
  return { values: position, isInclusive, nullTests, planner };
}
