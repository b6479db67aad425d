// Values that only a comparator can order, such as text under a collator.
import { comparePrepared } from '../../core/compare-rows';
import type { Key } from '../../core/plan';
import type { SortState } from './runs';
import { splitByWords } from './words';

/** A `Map` takes -0 for 0, but someone's comparator may not. */
const NEGATIVE_ZERO = {};

/** Splits a run that is in order already. One that is not is soon given up, and must be split anew. */
export function splitIfSorted(
  { index, tied }: SortState,
  start: number,
  end: number,
  compareAt: (a: number, b: number) => number,
): boolean {
  for (let at = start + 1; at < end; at++) {
    const result = compareAt(index[at - 1], index[at]);
    if (result > 0) return false;
    tied[at] = result ? 0 : 1;
  }
  return true;
}

/** Sorts a run's distinct values with the comparator, then the run by their ranks. */
export function splitByRank(
  state: SortState,
  start: number,
  end: number,
  key: Key,
  valueAt: (row: number) => unknown,
): void {
  const { index, words } = state;
  const seen = new Map<unknown, number>();
  const distinct: unknown[] = [];
  for (let at = start; at < end; at++) {
    const value = valueAt(index[at]);
    const name = Object.is(value, -0) ? NEGATIVE_ZERO : value;
    let id = seen.get(name);
    if (id === undefined) seen.set(name, (id = distinct.push(value) - 1));
    words[at] = id;
  }

  const compareIds = (a: number, b: number): number =>
    comparePrepared(key, distinct[a], distinct[b]);
  const ids = [...distinct.keys()].sort(compareIds);
  const ranks = ids.slice();
  ids.forEach((id, at) => {
    ranks[id] = at && !compareIds(ids[at - 1], id) ? ranks[ids[at - 1]] : at;
  });

  for (let at = start; at < end; at++) words[at] = ranks[words[at]];
  splitByWords(state, start, end);
}
