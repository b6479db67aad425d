// Chooses how to sort. `by-columns.ts` is fastest for shuffled rows, and describes the method.
// Comparing pairs is faster for few rows, for rows that are nearly in order, and for a plain
// function.
import { checkIterable } from '../core/arguments';
import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import { toPlan } from '../core/declare';
import { isArray } from '../core/default-order';
import { mustBe } from '../core/errors';
import { type Key, type Plan, planOf, valueKey } from '../core/plan';
import type { CompareFn, OrderFor } from '../core/types';
import { sortByColumns } from './by-columns';
import { compareByColumns, looksSorted, rowsInOrder, sortByPairs } from './by-pairs';
import { columnsOf, hasMissing } from './column';
import { mergeSort } from './merge-sort';
import { followsDefaultOrder } from './read';

/** Up to this many rows, setting up columns costs more than it saves. */
const FEW_ROWS = 32;

/** The same limit, if the first key needs its comparator even in a column, as `text()` does. */
const FEW_ROWS_FOR_COMPARATOR = 200;

/**
 * Returns a new, stably sorted array. The result matches `Array.prototype.toSorted`, but it is
 * faster on large inputs because each key is read only once per row.
 *
 * There are two differences: `undefined` elements go where the order puts missing rows, and the
 * ties of an `epsilon` key do not depend on the input order.
 *
 * @example
 * toSorted(new Set(['pear', 'fig']), by('length')); // => ['fig', 'pear']
 */
export function toSorted<T>(rows: Iterable<T>, order: OrderFor<T> = compare): T[] {
  checkIterable('rows', rows);
  const plan = toPlan(order);
  const list: T[] = Array.isArray(rows) ? rows : [...rows];

  // Comparing pairs would make the groups of a tolerance depend on the input's order.
  if (hasKey(plan, hasTolerance)) return sortByColumns(list, columnsOf(plan, list));
  if (list.length <= FEW_ROWS) return sortAsBuiltIn(list, toComparator(order));

  if (!planOf(order) && !hasMissing(list)) {
    return rowsInOrder(list, mergeSort(list, valueKey(plan)!.order.custom!));
  }
  if (hasKey(plan, isFunction)) {
    // A key function may be slow, so pairs are also compared through columns, which cache its
    // results.
    const columns = columnsOf(plan, list);
    const isSorted = looksSorted(list.length, compareByColumns(columns));
    return isSorted ? sortByPairs(list, columns) : sortByColumns(list, columns);
  }
  const compareRows = toComparator<T>(order);
  const [firstKey] = plan.keys;
  if (list.length <= FEW_ROWS_FOR_COMPARATOR && firstKey && needsComparator(firstKey)) {
    return sortAsBuiltIn(list, compareRows);
  }
  const isSorted = looksSorted(list.length, (a, b) => compareRows(list[a], list[b]));
  return isSorted ? sortAsBuiltIn(list, compareRows) : sortByColumns(list, columnsOf(plan, list));
}

/**
 * Sorts an array in place, as this library's `toSorted` would, and returns it. If a key throws, the
 * array is left unchanged. Holes move to the end.
 *
 * @throws {TypeError} If `array` is not an array or a typed array.
 * @example
 * sort([10, 9, 1]); // => [1, 9, 10]
 */
export function sort<T>(array: T[], order?: OrderFor<T>): T[] {
  if (!isArray(array)) throw mustBe('array', 'an array', array);
  // `filter` skips holes. A typed array has none.
  const mayHaveHoles = Array.isArray(array) && array.includes(undefined as T);
  const rows = mayHaveHoles ? array.filter(() => true) : array;
  const sorted = toSorted(rows, order);
  for (let at = 0; at < sorted.length; at++) array[at] = sorted[at];
  for (let at = sorted.length; at < array.length; at++) delete array[at];
  return array;
}

/**
 * Uses the built-in sort, unless there is an `undefined`, which it would not pass to the
 * comparator.
 */
function sortAsBuiltIn<T>(rows: T[], compareRows: CompareFn<T>): T[] {
  if (!rows.includes(undefined as T)) return [...rows].sort(compareRows);
  return rowsInOrder(rows, mergeSort(rows, compareRows as CompareFn<unknown>));
}

const hasTolerance = (key: Key): boolean => !key.nested && key.order.hasTolerance === true;
const needsComparator = (key: Key): boolean => !key.nested && !followsDefaultOrder(key.order);
const isFunction = (key: Key): boolean => key.read !== undefined && key.path === undefined;

function hasKey({ keys }: Plan, test: (key: Key) => boolean): boolean {
  return keys.some((key) => test(key) || (key.nested !== undefined && hasKey(key.nested, test)));
}
