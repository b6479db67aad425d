import { checkOptions, oneOf } from '../core/arguments';
import { compare } from '../core/compare';
import { prepare } from '../core/compare-rows';
import { toComparator } from '../core/comparator';
import { show } from '../core/errors';
import { toPlan } from '../core/declare';
import { valueKey } from '../core/plan';
import type { Comparator, OrderFor } from '../core/types';

/**
 * Which bounds are part of a range. A square bracket includes its bound, and a round one excludes
 * it.
 */
export type Bounds = '[]' | '()' | '[)' | '(]';

/** The options of `between`. */
export interface BetweenOptions<T> {
  /** Which bounds are included. The default is `'[]'`, which includes both. */
  bounds?: Bounds | undefined;
  /** The comparator to use. The default is `compare`. */
  order?: OrderFor<T> | undefined;
}

/**
 * Returns whether a value is in a range. Both bounds are included by default. `null` and
 * `undefined` are never in a range; as a bound, they leave that side unlimited.
 *
 * @throws {RangeError} If `low` sorts after `high`.
 * @example
 * between(5, 1, 5, { bounds: '[)' }); // => false
 */
export function between<T, Low, High>(
  value: T,
  low: Low,
  high: High,
  options: BetweenOptions<T | Low | High> = {},
): boolean {
  checkOptions('The options of between', options, ['bounds', 'order']);
  const bounds = oneOf('bounds', options.bounds, ['[]', '()', '[)', '(]']) ?? '[]';
  const results = compareToBounds(value, low, high, options.order);
  if (!results) return false;
  const [toLow, toHigh] = results;
  const passesLow = bounds.startsWith('[') ? toLow >= 0 : toLow > 0;
  const passesHigh = bounds.endsWith(']') ? toHigh <= 0 : toHigh < 0;
  return passesLow && passesHigh;
}

/**
 * Limits a value to a range. `null` and `undefined` are returned unchanged; as a bound, they leave
 * that side unlimited.
 *
 * @throws {RangeError} If `low` sorts after `high`.
 * @example
 * clamp(12, 0, 10); // => 10
 */
export function clamp<T, Low, High>(
  value: T,
  low: Low,
  high: High,
  order?: OrderFor<T | Low | High>,
): T | NonNullable<Low | High> {
  const [toLow, toHigh] = compareToBounds(value, low, high, order) ?? [0, 0];
  if (toLow < 0) return low!;
  return toHigh > 0 ? high! : value;
}

/** Compares a value with both bounds, or returns `undefined` if the value is missing. */
function compareToBounds(
  value: unknown,
  low: unknown,
  high: unknown,
  fn: unknown = compare,
): [toLow: number, toHigh: number] | undefined {
  const order = toComparator(fn);
  const hasLow = isPresent(low, order);
  const hasHigh = isPresent(high, order);
  if (hasLow && hasHigh && order(low, high) > 0) {
    throw new RangeError(`low must not be above high, but ${show(low)} is above ${show(high)}`);
  }
  if (!isPresent(value, order)) return undefined;
  return [hasLow ? order(value, low) : 1, hasHigh ? order(value, high) : -1];
}

/**
 * Whether the order treats a value as present. Under `time()`, for example, blank text is missing.
 */
function isPresent(value: unknown, order: Comparator<unknown>): boolean {
  const key = valueKey(toPlan(order));
  return (key ? prepare(key, value) : value) != null;
}
