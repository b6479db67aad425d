import type { CompareFn } from '../core/types';
import { byRowThenPlace, type Entry, siftDown } from './heap';

/** The next row of each source of a merge, least first. The earlier source wins a tie. */
export class Heads<T> {
  private readonly heap: Entry<T>[];
  private readonly compare: CompareFn<Entry<T>>;

  constructor(
    firsts: IteratorResult<T>[],
    private readonly order: CompareFn<T>,
  ) {
    this.compare = byRowThenPlace(order);
    this.heap = firsts
      .flatMap(({ done, value }, at) => (done ? [] : [{ row: value, at }]))
      .sort(this.compare);
  }

  /** The least row, and the place of its source. */
  get least(): Entry<T> | undefined {
    return this.heap[0];
  }

  /** Replaces the least row with what its source gave next. */
  advance({ done, value }: IteratorResult<T>): void {
    const { heap } = this;
    const { row, at } = heap[0];
    if (!done && this.order(row, value) > 0) {
      throw new RangeError(`Source ${at} is out of order; sort every source by the merge's order`);
    }
    heap[0] = done ? heap.at(-1)! : { row: value, at };
    if (done) heap.pop();
    if (heap.length) siftDown(heap, this.compare);
  }
}
