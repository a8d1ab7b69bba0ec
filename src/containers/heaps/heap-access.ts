// How `inOrder` reaches the private heap of a priority queue, without importing the three queue classes at run time.
import type { ComparatorHeap } from '../../structures/heaps/comparator-heap.js';
import type { NumberHeap } from '../../structures/heaps/number-heap.js';

/** The key of a method that each of the three priority queues has. The method returns a {@link HeapAccess}. */
export const HEAP_ACCESS: unique symbol = /* @__PURE__ */ Symbol.for('slicekit.heapAccess');

/** What `inOrder` needs in order to read a priority queue. */
export interface HeapAccess<T> {
  readonly heap: ComparatorHeap<T> | NumberHeap<unknown>;
  /** What `dequeue` would return for the entry at `index` in the heap. */
  itemAt(index: number): T;
}
