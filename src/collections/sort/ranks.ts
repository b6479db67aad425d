// Values that only a comparator can order, such as text under a collator.
import { comparePrepared } from '../../core/compare-rows';
import type { Key } from '../../core/plan';
import { splitByNumber } from './numbers';
import { type SortState, startSort, valueAt } from './runs';
import { splitByText } from './text';

/** A `Map` takes -0 for 0, but someone's comparator may not. */
const NEGATIVE_ZERO = {};

/** Past this many strings, it pays to sort them by code unit first. */
const MANY_TEXTS = 100;

/** Sorts a run's distinct values with the comparator, then the run by their ranks. */
export function splitByRank(
  state: SortState,
  key: Key,
  start: number,
  end: number,
  isText: boolean,
): void {
  const { index, numbers } = state;
  const seen = new Map<unknown, number>();
  const distinct: unknown[] = [];
  for (let at = start; at < end; at++) {
    const value = valueAt(state, key, index[at]);
    const name = Object.is(value, -0) ? NEGATIVE_ZERO : value;
    let id = seen.get(name);
    if (id === undefined) seen.set(name, (id = distinct.push(value) - 1));
    numbers[index[at]] = id;
  }

  const compareIds = (a: number, b: number): number =>
    comparePrepared(key, distinct[a], distinct[b]);
  const ids = isText && distinct.length > MANY_TEXTS ? byCodeUnit(distinct, key) : distinct.keys();
  const sorted = [...ids].sort(compareIds);
  const ranks = new Uint32Array(sorted.length);
  sorted.forEach((id, at) => {
    ranks[id] = at && !compareIds(sorted[at - 1], id) ? ranks[sorted[at - 1]] : at;
  });

  for (let at = start; at < end; at++) numbers[index[at]] = ranks[numbers[index[at]]];
  splitByNumber(state, start, end);
}

/** Most orders of text nearly agree with this one, so the built-in sort then has little to do. */
function byCodeUnit(texts: unknown[], { direction }: Key): Uint32Array {
  const state = startSort(texts);
  splitByText(state, 0, texts.length, direction, 0);
  return state.index;
}
