// Reads a column for the rows that still tie. It gives each value a kind and, where possible, a
// number to sort by.
import { prepare } from '../core/compare-rows';
import { isPlainDate } from '../core/kinds';
import type { SimpleKey, ValueOrder } from '../core/plan';
import type { SortColumn } from './column';
import { BOOLEAN, DATE, MISSING, NUMBER, OTHER, APPROXIMATE_NUMBER, STRING } from './kinds';
import type { Runs, SortState } from './state';
import { firstWord } from './text';

/** `NaN`, infinities and the like get this number or its opposite, so that all numbers are finite. */
const LIMIT = 1e308;

/** Below the time of every valid date. */
const INVALID_DATE = -1e16;

/** Few enough rows to stay in the processor's nearest cache. */
const BATCH_SIZE = 64;

/** Whether an order's numbers, booleans and dates can be sorted without its comparator. */
export function followsDefaultOrder(order: ValueOrder): boolean {
  return Boolean(order.usesDefaultOrder || order.usesDefaultOrderExceptText || order.hasTolerance);
}

/** Reads the key once for each row of the runs. Most runs are short, so a batch spans several. */
export function readColumn(state: SortState, column: SortColumn, runs: Runs): void {
  const { key } = column;
  const { direction } = key;
  const needsPreparing = key.order.prepare !== undefined;
  const usesDefaultOrder = followsDefaultOrder(key.order);
  const { numberAt, kindAt, spareRows: rowsToRead, spareIndices: placeByRow } = state;
  const count = listRows(state.rowAt, runs, rowsToRead, placeByRow);
  const batch = new Array<unknown>(BATCH_SIZE).fill(null);
  for (let from = 0; from < count; from += BATCH_SIZE) {
    const size = Math.min(BATCH_SIZE, count - from);
    column.readBatch(rowsToRead, from, size, batch);
    for (let i = 0; i < size; i++) {
      const row = rowsToRead[from + i];
      const at = placeByRow[row];
      const value = needsPreparing ? prepare(key, batch[i]) : batch[i];
      if (usesDefaultOrder && typeof value === 'number' && Math.abs(value) < LIMIT) {
        // The value is not kept, since a fraction would be an object on the heap for the whole sort.
        numberAt[at] = direction * value;
        kindAt[at] = NUMBER;
      } else {
        kindAt[at] = value == null ? MISSING : store(state, key, usesDefaultOrder, row, at, value);
      }
    }
  }
}

/** In `placeByRow`, a row that is in no run. No array is this long. */
const NOWHERE = 2 ** 32 - 1;

/**
 * Lists the rows of the runs in `list`, notes their places in `placeByRow`, and gives their count.
 * If they are many, they are listed in the input's order. Rows tend to lie in memory in that order,
 * and reading them so takes a third less time.
 */
function listRows(
  rowAt: Uint32Array,
  runs: Runs,
  list: Uint32Array,
  placeByRow: Uint32Array,
): number {
  let count = 0;
  for (let nth = 0; nth < runs.length; nth += 2) count += runs[nth + 1] - runs[nth];
  if (count === rowAt.length) {
    for (let at = 0; at < count; at++) placeByRow[rowAt[at]] = list[at] = at;
    return count;
  }
  const areMany = count > rowAt.length / 4;
  if (areMany) placeByRow.fill(NOWHERE);

  let listed = 0;
  for (let nth = 0; nth < runs.length; nth += 2) {
    for (let at = runs[nth]; at < runs[nth + 1]; at++) {
      placeByRow[rowAt[at]] = at;
      if (!areMany) list[listed++] = rowAt[at];
    }
  }
  for (let row = 0; listed < count; row++) {
    if (placeByRow[row] !== NOWHERE) list[listed++] = row;
  }
  return count;
}

/** Stores what the value's kind is sorted by, and gives that kind. Descending negates the number. */
function store(
  state: SortState,
  key: SimpleKey,
  usesDefaultOrder: boolean,
  row: number,
  at: number,
  value: unknown,
): number {
  const { numberAt, valueByRow } = state;
  const { order, direction } = key;
  valueByRow[row] = value;
  if (!usesDefaultOrder) return OTHER;
  if (typeof value === 'string') {
    numberAt[at] = direction * firstWord(value);
    return STRING;
  }
  if (typeof value === 'boolean') {
    numberAt[at] = value ? direction : 0;
    return BOOLEAN;
  }
  if (isPlainDate(value)) {
    const time = value.getTime();
    numberAt[at] = direction * (Number.isNaN(time) ? INVALID_DATE : time);
    return DATE;
  }
  // What is left is a bigint, a huge number or `NaN`, or an object, which its order may have a number for.
  const hasNumber =
    typeof value === 'object' ? order.approximateNumber !== undefined : isNumeric(value);
  if (!hasNumber) return OTHER;
  const number = order.approximateNumber ? order.approximateNumber(value) : Number(value);
  numberAt[at] = direction * clamped(number);
  return typeof value === 'bigint' && Number.isSafeInteger(number) ? NUMBER : APPROXIMATE_NUMBER;
}

function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** `NaN` goes to the low end, as in the default order. */
function clamped(number: number): number {
  return number > -LIMIT ? Math.min(number, LIMIT) : -LIMIT;
}
