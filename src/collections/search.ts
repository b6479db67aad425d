import { checkIterable } from '../core/arguments';
import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import { mustBe } from '../core/errors';
import type { Orderable, OrderFor } from '../core/types';
import type { Target } from './types';

/** Where a search ended. */
export interface SearchResult {
  /** The leftmost match, or where the target would go. */
  index: number;
  found: boolean;
}

/** Whether no row comes before the one ahead of it. For many close floats use `rounded`, not `epsilon`. */
export function isSorted<T>(rows: Iterable<T>, order: OrderFor<T> = compare): boolean {
  checkIterable('rows', rows);
  const compareRows = toComparator<T>(order);
  let previous: T | undefined;
  let isFirst = true;
  for (const row of rows) {
    if (!isFirst && compareRows(previous, row) > 0) return false;
    previous = row;
    isFirst = false;
  }
  return true;
}

/**
 * Finds the leftmost match in sorted rows, in O(log n). The target needs only the fields that the
 * order reads. It compares pairs, so for many close floats use `rounded`, not `epsilon`.
 */
export function binarySearch<T>(
  sorted: ArrayLike<T>,
  target: NoInfer<T> | Target<T>,
  order?: OrderFor<T>,
): SearchResult;
/** Finds the leftmost match of a target of another type that the order takes too. */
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
  const index = firstPassing(sorted, 0, (row) => order(row, target) >= 0);
  return { index, found: index < sorted.length && order(sorted[index], target) === 0 };
}

/** The matches in sorted rows, as `[start, end)`: ready for `slice`, and empty if there is none. */
export function equalRange<T>(
  sorted: ArrayLike<T>,
  target: NoInfer<T> | Target<T>,
  order?: OrderFor<T>,
): [start: number, end: number];
/** The matches of a target of another type that the order takes too. */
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
  const start = firstPassing(sorted, 0, (row) => order(row, target) >= 0);
  return [start, firstPassing(sorted, start, (row) => order(row, target) > 0)];
}

/** The first place from `low` on whose row passes, where every later row passes too. */
function firstPassing<T>(rows: ArrayLike<T>, low: number, passes: (row: T) => boolean): number {
  if (typeof rows?.length !== 'number') throw mustBe('sorted', 'an array', rows);
  let high = rows.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(rows[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
