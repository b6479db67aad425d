import { checkIterable } from '../core/arguments';
import { compare } from '../core/compare';
import { toComparator } from '../core/comparator';
import type { CompareFn, OrderFor, Unchecked } from '../core/types';
import { MergeHeap } from './merge-heap';

type Source<T> = AsyncIterable<T> | Iterable<T>;
type Open<T> = AsyncIterator<T> | Iterator<T> | undefined;

/**
 * Works like `merge`, for sources that may be asynchronous. It requests the first row of every
 * source at the same time. If a source fails, it waits for the others to close and then throws.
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
  return mergeRows(list, toComparator<T>(order));
}

async function* mergeRows<T>(
  sources: Source<T>[],
  order: CompareFn<T>,
): AsyncGenerator<T, void, undefined> {
  const open: Open<T>[] = [];
  const next = async (at: number): Promise<IteratorResult<T>> => {
    const result = await open[at]!.next();
    if (result.done) open[at] = undefined;
    return result;
  };
  let errors: unknown[] = [];
  try {
    for (const source of sources) {
      open.push(isAsync(source) ? source[asyncIterator()]() : source[Symbol.iterator]());
    }
    const heap = new MergeHeap(await Promise.all(open.map((_, at) => next(at))), order);
    while (heap.least) {
      yield heap.least.row;
      heap.advance(await next(heap.least.source));
    }
  } catch (error) {
    errors = [error];
  } finally {
    await closeTogether(open, errors);
  }
}

/** Hermes has no such symbol. There, Babel gives its async generators this string key instead. */
function asyncIterator(): typeof Symbol.asyncIterator {
  return Symbol.asyncIterator ?? '@@asyncIterator';
}

function isAsync<T>(source: Source<T>): source is AsyncIterable<T> {
  return asyncIterator() in Object(source);
}

/** Closes every source, even if one fails to close, and then throws the first error of all. */
async function closeTogether(open: Open<unknown>[], errors: unknown[]): Promise<void> {
  const closing = open.map(async (source) => source?.return?.());
  const failures = closing.map((closed) =>
    closed.then(
      () => [],
      (error: unknown) => [error],
    ),
  );
  errors.push(...(await Promise.all(failures)).flat());
  if (errors.length) throw errors[0];
}
