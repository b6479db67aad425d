import { checkIterable } from '../../core/arguments';
import { compare } from '../../core/compare';
import { toComparator } from '../../core/comparator';
import { toPlan } from '../../core/declare';
import { isArray } from '../../core/default-order';
import { mustBe } from '../../core/errors';
import type { Plan } from '../../core/plan';
import type { OrderFor } from '../types';
import { refine } from './refine';
import { startSort } from './runs';

/** Up to this many rows, setting up columns costs more than it saves. */
const FEW_ROWS = 32;

/**
 * A stable sort into a new array: the result of the built-in one, faster, as each key is read once.
 * `undefined` goes where the order puts missing rows, and the ties of an `epsilon` key form the
 * same groups from any input order.
 */
export function toSorted<T>(rows: Iterable<T>, order: OrderFor<T> = compare): T[] {
  checkIterable('rows', rows);
  const plan = toPlan(order);
  const list: T[] = Array.isArray(rows) ? rows : [...rows];
  // The result's array holds each key's values in the meantime.
  const sorted = [...list];
  if (list.length <= FEW_ROWS && !list.includes(undefined as T) && !isTolerant(plan)) {
    return sorted.sort(toComparator(order));
  }
  const state = startSort(sorted);
  refine(state, plan, list);
  const { index } = state;
  for (let at = 0; at < index.length; at++) sorted[at] = list[index[at]];
  return sorted;
}

/** `toSorted`, in place. If a key throws, the array is as it was. */
export function sort<T>(array: T[], order?: OrderFor<T>): T[] {
  if (!isArray(array)) throw mustBe('array', 'an array', array);
  const sorted = toSorted(array.includes(undefined as T) ? array.filter(() => true) : array, order);
  for (let at = 0; at < sorted.length; at++) array[at] = sorted[at];
  for (let at = sorted.length; at < array.length; at++) delete array[at];
  return array;
}

function isTolerant({ keys }: Plan): boolean {
  return keys.some(({ nested, order }) => (nested ? isTolerant(nested) : order.tolerant));
}
