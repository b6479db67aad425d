import { checkIterable } from '../core/arguments';
import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import type { CompareFn, OrderFor, Unchecked } from '../core/types';
import { MergeHeap } from './merge-heap';

/**
 * Lazily merges sorted sources into one sorted sequence, holding one row of each in memory. In a
 * tie, the earlier source comes first. If you stop iterating early, the sources are closed.
 *
 * It compares rows in pairs, so use `rounded` instead of `epsilon` if many values are close
 * together.
 *
 * @throws {RangeError} If a source is not sorted.
 * @example
 * [...merge([[1, 4], [2, 3]])]; // => [1, 2, 3, 4]
 */
export function merge<T = Unchecked>(
  sources: Iterable<Iterable<T>>,
  order: OrderFor<T> = compare,
): Generator<T, void, undefined> {
  checkIterable('sources', sources);
  const list = [...sources];
  for (const source of list) checkIterable('A source', source);
  return mergeRows(list, toComparator<T>(order));
}

function* mergeRows<T>(sources: Iterable<T>[], order: CompareFn<T>): Generator<T, void, undefined> {
  const open: (Iterator<T> | undefined)[] = [];
  const next = (at: number): IteratorResult<T> => {
    const result = open[at]!.next();
    if (result.done) open[at] = undefined;
    return result;
  };
  let errors: unknown[] = [];
  try {
    for (const source of sources) open.push(source[Symbol.iterator]());
    const heap = new MergeHeap(
      open.map((_, at) => next(at)),
      order,
    );
    while (heap.least) {
      yield heap.least.row;
      heap.advance(next(heap.least.source));
    }
  } catch (error) {
    errors = [error];
  } finally {
    closeAll(open, errors);
  }
}

/** Closes every source, even if one fails to close, and then throws the first error of all. */
function closeAll(open: (Iterator<unknown> | undefined)[], errors: unknown[]): void {
  for (const source of open) {
    try {
      source?.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}
