// The kinds of value in a column. Each is sorted in its own way, so a run that holds several is
// first grouped by kind.
import type { SimpleKey } from '../core/plan';
import { copyToSpare, type SortState } from './state';

// These are in ascending default order.
export const BOOLEAN = 0;
/** A value that is exactly the number stored for it. */
export const NUMBER = 1;
/** A value whose stored number is approximate, so a different value may have the same number. */
export const APPROXIMATE_NUMBER = 2;
export const STRING = 3;
export const DATE = 4;
/** A value that only the key's comparator can sort. */
export const OTHER = 5;
export const MISSING = 6;

const ASCENDING = [BOOLEAN, NUMBER, APPROXIMATE_NUMBER, STRING, DATE, OTHER];
const DESCENDING = /* @__PURE__ */ ASCENDING.slice().reverse();

/** The prepared value at a place. That of a plain number is not kept, so it is worked out again. */
export function valueAt(state: SortState, key: SimpleKey, at: number): unknown {
  const { rowAt, numberAt, kindAt, valueByRow } = state;
  return kindAt[at] === NUMBER ? key.direction * numberAt[at] : valueByRow[rowAt[at]];
}

/** Sorts a run by kind, stably, and splits it where the kinds differ. */
export function groupByKind(state: SortState, key: SimpleKey, start: number, end: number): void {
  const { rowAt, numberAt, tiesAt, kindAt, spareRows, spareNumbers } = state;
  if (isOneKind(state, start, end)) return;
  const counts = [0, 0, 0, 0, 0, 0, 0];
  for (let at = start; at < end; at++) counts[kindAt[at]]++;
  if (counts[APPROXIMATE_NUMBER] > 0)
    widen(state, key, start, end, counts, NUMBER, APPROXIMATE_NUMBER);
  if (counts[OTHER] > 0) widen(state, key, start, end, counts, DATE, OTHER);

  // The next free place of each kind.
  const places = [0, 0, 0, 0, 0, 0, 0];
  let place = key.nulls < 0 ? start + counts[MISSING] : start;
  for (const kind of key.direction > 0 ? ASCENDING : DESCENDING) {
    places[kind] = place;
    place += counts[kind];
  }
  places[MISSING] = key.nulls < 0 ? start : place;
  for (const first of places) tiesAt[first] = 0;

  copyToSpare(state, start, end);
  for (let at = start; at < end; at++) {
    const to = places[kindAt[at]]++;
    rowAt[to] = spareRows[at];
    numberAt[to] = spareNumbers[at];
  }
  counts.forEach((count, kind) => kindAt.fill(kind, places[kind] - count, places[kind]));
}

function isOneKind({ kindAt }: SortState, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++) if (kindAt[at] !== kindAt[start]) return false;
  return true;
}

/** Merges two kinds whose values are interleaved in the order, such as `Date` and Luxon objects. */
function widen(
  { rowAt, numberAt, kindAt, valueByRow }: SortState,
  key: SimpleKey,
  start: number,
  end: number,
  counts: number[],
  narrow: number,
  wide: number,
): void {
  for (let at = start; at < end; at++) {
    if (kindAt[at] !== narrow) continue;
    kindAt[at] = wide;
    // The wider kinds need their values, and that of a number was not kept.
    if (narrow === NUMBER) valueByRow[rowAt[at]] = key.direction * numberAt[at];
  }
  counts[wide] += counts[narrow];
  counts[narrow] = 0;
}
