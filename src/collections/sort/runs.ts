// The state of one sort. Rows never move: their numbers do, in `index`. A run is a stretch of
// places whose rows tie on every key so far. Within a run, rows are in the input's order.
import type { Key } from '../../core/plan';

/** Fresh memory is the dearest part of a sort, so these few arrays serve every key. */
export interface SortState {
  /** The row at each place. */
  readonly index: Uint32Array;
  /** 1 where a place ties with the one before it. One more place, at the end, is always 0. */
  readonly tied: Uint8Array;
  /** By row: the finite number that its run is being sorted by, ascending. */
  readonly numbers: Float64Array;
  /** By row: the current key's value, `null` if it is missing, `undefined` if its number says all. */
  readonly values: unknown[];
  readonly spare: Uint32Array;
  readonly counts: Uint32Array;
}

/** Enough buckets to finish in two rounds or so, and few enough to stay in the processor's cache. */
const MAX_BUCKETS = 16_384;

/** Every sort has arrays of its own, so a key function may sort too, and nothing is kept after. */
export function startSort(values: unknown[]): SortState {
  const size = values.length;
  const index = new Uint32Array(size);
  for (let at = 0; at < size; at++) index[at] = at;
  return {
    index,
    tied: new Uint8Array(size + 1).fill(1, 1, size),
    numbers: new Float64Array(size),
    values,
    spare: new Uint32Array(size),
    counts: new Uint32Array(Math.min(size, MAX_BUCKETS)),
  };
}

/** Visits each run of two places or more within `[from, to)`. `visit` may split its run. */
export function forEachRun(
  { tied }: SortState,
  from: number,
  to: number,
  visit: (start: number, end: number) => void,
): void {
  for (let start = from, end; start < to; start = end) {
    for (end = start + 1; tied[end];) end++;
    if (end - start > 1) visit(start, end);
  }
}

/** The value of a row that has one. */
export function valueAt({ numbers, values }: SortState, key: Key, row: number): unknown {
  return values[row] ?? key.direction * numbers[row];
}
