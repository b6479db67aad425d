// The method: sort by the first key alone, then sort each run of ties by the next key, and so on.
// For `by('team').thenBy('score', 'desc')`:
//
//   row     0    1    2    3    4
//   team    'b'  'a'  'b'  'c'  'a'
//   score   5    2    7    1    9
//
//   At first, all rows are one run:        [0 1 2 3 4]
//   Read `team` for five rows, and split:  [1 4] [0 2] 3
//   Read `score` for four rows, and split: 4 1 2 0 3
//
// So a key is read once for a row, and only if the row still ties. Each value is turned into a
// number where possible (`read.ts`), and numbers are sorted with a bucket sort, without a
// comparator (`numbers.ts`). Strings become numbers a few characters at a time (`text.ts`). Only
// the remaining values need their comparator (`ranks.ts`).
import { comparePrepared } from '../core/compare-rows';
import type { SimpleKey } from '../core/plan';
import { rowsInOrder } from './by-pairs';
import type { SortColumn } from './column';
import { APPROXIMATE_NUMBER, DATE, groupByKind, MISSING, OTHER, STRING, valueAt } from './kinds';
import { splitByNumber } from './numbers';
import { type Guess, splitByRank } from './ranks';
import { readColumn } from './read';
import { endOfRun, forEachRun, type Runs, type SortState, startSort } from './state';
import { splitByText, textOrder } from './text';
import { exactKey, joinCloseValues } from './tolerance';

export function sortByColumns<T>(rows: T[], columns: SortColumn[]): T[] {
  // The array of the result holds the keys' values in the meantime.
  const sorted = [...rows];
  const state = startSort(sorted);
  let runs: Runs = rows.length > 1 ? [0, rows.length] : [];
  for (const column of columns) {
    if (runs.length === 0) break;
    readColumn(state, column, runs);
    runs = splitRuns(state, column.key, runs);
  }
  return rowsInOrder(rows, state.rowAt, sorted);
}

/** Sorts each run by the key that was just read, and gives the runs that still tie. */
function splitRuns(state: SortState, key: SimpleKey, runs: Runs): Runs {
  const stillTied: Runs = [];
  const keep = (start: number, end: number): unknown => stillTied.push(start, end);
  for (let nth = 0; nth < runs.length; nth += 2) {
    const start = runs[nth];
    const end = runs[nth + 1];
    groupByKind(state, key, start, end);
    for (let from = start; from < end;) {
      const to = endOfRun(state, from);
      // The comparator never sees a value that has only missing ones beside it, so it cannot throw.
      const isLone = to - from === 1 && state.kindAt[from] === OTHER;
      if (!isLone) splitOneKind(state, key, from, to);
      if (from > start) checkNeighbours(state, key, from - 1, from);
      from = to;
    }
    forEachRun(state, start, end, keep);
  }
  return stillTied;
}

/**
 * Where two kinds meet, their order is known. An object must still throw there if the comparator
 * would: it may have no order, or its neighbour may belong after it.
 */
function checkNeighbours(state: SortState, key: SimpleKey, left: number, right: number): void {
  const greaterKind = Math.max(state.kindAt[left], state.kindAt[right]);
  if (greaterKind === DATE || greaterKind === OTHER) {
    comparePrepared(key, valueAt(state, key, left), valueAt(state, key, right));
  }
}

/** Sorts and splits a range whose values are all of one kind. */
function splitOneKind(state: SortState, key: SimpleKey, start: number, end: number): void {
  const kind = state.kindAt[start];
  if (kind === MISSING) return;
  const needsComparator =
    kind === OTHER || (kind === STRING && key.order.usesDefaultOrderExceptText);
  if (needsComparator) return splitByRank(state, key, start, end, guessFor(key, end - start));
  if (kind === STRING) return splitByText(state, key, start, end);
  splitByNumber(state, start, end);
  if (kind === APPROXIMATE_NUMBER) splitApproximateTies(state, exactKey(key), start, end);
  if (key.order.hasTolerance) joinCloseValues(state, key, start, end);
}

function splitApproximateTies(state: SortState, key: SimpleKey, start: number, end: number): void {
  forEachRun(state, start, end, (from, to) => splitByRank(state, key, from, to));
}

/** With fewer strings than this, sorting them approximately first saves no time. */
const MANY_TEXTS = 200;

function guessFor({ order: { approximateText } }: SimpleKey, size: number): Guess | undefined {
  return approximateText && size >= MANY_TEXTS
    ? (values) => textOrder(values.map(approximateText))
    : undefined;
}
