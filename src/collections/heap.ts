import type { CompareFn } from '../core/types';

/** A row and a number that breaks its ties, which makes a heap stable. */
export interface Entry<T> {
  row: T;
  at: number;
}

export function byRowThenPlace<T>(order: CompareFn<T>): CompareFn<Entry<T>> {
  return (a, b) => order(a.row, b.row) || a.at - b.at;
}

/** Restores a binary heap, least first, whose root has changed. A sorted array is such a heap. */
export function siftDown<T>(heap: T[], compare: CompareFn<T>): void {
  const moved = heap[0];
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1], heap[child]) < 0) child++;
    if (compare(moved, heap[child]) < 0) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = moved;
}
