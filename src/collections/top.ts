import { checkIterable, checkNumberArgument } from '../core/arguments';
import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import type { OrderFor, Unchecked } from '../core/types';
import { toSorted } from '../sort/sort';

/** With a small `k`, at least this many extra rows are collected before each sort. */
const MIN_EXTRA_ROWS = 16;

/**
 * Returns the first `k` rows that a stable sort would give, in one pass and with O(k) memory. It
 * never sees all rows at once, so use `rounded` instead of `epsilon` if many values are close
 * together.
 *
 * @throws {RangeError} If `k` is negative or not a whole number.
 * @example
 * top([5, 1, 4, 2], 2); // => [1, 2]
 */
export function top<T = Unchecked>(
  rows: Iterable<T>,
  k: number,
  order: OrderFor<T> = compare,
): T[] {
  checkIterable('rows', rows);
  const isCount = k === Infinity || (Number.isInteger(k) && k >= 0);
  checkNumberArgument('k', k, 'a whole number, 0 or more', isCount);
  const comparator = toComparator<T>(order);
  if (k === 0) return [];
  const firstOf = (list: T[]): T[] => toSorted(list, order).slice(0, k);

  // Rows are gathered until there are twice `k`, and then cut back to the first `k`.
  // After the first cut, a row is gathered only if it comes before the last of those.
  const capacity = k + Math.max(k, MIN_EXTRA_ROWS);
  let gathered: T[] = [];
  let wasCut = false;
  for (const row of rows) {
    if (gathered.length === capacity) {
      gathered = firstOf(gathered);
      wasCut = true;
    }
    if (!wasCut || comparator(row, gathered[k - 1]) < 0) gathered.push(row);
  }
  return firstOf(gathered);
}
