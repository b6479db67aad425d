import { checkIterable } from '../core/arguments';
import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import type { CompareFn, OrderFor, Unchecked } from '../core/types';
import { AsyncSource, isAsync } from './async-source';
import { MergeHeap } from './merge-heap';

/**
 * Works like `merge`, for sources that may be asynchronous. It requests the first row of every
 * source at the same time. If a source fails, it closes the others and then throws.
 *
 * @throws {RangeError} If a source is not sorted.
 * @example
 * async function* odd() {
 *   yield* [1, 3];
 * }
 * const merged = [];
 * for await (const n of mergeAsync([odd(), [2]])) merged.push(n);
 * merged; // => [1, 2, 3]
 */
export function mergeAsync<T = Unchecked>(
  sources: Iterable<AsyncIterable<T> | Iterable<T>>,
  order: OrderFor<T> = compare,
): AsyncGenerator<T, void, undefined> {
  checkIterable('sources', sources);
  const list = [...sources];
  for (const source of list) if (!isAsync(source)) checkIterable('A source', source);
  const rows = mergeRows(
    list.map((source) => new AsyncSource(source)),
    toComparator<T>(order),
  );
  void rows.next();
  return rows;
}

async function* mergeRows<T>(
  sources: AsyncSource<T>[],
  order: CompareFn<T>,
): AsyncGenerator<T, void, undefined> {
  let errors: unknown[] = [];
  try {
    // A generator that has not started skips its `finally`. So `mergeAsync` runs this one up to here.
    yield undefined as T;
    const heap = new MergeHeap(await Promise.all(sources.map((source) => source.next())), order);
    while (heap.least) {
      yield heap.least.row;
      heap.advance(await sources[heap.least.source].next());
    }
  } catch (error) {
    errors = [error];
  } finally {
    await closeTogether(sources, errors);
  }
}

/** Closes every source, even if one fails to close, and then throws the first error of all. */
async function closeTogether(sources: AsyncSource<unknown>[], errors: unknown[]): Promise<void> {
  const failures = sources.map((source) => {
    const failure = source.close().then(
      () => [],
      (error: unknown) => [error],
    );
    // A generator closes only after its next row, so waiting for it could hide an error for ever.
    return source.isWaiting ? [] : failure;
  });
  errors.push(...(await Promise.all(failures)).flat());
  if (errors.length) throw errors[0];
}
