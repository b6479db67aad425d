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
  const rows = mergeRows(list, toComparator<T>(order));
  rows.next();
  return rows;
}

function* mergeRows<T>(sources: Iterable<T>[], order: CompareFn<T>): Generator<T, void, undefined> {
  const progress = sources.map((source): Progress<T> => ({ source, isDone: false }));
  let errors: unknown[] = [];
  try {
    // A generator that has not started skips its `finally`. So `merge` runs this one up to here.
    yield undefined as T;
    const heap = new MergeHeap(progress.map(nextOf), order);
    while (heap.least) {
      yield heap.least.row;
      heap.advance(nextOf(progress[heap.least.source]));
    }
  } catch (error) {
    errors = [error];
  } finally {
    closeAll(progress, errors);
  }
}

/** How far one source has been read. */
interface Progress<T> {
  readonly source: Iterable<T>;
  iterator?: Iterator<T>;
  isDone: boolean;
}

function iteratorOf<T>(progress: Progress<T>): Iterator<T> {
  return (progress.iterator ??= progress.source[Symbol.iterator]());
}

function nextOf<T>(progress: Progress<T>): IteratorResult<T> {
  const result = iteratorOf(progress).next();
  if (result.done) progress.isDone = true;
  return result;
}

/** Closes every source, even if one fails to close, and then throws the first error of all. */
function closeAll(progress: Progress<unknown>[], errors: unknown[]): void {
  for (const each of progress) {
    try {
      if (!each.isDone) iteratorOf(each).return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}
