// Sorts by comparing pairs of rows, as the built-in sort does.
import { compareKey } from '../core/compare-rows';
import { compareSimpleValues } from '../core/default-order';
import type { SimpleKey } from '../core/plan';
import type { CompareFn } from '../core/types';
import type { SortColumn } from './column';
import { mergeSort } from './merge-sort';

const SAMPLES = 16;

/** Whether a few rows from all over the input ascend, or descend, with at most one exception. */
export function looksSorted(size: number, compareAt: (a: number, b: number) => number): boolean {
  const sample = (nth: number): number => Math.floor((nth * (size - 1)) / SAMPLES);
  let rises = 0;
  let falls = 0;
  for (let nth = 0; nth < SAMPLES; nth++) {
    const result = compareAt(sample(nth), sample(nth + 1));
    if (result < 0) rises++;
    if (result > 0) falls++;
    if (rises > 1 && falls > 1) return false;
  }
  return true;
}

/**
 * Compares two rows, given their indices. Columns cache values, so no key is read twice for a row.
 */
export function compareByColumns(columns: SortColumn[]): (a: number, b: number) => number {
  const comparers = columns.map((column) => valueComparer(column.key));
  return (a, b) => {
    for (let at = 0; at < columns.length; at++) {
      const result = comparers[at](columns[at].valueAt(a), columns[at].valueAt(b));
      if (result !== 0) return result;
    }
    return 0;
  };
}

/** Every row needs its first key, so that is read ahead, and the others only on a tie. */
export function sortByPairs<T>(rows: T[], [first, ...later]: SortColumn[]): T[] {
  const order = mergeSort(first.allValues(), valueComparer(first.key), compareByColumns(later));
  return rowsInOrder(rows, order);
}

export function rowsInOrder<T>(rows: T[], order: Uint32Array, sorted = [...rows]): T[] {
  for (let at = 0; at < order.length; at++) sorted[at] = rows[order[at]];
  return sorted;
}

/** `compareKey` for one key, with a fast path for the most common types. */
function valueComparer(key: SimpleKey): CompareFn<unknown> {
  const { direction, order } = key;
  if (order.kind === 'default') {
    return (a, b) =>
      (direction > 0 ? compareSimpleValues(a, b) : compareSimpleValues(b, a)) ??
      compareKey(key, a, b);
  }
  return (a, b) =>
    (direction > 0 ? order.shortcut?.(a, b) : order.shortcut?.(b, a)) ?? compareKey(key, a, b);
}
