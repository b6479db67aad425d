// Sorts a run by its rows' numbers. Every kind of key comes down to this.
import { forEachRun, type SortState } from './runs';

/** Up to this length, insertion beats dealing into buckets. */
const SHORT_RUN = 24;

/** Sorts a run, stably, and splits it where the numbers differ. */
export function splitByNumber(state: SortState, start: number, end: number): void {
  if (splitIfAscending(state, start, end)) return;
  if (end - start > SHORT_RUN) return deal(state, start, end);
  insert(state, start, end);
  splitIfAscending(state, start, end);
}

/** A run that is not in order is soon given up, and its ties must then be marked anew. */
function splitIfAscending(
  { index, numbers, tied }: SortState,
  start: number,
  end: number,
): boolean {
  let last = numbers[index[start]];
  for (let at = start + 1; at < end; at++) {
    const number = numbers[index[at]];
    if (number < last) return false;
    tied[at] = number === last ? 1 : 0;
    last = number;
  }
  return true;
}

function insert({ index, numbers }: SortState, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const row = index[next];
    const number = numbers[row];
    let at = next;
    for (; at > start && numbers[index[at - 1]] > number; at--) index[at] = index[at - 1];
    index[at] = row;
  }
}

/**
 * Deals the rows into buckets of equal width, then splits each bucket. Every round divides the
 * range by the number of buckets, so the depth is bounded whatever the data.
 */
function deal(state: SortState, start: number, end: number): void {
  const { index, numbers, tied, spare, counts } = state;
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = start; at < end; at++) {
    const number = numbers[(spare[at] = index[at])];
    if (number < least) least = number;
    if (number > greatest) greatest = number;
  }
  const range = Math.min(greatest - least, Number.MAX_VALUE);
  const buckets = Math.min(end - start, counts.length);

  counts.fill(0, 0, buckets);
  for (let at = start; at < end; at++)
    counts[bucketOf(numbers[spare[at]], least, range, buckets)]++;
  tied.fill(1, start, end);
  for (let bucket = 0, place = start; bucket < buckets; bucket++) {
    const count = counts[bucket];
    tied[(counts[bucket] = place)] = 0;
    place += count;
  }
  for (let at = start; at < end; at++) {
    index[counts[bucketOf(numbers[spare[at]], least, range, buckets)]++] = spare[at];
  }
  forEachRun(state, start, end, (from, to) => splitByNumber(state, from, to));
}

/** A greater number is never in an earlier bucket, since rounding keeps order. */
function bucketOf(number: number, least: number, range: number, buckets: number): number {
  const bucket = ((number - least) / range) * buckets;
  return bucket < buckets ? bucket | 0 : buckets - 1;
}
