import { planOf, usesEpsilon } from '../core/plan';
import type { CompareFn } from '../core/types';

/** The next row of one source of a merge. */
interface Head<T> {
  readonly row: T;
  /** The source's place in the list of sources. */
  readonly source: number;
}

/**
 * Holds the next row of each source, and gives the smallest. In a tie, the earlier source comes
 * first.
 */
export class MergeHeap<T> {
  /** A binary heap: the head at `n` comes before its children, at `2n + 1` and `2n + 2`. */
  private readonly heap: Head<T>[];

  constructor(
    firsts: IteratorResult<T>[],
    private readonly order: CompareFn<T>,
  ) {
    const heads = firsts.flatMap(({ done, value }, source) => (done ? [] : { row: value, source }));
    // A sorted array is a heap.
    this.heap = heads.sort((a, b) => this.compare(a, b));
  }

  get least(): Head<T> | undefined {
    return this.heap[0];
  }

  /** Replaces the smallest row with the next row from the same source. */
  advance({ done, value }: IteratorResult<T>): void {
    const { row, source } = this.heap[0];
    if (done) {
      const last = this.heap.pop()!;
      if (this.heap.length > 0) this.replaceLeast(last);
    } else if (this.order(row, value) > 0) {
      throw new RangeError(`Source ${source} is out of order; ${adviceFor(this.order)}`);
    } else {
      this.replaceLeast({ row: value, source });
    }
  }

  /** Moves a head down from the top, past every child that comes before it. */
  private replaceLeast(head: Head<T>): void {
    const { heap } = this;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && this.compare(heap[child + 1], heap[child]) < 0) child++;
      if (this.compare(head, heap[child]) < 0) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = head;
  }

  private compare(a: Head<T>, b: Head<T>): number {
    return this.order(a.row, b.row) || a.source - b.source;
  }
}

/** With a tolerance, even the result of `toSorted` can have two neighbours out of order. */
function adviceFor(order: unknown): string {
  const advice = "sort every source by the merge's order";
  return planOf(order)?.keys.some(usesEpsilon)
    ? `${advice}. If they are sorted already, the cause is the tolerance of epsilon, whose ties are not transitive; use rounded instead`
    : advice;
}
