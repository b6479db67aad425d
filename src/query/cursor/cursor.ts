import type { OrderFor } from '../../core/types';
import { toPlan } from '../../core/declare';
import type { Plan } from '../../core/plan';
import type { Ordering } from '../../core/types';
import { QueryError } from '../error';
import { seal, unseal } from './envelope';
import { markOf } from './mark';
import { checkPosition, type Position, positionOf } from './position';
import { fromJson, toJson } from './values';

const MAX_LENGTH = 16 * 1024;

/** A place in an order. */
export interface Cursor {
  readonly position: Position;
  /** 0 is the one row at the position; -1 is just before all rows there, and 1 just after them. */
  readonly side: Ordering;
}

/**
 * URL-safe text for a row's place in an order, to pass as `after` or `before`. It holds the row's
 * key values, and is neither secret nor signed. Every key needs a name, and none may use `epsilon`.
 */
export function cursorOf<T>(row: T, order: OrderFor<T>): string {
  const plan = toPlan(order);
  return writeCursor(markOf(plan), { position: positionOf(plan, row), side: 0 });
}

export function writeCursor(mark: number, cursor: Cursor): string {
  const json = jsonOf(cursor);
  const text = json.length > MAX_LENGTH ? json : seal({ mark, json });
  if (text.length > MAX_LENGTH) {
    throw new RangeError("A cursor may be at most 16 KiB, and this row's key values are too long");
  }
  return text;
}

export function readCursor(plan: Plan, mark: number, text: unknown): Cursor {
  if (typeof text === 'string' && text.length > MAX_LENGTH) {
    throw new QueryError('cursor_too_long', 'A cursor may be at most 16 KiB');
  }
  const contents = orDamaged(() => unseal(text as string));
  if (contents.mark !== mark) {
    throw new QueryError('cursor_mismatch', 'The cursor was made for another sort order');
  }
  // Anyone can make a cursor with a good checksum, so its contents are tested too.
  return orDamaged(() => {
    const [side, position] = fromJson(JSON.parse(contents.json)) as [Ordering, unknown];
    checkPosition(plan, position);
    const cursor = { side, position };
    if (![-1, 0, 1].includes(side) || jsonOf(cursor) !== contents.json) throw new TypeError();
    return cursor;
  });
}

function jsonOf({ side, position }: Cursor): string {
  return JSON.stringify([side, position && position.map((value) => toJson(value))]);
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw new QueryError(
      'invalid_cursor',
      'The cursor is damaged; start again from the first page',
    );
  }
}
