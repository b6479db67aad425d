// Sorts a run by its numbers. Every kind of key comes down to this.
import { type Runs, copyToSpare, type SortState } from './state';

/** Up to this length, insertion sort is faster than bucket sort. */
const SHORT_RUN = 24;

/**
 * A round of buckets is poor if it leaves more than half of its rows in one bucket, as happens when
 * the numbers differ by many orders of magnitude. After this many such rounds, merging takes over.
 */
const MAX_POOR_ROUNDS = 2;

/** Sorts a run, stably, and splits it where the numbers differ. */
export function splitByNumber(state: SortState, start: number, end: number): void {
  sortByNumber(state, start, end);
  const { numberAt, tiesAt } = state;
  for (let at = start + 1; at < end; at++) tiesAt[at] = numberAt[at] === numberAt[at - 1] ? 1 : 0;
}

function sortByNumber(state: SortState, start: number, end: number, poorRounds = 0): void {
  if (end - start <= SHORT_RUN) sortByInsertion(state, start, end);
  else if (isAscending(state, start, end)) return;
  else if (poorRounds < MAX_POOR_ROUNDS) sortByBuckets(state, start, end, poorRounds);
  else sortByMerging(state, start, end);
}

function isAscending({ numberAt }: SortState, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++) if (numberAt[at] < numberAt[at - 1]) return false;
  return true;
}

function sortByInsertion({ rowAt, numberAt }: SortState, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const row = rowAt[next];
    const number = numberAt[next];
    let at = next;
    for (; at > start && numberAt[at - 1] > number; at--) {
      rowAt[at] = rowAt[at - 1];
      numberAt[at] = numberAt[at - 1];
    }
    rowAt[at] = row;
    numberAt[at] = number;
  }
}

/** A stable merge sort. Its time does not depend on how the numbers are spread. */
function sortByMerging(state: SortState, start: number, end: number): void {
  if (end - start <= SHORT_RUN) return sortByInsertion(state, start, end);
  const { rowAt, numberAt, spareRows, spareNumbers } = state;
  const middle = Math.floor((start + end) / 2);
  sortByMerging(state, start, middle);
  sortByMerging(state, middle, end);

  copyToSpare(state, start, middle);
  for (let left = start, right = middle, to = start; left < middle; to++) {
    const takesRight = right < end && numberAt[right] < spareNumbers[left];
    rowAt[to] = takesRight ? rowAt[right] : spareRows[left];
    numberAt[to] = takesRight ? numberAt[right++] : spareNumbers[left++];
  }
}

/**
 * Divides the range of the numbers into buckets of equal width, distributes the rows over them, and
 * sorts each bucket.
 */
function sortByBuckets(state: SortState, start: number, end: number, poorRounds: number): void {
  const { rowAt, numberAt, spareRows, spareNumbers, buckets } = state;
  const bucketAt = state.spareIndices;
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = start; at < end; at++) {
    if (numberAt[at] < least) least = numberAt[at];
    if (numberAt[at] > greatest) greatest = numberAt[at];
  }
  const range = Math.min(greatest - least, Number.MAX_VALUE);
  const count = Math.min(end - start, buckets.length);

  // First, `buckets` counts the rows of each bucket.
  buckets.fill(0, 0, count);
  for (let at = start; at < end; at++) {
    const bucket = bucketOf(numberAt[at], least, range, count);
    bucketAt[at] = bucket;
    buckets[bucket]++;
  }

  // Then it holds the next free place of each.
  const longBuckets: Runs = [];
  let place = start;
  for (let bucket = 0; bucket < count; bucket++) {
    const size = buckets[bucket];
    buckets[bucket] = place;
    if (size > SHORT_RUN) longBuckets.push(place, place + size);
    place += size;
  }

  copyToSpare(state, start, end);
  for (let at = start; at < end; at++) {
    const to = buckets[bucketAt[at]]++;
    rowAt[to] = spareRows[at];
    numberAt[to] = spareNumbers[at];
  }

  // One pass of insertion sorts all the short buckets between two long ones.
  let sortedTo = start;
  for (let nth = 0; nth < longBuckets.length; nth += 2) {
    const from = longBuckets[nth];
    const to = longBuckets[nth + 1];
    const isPoor = to - from > (end - start) / 2;
    sortByInsertion(state, sortedTo, from);
    sortByNumber(state, from, to, isPoor ? poorRounds + 1 : poorRounds);
    sortedTo = to;
  }
  sortByInsertion(state, sortedTo, end);
}

/** A greater number is never in an earlier bucket, since rounding keeps order. */
function bucketOf(number: number, least: number, range: number, count: number): number {
  const bucket = ((number - least) / range) * count;
  return bucket < count ? Math.trunc(bucket) : count - 1;
}
