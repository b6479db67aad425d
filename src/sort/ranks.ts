// Values that only a comparator can order, such as text under a collator. Each distinct value is
// given its rank by the comparator, and the rows are then sorted by those ranks as numbers.
import { withKeyName } from '../core/errors';
import type { SimpleKey, ValueOrder } from '../core/plan';
import { signOf } from '../core/sign';
import { allocate } from './memory';
import { mergeSort } from './merge-sort';
import { splitByNumber } from './numbers';
import type { SortState } from './state';

/** The indices of some values, in an order that is close to the true one. */
export type Guess = (values: unknown[]) => Uint32Array;

/** Sorts a run with the key's comparator, and splits it where the values differ. */
export function splitByRank(
  state: SortState,
  key: SimpleKey,
  start: number,
  end: number,
  guess?: Guess,
): void {
  const { numberAt } = state;
  const values = distinctValues(state, start, end);
  try {
    const ranks = guess ? ranksFromGuess(values, key.order, guess) : ranksOf(values, key.order);
    for (let at = start; at < end; at++) numberAt[at] = key.direction * ranks[numberAt[at]];
  } catch (error) {
    throw withKeyName(error, key.name);
  }
  splitByNumber(state, start, end);
}

/** A `Map` holds only so many entries, and a large one is slow. */
const MAX_REMEMBERED = 100_000;

// The first part of a run is a sample. If nearly all its values differ, looking for repeats does
// not pay.
const TRIAL_SHARE = 1 / 16;
const MIN_TRIAL = 64;
const NEARLY_ALL = 0.97;

/** A `Map` treats -0 as 0, but the user's comparator may not. */
const NEGATIVE_ZERO = {};

/**
 * The run's values, most repeats left out. Each place's number becomes the index of its value.
 * Looking for repeats costs a fifth of a sort, so it stops if the trial finds few.
 */
function distinctValues(state: SortState, start: number, end: number): unknown[] {
  const { rowAt, numberAt, valueByRow } = state;
  const values: unknown[] = [];
  const indices = new Map<unknown, number>();
  const trialSize = Math.max(MIN_TRIAL, Math.floor((end - start) * TRIAL_SHARE));
  let at = start;
  for (; at < end && indices.size < MAX_REMEMBERED; at++) {
    if (at - start === trialSize && values.length > trialSize * NEARLY_ALL) break;
    const value = valueByRow[rowAt[at]];
    const identity = Object.is(value, -0) ? NEGATIVE_ZERO : value;
    let index = indices.get(identity);
    if (index === undefined) {
      index = values.push(value) - 1;
      indices.set(identity, index);
    }
    numberAt[at] = index;
  }
  for (; at < end; at++) numberAt[at] = values.push(valueByRow[rowAt[at]]) - 1;
  return values;
}

/** For each value, how many come before it. Values that tie have the same rank. */
function ranksOf(values: unknown[], order: ValueOrder): Uint32Array {
  const compare = order.custom ?? order.compare;
  // A value without an order must throw, even if all the rows have that same value.
  if (values.length === 1) signOf(compare(values[0], values[0]));
  const sorted = mergeSort(values, compare);
  const ranks = allocate(Uint32Array, values.length);
  for (let at = 1; at < sorted.length; at++) {
    const ties = signOf(compare(values[sorted[at - 1]], values[sorted[at]])) === 0;
    ranks[sorted[at]] = ties ? ranks[sorted[at - 1]] : at;
  }
  return ranks;
}

/**
 * Like `ranksOf`, but sorts approximately first, so that it needs far fewer calls of the
 * comparator.
 */
function ranksFromGuess(values: unknown[], order: ValueOrder, guess: Guess): Uint32Array {
  const indices = guess(values);
  const nearlySorted = values.map((_, at) => values[indices[at]]);
  const ranks = allocate(Uint32Array, values.length);
  ranksOf(nearlySorted, order).forEach((rank, at) => (ranks[indices[at]] = rank));
  return ranks;
}
