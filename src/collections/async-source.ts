// One source of `mergeAsync`: how to read it, and how to close it at any point.

export type Source<T> = AsyncIterable<T> | Iterable<T>;

/** Hermes has no such symbol. There, Babel gives its async generators this string key instead. */
function asyncIterator(): typeof Symbol.asyncIterator {
  return Symbol.asyncIterator ?? '@@asyncIterator';
}

export function isAsync<T>(source: Source<T>): source is AsyncIterable<T> {
  return asyncIterator() in Object(source);
}

export class AsyncSource<T> {
  private iterator: AsyncIterator<T> | Iterator<T> | undefined;
  private isDone = false;
  /** A row was asked for, and has not arrived. It may never do so. */
  isWaiting = false;

  constructor(private readonly source: Source<T>) {}

  async next(): Promise<IteratorResult<T>> {
    this.isWaiting = true;
    try {
      const result = await this.open().next();
      if (result.done) this.isDone = true;
      return result;
    } finally {
      this.isWaiting = false;
    }
  }

  async close(): Promise<void> {
    if (this.isDone) return;
    // The iterator of a Node stream only closes it between two rows.
    if ((!this.iterator || this.isWaiting) && isNodeStream(this.source)) this.source.destroy();
    else await this.open().return?.();
  }

  private open(): AsyncIterator<T> | Iterator<T> {
    const { source } = this;
    this.iterator ??= isAsync(source) ? source[asyncIterator()]() : source[Symbol.iterator]();
    return this.iterator;
  }
}

function isNodeStream(source: unknown): source is { destroy(): void } {
  const { pipe, destroy } = Object(source);
  return typeof pipe === 'function' && typeof destroy === 'function';
}
