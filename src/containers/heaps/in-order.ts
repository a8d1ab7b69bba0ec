import { ClosingIterator } from '../../core/base-iterator.js';
import { failType } from '../../core/checks.js';
import { checkSameRevision } from '../../core/revision.js';
import { hasMethod } from '../../core/values.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { ItemIterator } from '../../interfaces/container.js';
import { ANY_FIRST, ComparatorHeap } from '../../structures/heaps/comparator-heap.js';
import type { NumberHeap } from '../../structures/heaps/number-heap.js';
import { HEAP_ACCESS, type HeapAccess } from './heap-access.js';
import type { KeyedPriorityQueue } from './keyed-priority-queue.js';
import type { MinQueue } from './min-queue.js';
import type { PriorityQueue } from './priority-queue.js';

/**
 * Reads a heap in order without changing it. An entry can be next only after its parent has been yielded. So a second
 * heap holds the indices of those candidates, and after k steps that heap has O(k) indices.
 */
class InOrderIterator<T> extends ClosingIterator<T> {
  private readonly revision: number;
  /** How many children an entry has: 4 in a `NumberHeap`, and 2 in a `ComparatorHeap`. */
  private readonly childCount: number;
  private readonly candidates: ComparatorHeap<number>;
  /** The index that was yielded last, or -1 before the first. Its children become candidates at the next step. */
  private last: number = -1;

  constructor(private readonly queue: HeapAccess<T>) {
    super();
    const { heap } = queue;
    this.revision = heap.revision;
    const isByNumber = 'priorities' in heap;
    this.childCount = isByNumber ? 4 : 2;
    const compare: Comparator<number> = isByNumber
      ? (i, j) => compareByPriority(heap, i, j)
      : (i, j) => heap.compareAt('inOrder', i, j);
    this.candidates = new ComparatorHeap(compare, ANY_FIRST);
  }

  next(): IteratorResult<T, undefined> {
    if (this.isDone) return { value: undefined, done: true };
    const { candidates, childCount, last } = this;
    const { heap } = this.queue;
    checkSameRevision('inOrder', this.revision, heap.revision);
    // If the comparator throws below, the iterator stays done, as a generator would.
    this.isDone = true;
    // At the first step, the only candidate is the root. At later steps, the children of `last` are added.
    const begin = last < 0 ? 0 : childCount * last + 1;
    const end = Math.min(last < 0 ? 1 : begin + childCount, heap.size);
    for (let index = begin; index < end; index++) candidates.add('inOrder', index);
    if (candidates.size === 0) return { value: undefined, done: true };
    this.last = candidates.items[0];
    candidates.remove('inOrder', 0);
    this.isDone = false;
    return { value: this.queue.itemAt(this.last), done: false };
  }
}

/** Compares the entries at two indices by priority and then, in a stable heap, by arrival. */
function compareByPriority({ priorities, arrivals }: NumberHeap<unknown>, i: number, j: number): number {
  if (priorities[i] !== priorities[j]) return priorities[i] < priorities[j] ? -1 : 1;
  return arrivals === undefined ? 0 : arrivals[i] - arrivals[j];
}

/**
 * Returns a lazy iterator over the items of a priority queue in priority order, starting with the item that `dequeue`
 * would return. It reads the items without removing them, and does not copy the queue. It works on a
 * {@link PriorityQueue}, a {@link MinQueue} or a {@link KeyedPriorityQueue}.
 *
 * @cost O(k log k) for the first k items, however long the queue is.
 * @example
 * ```ts
 * const jobs = new MinQueue([['ship', 9], ['plan', 1], ['test', 5]]);
 * const [first, second] = inOrder(jobs);
 * [first, second]; // => ['plan', 'test']
 * jobs.len(); // => 3
 * ```
 * @throws `TypeError` if `queue` is not one of those three queues.
 * @throws {@link ConcurrentModificationError} at the iterator's next step, if the queue has been edited.
 * @remarks Items that tie may come in a different order than `dequeue` would give, unless the queue was created with
 * `stable: true`.
 * @category Containers
 */
export function inOrder<T>(queue: PriorityQueue<T>): ItemIterator<T>;
/**
 * Yields the items of a {@link MinQueue}, without their priorities.
 *
 * @cost O(k log k) for the first k items.
 */
export function inOrder<T>(queue: MinQueue<T>): ItemIterator<T>;
/**
 * Yields the keys of a {@link KeyedPriorityQueue}, without their priorities.
 *
 * @cost O(k log k) for the first k items.
 */
export function inOrder<T>(queue: KeyedPriorityQueue<T>): ItemIterator<T>;
/**
 * Takes a queue that may be of any of the three classes.
 *
 * @cost O(k log k) for the first k items.
 */
export function inOrder<T>(queue: PriorityQueue<T> | MinQueue<T> | KeyedPriorityQueue<T>): ItemIterator<T>;
export function inOrder<T>(queue: PriorityQueue<T> | MinQueue<T> | KeyedPriorityQueue<T>): ItemIterator<T> {
  if (!hasMethod(queue, HEAP_ACCESS)) {
    failType('inOrder', 'queue', queue, 'a PriorityQueue, a MinQueue or a KeyedPriorityQueue');
  }
  return new InOrderIterator(queue[HEAP_ACCESS]());
}
