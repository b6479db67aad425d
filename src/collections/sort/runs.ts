// The state of one sort. Rows never move: their numbers do, in `index`. A run is a stretch of
// places whose rows tie on every key so far. Within a run, rows are in the input's order.

export interface SortState {
  /** The number of the row at each place. */
  readonly index: Uint32Array;
  /** 1 where a place ties with the one before it. One more place, at the end, is always 0. */
  readonly tied: Uint8Array;
  /** At each place, the number that its run is being sorted by. */
  readonly words: Float64Array;
  /** The current key's numbers, by row. */
  readonly numbers: Float64Array;
  readonly spareIndex: Uint32Array;
  readonly spareWords: Float64Array;
  readonly counts: Uint32Array;
}

/** Enough buckets to finish in two rounds or so, and few enough to stay in the processor's cache. */
const MAX_BUCKETS = 4096;

/** Every sort has arrays of its own, so a key function may sort too, and nothing is kept after. */
export function startSort(size: number): SortState {
  const index = new Uint32Array(size);
  for (let at = 0; at < size; at++) index[at] = at;
  return {
    index,
    tied: new Uint8Array(size + 1).fill(1, 1, size),
    words: new Float64Array(size),
    numbers: new Float64Array(size),
    spareIndex: new Uint32Array(size),
    spareWords: new Float64Array(size),
    counts: new Uint32Array(Math.min(size, MAX_BUCKETS)),
  };
}

/** Visits each run of two places or more within `[from, to)`. `visit` may split its run. */
export function forEachRun(
  { tied }: SortState,
  visit: (start: number, end: number) => void,
  from = 0,
  to = tied.length - 1,
): void {
  for (let start = from, end; start < to; start = end) {
    for (end = start + 1; tied[end];) end++;
    if (end - start > 1) visit(start, end);
  }
}
