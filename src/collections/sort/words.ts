// Sorts a run by its words. Every kind of key comes down to this, so it alone moves rows.
import type { SortState } from './runs';

/** Up to this length, insertion beats dealing into buckets. */
const SHORT_RUN = 24;

/** Sorts a run, stably, and splits it where words differ. Words are finite, or all the same. */
export function splitByWords(state: SortState, start: number, end: number): void {
  const { words, tied } = state;
  sortWords(state, start, end);
  for (let at = start + 1; at < end; at++) tied[at] = words[at - 1] < words[at] ? 0 : 1;
}

function sortWords(state: SortState, start: number, end: number): void {
  if (end - start <= SHORT_RUN) return insert(state, start, end);
  const { words } = state;
  let at = start + 1;
  while (at < end && !(words[at - 1] > words[at])) at++;
  if (at < end) deal(state, start, end);
}

function insert({ words, index }: SortState, start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const word = words[next];
    const row = index[next];
    let at = next;
    for (; at > start && words[at - 1] > word; at--) {
      words[at] = words[at - 1];
      index[at] = index[at - 1];
    }
    words[at] = word;
    index[at] = row;
  }
}

/**
 * Deals the words into buckets of equal width, then sorts each bucket. Every round narrows the
 * range by the number of buckets, so the depth is bounded whatever the data.
 */
function deal(state: SortState, start: number, end: number): void {
  const { words, index, spareWords, spareIndex, counts } = state;
  let least = words[start];
  let greatest = least;
  for (let at = start + 1; at < end; at++) {
    if (words[at] < least) least = words[at];
    if (words[at] > greatest) greatest = words[at];
  }
  const range = Math.min(greatest - least, Number.MAX_VALUE);
  const buckets = Math.min(end - start, counts.length);

  counts.fill(0, 0, buckets);
  for (let at = start; at < end; at++) counts[bucketOf(words[at], least, range, buckets)]++;
  counts[0] += start;
  for (let bucket = 1; bucket < buckets; bucket++) counts[bucket] += counts[bucket - 1];
  for (let at = end - 1; at >= start; at--) {
    const to = --counts[bucketOf(words[at], least, range, buckets)];
    spareWords[to] = words[at];
    spareIndex[to] = index[at];
  }
  for (let at = start; at < end; at++) {
    words[at] = spareWords[at];
    index[at] = spareIndex[at];
  }

  // The next round reuses `counts`, so the buckets are found again from their words.
  for (let from = start, to; from < end; from = to) {
    const bucket = bucketOf(words[from], least, range, buckets);
    for (to = from + 1; to < end && bucketOf(words[to], least, range, buckets) === bucket;) to++;
    if (to - from > 1) sortWords(state, from, to);
  }
}

/** A greater word is never in an earlier bucket, since rounding keeps order. */
function bucketOf(word: number, least: number, range: number, buckets: number): number {
  const bucket = ((word - least) / range) * buckets;
  return bucket < buckets ? bucket | 0 : buckets - 1;
}
