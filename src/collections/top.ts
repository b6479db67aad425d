import { checkIterable, checkNumberArgument } from '../core/arguments';
import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import { byRowThenPlace, type Entry, siftDown } from './heap';
import type { OrderFor } from './types';

/**
 * The first `k` rows of a stable sort, in one pass and O(k) memory. It compares pairs, so for dense
 * floats use `rounded`, not `epsilon`.
 */
export function top<T>(rows: Iterable<T>, k: number, order: OrderFor<T> = compare): T[] {
  checkIterable('rows', rows);
  const isCount = k === Infinity || (Number.isInteger(k) && k >= 0);
  checkNumberArgument('k', k, 'a whole number, 0 or more', isCount);
  const compareRows = toComparator<T>(order);
  if (k === 0) return [];
  const bestFirst = byRowThenPlace<T>(compareRows);
  const worstFirst: typeof bestFirst = (a, b) => bestFirst(b, a);

  // Once it is full, `kept` is a heap whose root is the row to beat.
  const kept: Entry<T>[] = [];
  let at = 0;
  for (const row of rows) {
    if (at < k) {
      if (kept.push({ row, at }) === k) kept.sort(worstFirst);
    } else if (compareRows(row, kept[0].row) < 0) {
      kept[0] = { row, at };
      siftDown(kept, worstFirst);
    }
    at++;
  }
  return kept.sort(bestFirst).map(({ row }) => row);
}
