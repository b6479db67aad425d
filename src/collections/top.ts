import { checkIterable, checkNumberArgument } from '../core/arguments';
import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import type { OrderFor, Unchecked } from '../core/types';
import { toSorted } from '../sort/sort';
import { contendersOf, type Levels, levelsOf, MIN_EXTRA_ROWS } from './tolerance';

/**
 * Returns the first `k` rows that `toSorted` would give, in one pass and with O(k) memory. With
 * `epsilon`, it also holds the rows that are within the tolerance of the last of those.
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
  const levels = levelsOf(comparator);
  if (levels) return firstOf(gatherWithTolerance(rows, k, levels));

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

/** The rows that may be among the first `k`, in their input order. */
function gatherWithTolerance<T>(rows: Iterable<T>, k: number, levels: Levels): T[] {
  const [{ withTolerance, exactly }] = levels;
  let gathered: T[] = [];
  let capacity = k + Math.max(k, MIN_EXTRA_ROWS);
  let last: { row: T } | undefined;
  for (const row of rows) {
    if (last && withTolerance(row, last.row) > 0) continue;
    if (gathered.push(row) < capacity) continue;
    gathered = contendersOf(gathered, k, levels);
    capacity = 2 * gathered.length + MIN_EXTRA_ROWS;
    // The rows are wrapped because the built-in sort would not pass `undefined` to the comparator.
    last = gathered.map((each) => ({ row: each })).sort((a, b) => exactly(a.row, b.row))[k - 1];
  }
  return gathered;
}
