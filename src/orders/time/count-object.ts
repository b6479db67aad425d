// Under the `epoch` option, an object may be a number instead of a date.
import { isArray } from '../../core/kinds';
import { numericValueOf } from '../../core/objects';
import type { Row } from '../../core/paths';
import { PLAIN_NUMBER } from './epoch';
import { matchTimestamp } from './read-object';

/** The count in an object that prints as a number, such as a BSON `Int32`, `Double` or `Long`. */
export function countIn(value: object): number | string | undefined {
  const { getTime, toDate, toMillis, until, epochNanoseconds, toString, _bsontype } = value as Row;
  // Printing a date is slow, so dates are recognised by their members first.
  if (getTime || toDate || toMillis || until) return undefined;
  if (!toString || toString === Object.prototype.toString || isArray(value)) return undefined;
  // This test is slower, so it comes after the one that rules out a timestamp from JSON.
  if (epochNanoseconds !== undefined || matchTimestamp(value as Row) !== undefined)
    return undefined;
  // A BSON `Timestamp` prints as a number, but only half of its bits are a time.
  if (_bsontype === 'Timestamp') return undefined;

  const text = String(value);
  const number = Number(text);
  // A date may print as its year, for example. Its `valueOf` then gives another number.
  const primitive = numericValueOf(value);
  if (primitive !== undefined && primitive !== number) return undefined;
  if (String(number) === text) return number;
  return PLAIN_NUMBER.test(text) ? text : undefined;
}
