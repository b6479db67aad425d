import { checkIterable } from '../core/arguments';
import { firstPassing } from '../core/binary-search';
import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import { mustBe } from '../core/errors';
import type { Orderable, OrderFor, Unchecked } from '../core/types';
import type { Target } from './types';

/** The result of `binarySearch`. */
export interface SearchResult {
  /** The index of the first match, or the index at which the target would be inserted. */
  index: number;
  found: boolean;
}

/**
 * Returns whether the rows are in order. It compares rows in pairs, so use `rounded` instead of
 * `epsilon` if many values are close together.
 *
 * @example
 * isSorted([1, 2, 2, null]); // => true
 */
export function isSorted<T = Unchecked>(rows: Iterable<T>, order: OrderFor<T> = compare): boolean {
  checkIterable('rows', rows);
  const comparator = toComparator<T>(order);
  let previous: T | undefined;
  let isFirst = true;
  for (const row of rows) {
    if (!isFirst && comparator(previous, row) > 0) return false;
    previous = row;
    isFirst = false;
  }
  return true;
}

/**
 * Searches sorted rows in O(log n) time. It returns the index of the first match, or the index at
 * which the target would be inserted. The target needs only the fields that the order reads.
 *
 * It compares rows in pairs, so use `rounded` instead of `epsilon` if many values are close
 * together.
 *
 * @example
 * binarySearch([10, 20, 30], 25); // => { index: 2, found: false }
 */
export function binarySearch<T = Unchecked>(
  sorted: ArrayLike<T>,
  target: NoInfer<T> | Target<T>,
  order?: OrderFor<T>,
): SearchResult;
// A target of another type, which the order also accepts.
export function binarySearch<T, U extends Orderable>(
  sorted: ArrayLike<T>,
  target: U,
  order: OrderFor<T | U>,
): SearchResult;
export function binarySearch(
  sorted: ArrayLike<unknown>,
  target: unknown,
  fn: unknown = compare,
): SearchResult {
  const order = toComparator(fn);
  checkArray(sorted);
  const index = firstPassing(sorted, 0, (row) => order(row, target) >= 0);
  return { index, found: index < sorted.length && order(sorted[index], target) === 0 };
}

/**
 * Finds all matches in sorted rows. It returns `[start, end]` as you would pass them to `slice`. If
 * there is no match, the two are equal.
 *
 * @example
 * equalRange([1, 2, 2, 3], 2); // => [1, 3]
 */
export function equalRange<T = Unchecked>(
  sorted: ArrayLike<T>,
  target: NoInfer<T> | Target<T>,
  order?: OrderFor<T>,
): [start: number, end: number];
// A target of another type, which the order also accepts.
export function equalRange<T, U extends Orderable>(
  sorted: ArrayLike<T>,
  target: U,
  order: OrderFor<T | U>,
): [start: number, end: number];
export function equalRange(
  sorted: ArrayLike<unknown>,
  target: unknown,
  fn: unknown = compare,
): [number, number] {
  const order = toComparator(fn);
  checkArray(sorted);
  const start = firstPassing(sorted, 0, (row) => order(row, target) >= 0);
  return [start, firstPassing(sorted, start, (row) => order(row, target) > 0)];
}

function checkArray(sorted: ArrayLike<unknown>): void {
  if (typeof sorted?.length !== 'number') throw mustBe('sorted', 'an array', sorted);
}
