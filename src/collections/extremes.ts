import { checkIterable } from '../core/arguments';
import { nullsFirst, reversed } from '../core/chain';
import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import type { OrderFor, Unchecked } from '../core/types';
import { levelsOf, minWithTolerance } from './tolerance';

/**
 * Returns the row that `toSorted` would put first, in one pass. It returns `undefined` if there
 * are no rows.
 *
 * @example
 * min(['pear', 'fig'], by('length')); // => 'fig'
 */
export function min<T = Unchecked>(rows: Iterable<T>, order: OrderFor<T> = compare): T | undefined {
  checkIterable('rows', rows);
  const comparator = toComparator<T>(order);
  const levels = levelsOf(comparator);
  if (levels) return minWithTolerance(rows, levels);

  let least: T | undefined;
  let isFirst = true;
  for (const row of rows) {
    if (isFirst || comparator(row, least) < 0) least = row;
    isFirst = false;
  }
  return least;
}

/**
 * Returns the greatest row, or the first of them if several tie. It returns `undefined` if there
 * are no rows. Missing rows and values count as the smallest here.
 *
 * @example
 * max([{ rating: null }, { rating: 7 }], by('rating')); // => { rating: 7 }
 */
export function max<T = Unchecked>(rows: Iterable<T>, order: OrderFor<T> = compare): T | undefined {
  return min(rows, reversed(nullsFirst(order)));
}
