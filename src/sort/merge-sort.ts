// A stable merge sort that returns the indices of the items in order. Like the built-in sort, it
// makes use of segments that are already in order. Unlike it, it can call the user's comparator
// without a wrapper, which saves a fifth of the time.
import { signOf } from '../core/sign';
import { allocate } from './memory';
import { rowNumbers } from './state';

/** A shorter segment is extended by insertion, which takes fewer comparisons than merging. */
const MIN_SEGMENT = 16;

/** Once one side of a merge has won this often in a row, a search finds where its streak ends. */
const LONG_STREAK = 6;

interface Job {
  readonly items: unknown[];
  readonly compare: (a: unknown, b: unknown) => unknown;
  readonly breakTie: ((a: number, b: number) => number) | undefined;
  /** The indices of the items, as sorted so far. */
  readonly order: Uint32Array;
}

/**
 * If two items tie, `breakTie` is called with their indices. If that ties too, the lower index is
 * first.
 */
export function mergeSort(
  items: Job['items'],
  compare: Job['compare'],
  breakTie?: Job['breakTie'],
): Uint32Array {
  const job: Job = { items, compare, breakTie, order: rowNumbers(items.length) };
  const starts: number[] = [];
  for (let start = 0; start < items.length; start = sortSegment(job, start)) starts.push(start);
  if (starts.length < 2) return job.order;

  starts.push(items.length);
  const spare = allocate(Uint32Array, items.length);
  const mergeSegments = (first: number, last: number): void => {
    if (last - first < 2) return;
    const middle = Math.floor((first + last) / 2);
    mergeSegments(first, middle);
    mergeSegments(middle, last);
    merge(job, spare, starts[first], starts[middle], starts[last]);
  };
  mergeSegments(0, starts.length - 1);
  return job.order;
}

function isBefore(job: Job, a: number, b: number): boolean {
  const result = job.compare(job.items[a], job.items[b]);
  if (typeof result === 'number' && result < 0) return true;
  if (typeof result === 'number' && result > 0) return false;
  return (signOf(result) || job.breakTie?.(a, b) || a - b) < 0;
}

/** Sorts one segment, which begins at `start`, and returns its end. */
function sortSegment(job: Job, start: number): number {
  const { order } = job;
  const size = order.length;
  if (start + 1 === size) return size;
  // These items have not moved yet, so each index is also its place.
  const descends = isBefore(job, start + 1, start);
  let end = start + 2;
  while (end < size && isBefore(job, end, end - 1) === descends) end++;
  if (descends) for (let at = start; at < end; at++) order[at] = start + end - 1 - at;

  for (; end < size && end - start < MIN_SEGMENT; end++) {
    const place = firstAfter(job, order, start, end, end);
    for (let at = end; at > place; at--) order[at] = order[at - 1];
    order[place] = end;
  }
  return end;
}

/** Merges the segment from `start` to `middle` with the one from `middle` to `end`. */
function merge(job: Job, spare: Uint32Array, start: number, middle: number, end: number): void {
  const { order } = job;
  for (let at = start; at < middle; at++) spare[at] = order[at];
  let left = start;
  let right = middle;
  let to = start;
  let leftWins = 0;
  let rightWins = 0;
  while (left < middle && right < end) {
    if (leftWins === LONG_STREAK) {
      const stop = firstAfter(job, spare, left, middle, order[right]);
      while (left < stop) order[to++] = spare[left++];
      leftWins = 0;
    } else if (rightWins === LONG_STREAK) {
      const stop = firstAfter(job, order, right, end, spare[left]);
      while (right < stop) order[to++] = order[right++];
      rightWins = 0;
    } else if (isBefore(job, order[right], spare[left])) {
      order[to++] = order[right++];
      rightWins++;
      leftWins = 0;
    } else {
      order[to++] = spare[left++];
      leftWins++;
      rightWins = 0;
    }
  }
  while (left < middle) order[to++] = spare[left++];
}

/**
 * The first place from `low` to `high` in `sorted` whose item comes after the item at `index`. This
 * is `firstPassing` without its callback, which the innermost loop of a sort would have to allocate.
 */
function firstAfter(
  job: Job,
  sorted: Uint32Array,
  low: number,
  high: number,
  index: number,
): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isBefore(job, index, sorted[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
