// Cursors as text. Version 1 holds JavaScript values, and version 2 what a database wrote.
import { toPlan } from '../../core/declare';
import { isStackOverflow } from '../../core/engine-errors';
import type { Plan } from '../../core/plan';
import type { OrderFor, Ordering } from '../../core/types';
import { damagedCursor, QueryError } from '../error';
import { DatabaseValue } from './database-value';
import { encodeEnvelope, decodeEnvelope } from './envelope';
import { checkHasCursors, fingerprintOf } from './fingerprint';
import { checkPosition, type Position, positionOf } from './position';
import { fromJson, toJson } from './values';

const MAX_LENGTH = 16 * 1024;

/** A decoded cursor. */
export interface Cursor {
  readonly position: Position;
  /**
   * 0 is on the row at the position. -1 is just before all rows there, and 1 is just after them.
   */
  readonly placement: Ordering;
  /** The database that wrote the position's values, if one did. */
  readonly dialect?: string;
}

/**
 * Returns a URL-safe cursor for a row's position in an order, to pass as `after` or `before`. It
 * contains the row's key values, and is neither encrypted nor signed.
 *
 * For the cursors of rows from a database, call `fetchPage` with `cursors: true`.
 *
 * @throws {TypeError} If a key has no name, uses `epsilon`, or has a value that cannot be stored.
 * @example
 * const after = cursorOf({ id: 1 }, by('id'));
 * paginate([{ id: 1 }, { id: 2 }], by('id'), { limit: 5, after }).items; // => [{ id: 2 }]
 */
export function cursorOf<T>(row: T, order: OrderFor<T>): string {
  const plan = toPlan(order);
  checkHasCursors(plan);
  return writeCursor(plan, { position: positionOf(plan, row), placement: 0 });
}

export function writeCursor(plan: Plan, cursor: Cursor): string {
  const json = jsonOf(cursor);
  // Encoding only makes it longer, so skip that if the JSON is already too long.
  const text =
    json.length > MAX_LENGTH
      ? json
      : encodeEnvelope({ version: versionOf(cursor), fingerprint: fingerprintOf(plan), json });
  if (text.length > MAX_LENGTH) {
    throw new RangeError("A cursor may be at most 16 KiB, and this row's key values are too long");
  }
  return text;
}

/**
 * Decodes and checks a cursor. A cursor of version 2 is only valid for the `dialect` that wrote it.
 */
export function readCursor(plan: Plan, text: unknown, dialect?: string): Cursor {
  if (typeof text === 'string' && text.length > MAX_LENGTH) {
    throw new QueryError('cursor_too_long', 'A cursor may be at most 16 KiB');
  }
  const contents = decodeEnvelope(text);
  if (contents.fingerprint !== fingerprintOf(plan)) {
    throw new QueryError('cursor_mismatch', 'The cursor was made for another sort order');
  }
  // Anyone can compute a valid checksum, so the JSON must also be exactly what we would write.
  const parts = parseArray(contents.json);
  if (![-1, 0, 1].includes(parts[0] as number)) throw damagedCursor();
  const cursor = contents.version === 1 ? fromVersion1(plan, parts) : fromVersion2(plan, parts);
  if (jsonOf(cursor) !== contents.json) throw damagedCursor();
  if (cursor.dialect !== undefined && cursor.dialect !== dialect) {
    throw new QueryError(
      'invalid_cursor',
      'The cursor was made for a different database; start again from the first page',
    );
  }
  return cursor;
}

function versionOf({ dialect }: Cursor): number {
  return dialect === undefined ? 1 : 2;
}

function jsonOf({ placement, position, dialect }: Cursor): string {
  if (dialect !== undefined) return JSON.stringify([placement, position, dialect]);
  return JSON.stringify([placement, position && position.map((value) => toJson(value))]);
}

function fromVersion1(plan: Plan, [placement, values]: unknown[]): Cursor {
  const position = Array.isArray(values) ? values.map((value) => fromJson(value)) : values;
  checkPosition(plan, position);
  return { placement: placement as Ordering, position };
}

function fromVersion2(plan: Plan, [placement, values, dialect]: unknown[]): Cursor {
  const isPosition = Array.isArray(values) && values.length === plan.keys.length;
  if (!isPosition || typeof dialect !== 'string') throw damagedCursor();
  return {
    placement: placement as Ordering,
    position: values.map(DatabaseValue.fromJson),
    dialect,
  };
}

function parseArray(json: string): unknown[] {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch (error) {
    // Some engines run out of stack on deeply nested JSON, which no real cursor has. Hermes counts
    // its levels instead.
    const { name, message } = error as Error;
    const isTooDeep = isStackOverflow(error) || /level in JSON/.test(message);
    if (name !== 'SyntaxError' && !isTooDeep) throw error;
  }
  if (!Array.isArray(parsed)) throw damagedCursor();
  return parsed;
}
