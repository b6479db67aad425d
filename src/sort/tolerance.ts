// A key such as `epsilon`, whose close values tie. Its values are sorted exactly, and then grouped.
import { comparePrepared } from '../core/compare-rows';
import { defaultOrder } from '../core/default-order';
import { type SimpleKey, makeKey } from '../core/plan';
import { valueAt } from './kinds';
import { endOfRun, type SortState } from './state';

/** The same key, with no tolerance. */
export function exactKey(key: SimpleKey): SimpleKey {
  return key.order.hasTolerance ? makeKey({ ...key, order: defaultOrder }) : key;
}

/**
 * Joins runs of equal values into groups. A group holds every value that ties with its first one.
 */
export function joinCloseValues(
  state: SortState,
  key: SimpleKey,
  start: number,
  end: number,
): void {
  const { rowAt, tiesAt } = state;
  for (let first = start; first < end;) {
    const endOfEqual = endOfRun(state, first);
    const firstValue = valueAt(state, key, first);
    let next = endOfEqual;
    while (next < end && comparePrepared(key, firstValue, valueAt(state, key, next)) === 0) {
      tiesAt[next] = 1;
      next = endOfRun(state, next);
    }
    // The rows of a group tie, so they go back into the input's order.
    if (next > endOfEqual) rowAt.subarray(first, next).sort();
    first = next;
  }
}
