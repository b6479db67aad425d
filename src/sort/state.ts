// The working memory of one sort. The rows themselves are not moved, only their indices in `rowAt`.
// A place is an index into the sorted result. A run is a range of places whose rows tie so far.
import { allocate } from './memory';

export interface SortState {
  /** By place: the number of the row there. Within a run, these ascend, which keeps ties stable. */
  readonly rowAt: Uint32Array;
  /** By place: the finite number that its run is being sorted by. It moves with the row. */
  readonly numberAt: Float64Array;
  /** By place: 1 if it ties with the place before. One more entry, at the end, is always 0. */
  readonly tiesAt: Uint8Array;
  /** The value of the current key, where a number cannot stand for it. */
  readonly valueByRow: unknown[];
  /** By place: the kind of that value. */
  readonly kindAt: Uint8Array;
  // Scratch space. No step relies on what another step left here.
  readonly spareIndices: Uint32Array;
  readonly spareRows: Uint32Array;
  readonly spareNumbers: Float64Array;
  readonly buckets: Uint32Array;
}

/** The start of a run, its end, the start of the next, and so on. Pairs would take far more memory. */
export type Runs = number[];

/** Enough buckets to finish in two rounds or so, and few enough to stay in the processor's cache. */
const MAX_BUCKETS = 16_384;

/** All rows start as one run. Each sort has its own state, so a key function may sort too. */
export function startSort(values: unknown[]): SortState {
  const size = values.length;
  return {
    rowAt: rowNumbers(size),
    numberAt: allocate(Float64Array, size),
    tiesAt: allocate(Uint8Array, size + 1).fill(1, 1, size),
    valueByRow: values,
    kindAt: allocate(Uint8Array, size),
    spareIndices: allocate(Uint32Array, size),
    spareRows: allocate(Uint32Array, size),
    spareNumbers: allocate(Float64Array, size),
    buckets: allocate(Uint32Array, Math.min(size, MAX_BUCKETS)),
  };
}

/** 0, 1, 2 and so on. */
export function rowNumbers(size: number): Uint32Array {
  const numbers = allocate(Uint32Array, size);
  for (let at = 0; at < size; at++) numbers[at] = at;
  return numbers;
}

/** The place after the last one of the run that begins at `start`. */
export function endOfRun({ tiesAt }: SortState, start: number): number {
  let end = start + 1;
  while (tiesAt[end] === 1) end++;
  return end;
}

/** Visits each run of two places or more within `[from, to)`. `visit` may split its run. */
export function forEachRun(
  state: SortState,
  from: number,
  to: number,
  visit: (start: number, end: number) => void,
): void {
  for (let start = from; start < to;) {
    const end = endOfRun(state, start);
    if (end - start > 1) visit(start, end);
    start = end;
  }
}

/** Copies the rows and numbers of some places to the spare arrays, to be put back in a new order. */
export function copyToSpare(state: SortState, start: number, end: number): void {
  const { rowAt, numberAt, spareRows, spareNumbers } = state;
  for (let at = start; at < end; at++) {
    spareRows[at] = rowAt[at];
    spareNumbers[at] = numberAt[at];
  }
}
