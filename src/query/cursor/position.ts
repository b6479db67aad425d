// A position is the list of a row's key values. It stays valid after the row is deleted.
import { compareKey, comparePrepared, prepare, readKey } from '../../core/compare-rows';
import { rethrowEngineError } from '../../core/engine-errors';
import { asValueError, withKeyName, isValueError, show } from '../../core/errors';
import { type Plan, type SimpleKey, valueKey, type ValueOrder } from '../../core/plan';
import { compareMissing } from '../../core/sign';
import type { Ordering } from '../../core/types';
import { damagedCursor } from '../error';
import { fromJson, isDate, toJson } from './values';

/** One value for each key. A nested key's value is a position too. A missing row has `null`. */
export type Position = readonly unknown[] | null;

export function positionOf(plan: Plan, row: unknown): Position {
  if (row == null) return null;
  return plan.keys.map((key) => {
    const value = readKey(key, row);
    return key.nested ? positionOf(key.nested, value) : storable(key, value);
  });
}

/**
 * Checks that a cursor can store the value. It is kept as it is where possible, because it may be
 * sent to a database.
 */
function storable(key: SimpleKey, value: unknown): unknown {
  const { toCursorValue } = key.order;
  try {
    const isOtherObject = typeof value === 'object' && value !== null && !isDate(value);
    const kept = toCursorValue && isOtherObject ? toCursorValue(value) : value;
    const json = toJson(kept);
    // A value that has no order at all throws its own error here.
    compareKey(key, value, value);
    checkRoundTrip(key, value, fromJson(json));
    return kept;
  } catch (error) {
    throw withKeyName(error, key.name);
  }
}

/** A `Buffer` comes back as a `Uint8Array`, which the key's comparator may put somewhere else. */
function checkRoundTrip(key: SimpleKey, value: unknown, restored: unknown): void {
  let cause;
  try {
    const ties = (a: unknown, b: unknown): boolean => compareKey(key, a, b) === 0;
    if (ties(value, restored) && ties(restored, value) && ties(restored, restored)) return;
  } catch (error) {
    rethrowEngineError(error);
    cause = error;
  }
  const change = `${show(value)} comes back from a cursor as ${show(restored)}`;
  const advice = 'use a key function that returns a primitive';
  throw asValueError(new TypeError(`${change}, and does not tie with that; ${advice}`, { cause }));
}

/** Throws unless some row could be at this position. */
export function checkPosition(plan: Plan, position: unknown): asserts position is Position {
  if (position === null) return;
  if (!Array.isArray(position) || position.length !== plan.keys.length) throw damagedCursor();
  plan.keys.forEach((key, at) => {
    if (key.nested) checkPosition(key.nested, position[at]);
    else if (!accepts(key, position[at])) throw damagedCursor();
  });
}

/** Whether the key's order can compare the value. Errors that are not about the value are thrown. */
function accepts(key: SimpleKey, value: unknown): boolean {
  try {
    // Without a name, an error about the value is not replaced by one that names the key.
    compareKey({ ...key, name: undefined }, value, value);
    return true;
  } catch (error) {
    rethrowEngineError(error);
    // The user's own comparator may fail in any way on a value of the wrong type.
    const mayCallUserCode = key.order.kind === 'custom' || key.order.elements !== undefined;
    if (isValueError(error) || mayCallUserCode) return false;
    throw error;
  }
}

/** Makes a function that compares a row with a position, whose values it prepares only once. */
export function comparerTo(plan: Plan, position: Position): (row: unknown) => Ordering {
  if (position === null) return (row) => compareMissing(row, null, plan.nulls);
  const { keys } = plan;
  const comparers = keys.map((key, at) =>
    key.nested
      ? comparerTo(key.nested, position[at] as Position)
      : valueComparerTo(key, position[at]),
  );
  return (row) => {
    if (row == null) return plan.nulls;
    for (let at = 0; at < keys.length; at++) {
      const result = comparers[at](readKey(keys[at], row));
      if (result) return result;
    }
    return 0;
  };
}

function valueComparerTo(key: SimpleKey, stored: unknown): (value: unknown) => Ordering {
  const fromCursor = prepare(key, normalized(key.order, stored));
  return (value) => {
    const fromRow = prepare(key, value);
    if (fromRow == null || fromCursor == null)
      return compareMissing(fromRow, fromCursor, key.nulls);
    try {
      return comparePrepared(key, fromRow, fromCursor);
    } catch (error) {
      rethrowEngineError(error);
      // This throws if the row is at fault. If not, the cursor holds a value of another type.
      comparePrepared(key, fromRow, fromRow);
      throw damagedCursor();
    }
  };
}

/** A client can craft text that is slow to collate, so that work is not repeated for each row. */
function normalized(order: ValueOrder, value: unknown): unknown {
  if (typeof value === 'string') return order.normalize?.(value) ?? value;
  if (!Array.isArray(value)) return value;
  const ofElements = (order.elements && valueKey(order.elements)?.order) ?? order;
  return value.map((element) => normalized(ofElements, element));
}
