import { checkIterable } from '../core/arguments';
import { nullsFirst, reversed } from '../core/chain';
import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import type { OrderFor } from '../core/types';

/** The first row of a stable sort, in one pass; `undefined` when there is none. */
export function min<T>(rows: Iterable<T>, order: OrderFor<T> = compare): T | undefined {
  checkIterable('rows', rows);
  const compareRows = toComparator<T>(order);
  let least: T | undefined;
  let isFirst = true;
  for (const row of rows) {
    if (isFirst || compareRows(row, least) < 0) least = row;
    isFirst = false;
  }
  return least;
}

/**
 * The greatest row, the first of equals; `undefined` when there is none. A missing row or value
 * never beats one that is there: `max(films, by('rating'))` is a rated film.
 */
export function max<T>(rows: Iterable<T>, order: OrderFor<T> = compare): T | undefined {
  return min(rows, reversed(nullsFirst(order)));
}
