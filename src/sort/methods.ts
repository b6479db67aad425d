// Chooses how to sort. `by-columns.ts` is fastest for shuffled rows, and describes that method.
// Comparing pairs is faster for few rows, for rows that are nearly in order, and for a plain
// function.
import { toComparator } from '../core/comparator';
import { hasTolerance, isKeyFunction, type Key, type Plan, planOf, valueKey } from '../core/plan';
import type { CompareFn } from '../core/types';
import { sortByColumns } from './by-columns';
import { compareByColumns, looksSorted, rowsInOrder, sortByPairs } from './by-pairs';
import { columnsOf, hasMissing } from './column';
import { mergeSort } from './merge-sort';
import { followsDefaultOrder } from './read';

/** Up to this many rows, setting up columns costs more than it saves. */
const FEW_ROWS = 32;

/** The same limit, if the first key needs its comparator even in a column, as `text()` does. */
const FEW_ROWS_FOR_COMPARATOR = 200;

interface SortInput {
  readonly rows: unknown[];
  /** The order as the user gave it, and its plan. */
  readonly order: CompareFn<unknown>;
  readonly plan: Plan;
}

/** Returns the rows, sorted, as a new array. */
type Method = (input: SortInput) => unknown[];

export function methodFor(input: SortInput): Method {
  const { rows, order, plan } = input;
  // Comparing pairs would make the groups of a tolerance depend on the input's order.
  if (plan.keys.some(hasTolerance)) return byColumns;
  if (rows.length <= FEW_ROWS) return byBuiltInSort;
  if (!planOf(order) && !hasMissing(rows)) return byPlainFunction;
  if (hasKey(plan, isKeyFunction)) return byCachedKeys;
  if (isSmallForItsFirstKey(input) || isNearlySorted(input)) return byBuiltInSort;
  return byColumns;
}

function byColumns({ rows, plan }: SortInput): unknown[] {
  return sortByColumns(rows, columnsOf(plan, rows));
}

/** The built-in sort would not pass `undefined` to the comparator, so such rows use a merge sort. */
function byBuiltInSort({ rows, order }: SortInput): unknown[] {
  const comparator = toComparator<unknown>(order);
  if (!rows.includes(undefined)) return [...rows].sort(comparator);
  return rowsInOrder(rows, mergeSort(rows, comparator));
}

function byPlainFunction({ rows, plan }: SortInput): unknown[] {
  return rowsInOrder(rows, mergeSort(rows, valueKey(plan)!.order.custom!));
}

/** A key function may be slow, so pairs are also compared through columns, which cache its results. */
function byCachedKeys({ rows, plan }: SortInput): unknown[] {
  const columns = columnsOf(plan, rows);
  const isSorted = looksSorted(rows.length, compareByColumns(columns));
  return isSorted ? sortByPairs(rows, columns) : sortByColumns(rows, columns);
}

function isSmallForItsFirstKey({ rows, plan }: SortInput): boolean {
  const [first] = plan.keys;
  return rows.length <= FEW_ROWS_FOR_COMPARATOR && first !== undefined && needsComparator(first);
}

function isNearlySorted({ rows, order }: SortInput): boolean {
  const comparator = toComparator<unknown>(order);
  return looksSorted(rows.length, (a, b) => comparator(rows[a], rows[b]));
}

const needsComparator = (key: Key): boolean => !key.nested && !followsDefaultOrder(key.order);

/** Whether the order has a key function or a comparator of the user's own. */
export function hasFunction(plan: Plan): boolean {
  return hasKey(plan, (key) => isKeyFunction(key) || (!key.nested && key.order.kind === 'custom'));
}

function hasKey({ keys }: Plan, test: (key: Key) => boolean): boolean {
  return keys.some((key) => test(key) || (key.nested !== undefined && hasKey(key.nested, test)));
}
