import { AbstractCollection } from '../../base/abstract-collection.js';
import { collectItems } from '../../base/item-format.js';
import { specialize } from '../../base/specialize.js';
import { checkCount, checkFunction, checkLimit, checkNotEmpty, checkOneItem } from '../../core/checks.js';
import { MAX_LENGTH } from '../../core/limits.js';
import type { Spellings } from '../../core/misspelt-options.js';
import { collect, NO_ITEMS } from '../../core/native-array.js';
import { reverseOrder } from '../../core/order.js';
import { CONTENTS } from '../../core/protocol.js';
import { checkSameRevision } from '../../core/revision.js';
import { sameValueZero } from '../../core/values.js';
import type { Container, ItemIterator } from '../../interfaces/container.js';
import type { PriorityQueueOptions } from '../../interfaces/options.js';
import { Heap } from '../../structures/heaps/heap.js';
import { arrivalOrder, type ItemHeap } from '../../structures/heaps/item-heap.js';
import { PriorityHeap } from '../../structures/heaps/priority-heap.js';
import { StableHeap } from '../../structures/heaps/stable-heap.js';
import { comparatorOf, countUpTo, heapFlag } from '../arguments.js';
import { HeapIterator } from './heap-iterator.js';

/**
 * A heap that gives out its least item first: by a comparator or, faster, by a number `priority`. With
 * `descending` it is a max heap. For priorities that come with the item, use {@link MinQueue}; for those that change,
 * {@link KeyedPriorityQueue}.
 *
 * It iterates without changing: in no set order, or in the order of arrival if it is stable, so that stored JSON breaks
 * ties as the queue did. An iterator throws {@link ConcurrentModificationError} after a change. A method that compares
 * throws a `TypeError` if the items have no natural order or the function is no {@link Comparator}, and adding an
 * item for which that gives NaN is one too. If a callback throws, the queue is left as it was.
 *
 * @example
 * ```ts
 * const jobs = new PriorityQueue([{ due: 9 }], { priority: (job) => job.due });
 * jobs.enqueue({ due: 2 });
 * jobs.dequeue(); // => { due: 2 }
 * ```
 * @category Containers
 */
export class PriorityQueue<T> extends AbstractCollection<T> implements Container<T> {
  private heap: ItemHeap<T>;

  /**
   * Creates a queue with a copy of `items`. O(n).
   *
   * @throws `TypeError` if `items` is not iterable, or an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(items: Iterable<T> = [], options?: PriorityQueueOptions<T>) {
    super();
    this.heap = heapFor(options);
    this.heap.pushAll('constructor', collect('constructor', items));
  }

  len(): number {
    return this.heap.size;
  }

  /** Returns an iterator over the items. O(1) a step, after O(n log n) if the queue is stable. */
  values(): ItemIterator<T> {
    return new HeapIterator(this.heap);
  }

  /**
   * Adds one item. O(log n).
   *
   * @throws `TypeError` unless given exactly one item: its priority comes from the options.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  enqueue(item: T): void {
    checkOneItem('enqueue', arguments.length, 'enqueueAll (priority comes from the options)');
    this.heap.push('enqueue', item);
  }

  /**
   * Adds all of `items` or, if anything throws, none. O(k log n).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  enqueueAll(items: Iterable<T>): void {
    this.heap.pushAll('enqueueAll', collectItems('enqueueAll', items));
  }

  /**
   * Removes and returns the least item. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  dequeue(): T {
    checkNotEmpty('dequeue', this.len());
    return this.heap.remove('dequeue', 0);
  }

  /**
   * Removes and returns the `count` least items in order, or all if there are fewer, as a native array. O(count log n).
   *
   * @throws `RangeError` if `count` is negative or fractional, and `TypeError` if it is not a number.
   */
  dequeueUpTo(count: number): T[] {
    return this.heap.removeLeast('dequeueUpTo', countUpTo(count, this.heap.size));
  }

  /**
   * Returns the least item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peek(): T {
    checkNotEmpty('peek', this.len());
    return this.heap.itemAt(0);
  }

  /**
   * Removes and returns the least item, and adds `item`, in one step. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  replaceTop(item: T): T {
    checkNotEmpty('replaceTop', this.len());
    return this.heap.replaceTop('replaceTop', item);
  }

  /**
   * Removes that very item, never one that only ties with it, and returns whether it was there. Equality is as in a
   * `Set`. If a stable queue holds it twice, the earlier goes. O(n).
   */
  delete(item: T): boolean {
    const { heap } = this;
    let found = -1;
    let earliest = Infinity;
    for (let index = 0; index < heap.size && earliest >= 0; index++) {
      if (!sameValueZero(heap.itemAt(index), item)) continue;
      // Without an order of arrival, the first that is found will do.
      const arrival = heap.arrivalAt(index) ?? -1;
      if (arrival < earliest) [found, earliest] = [index, arrival];
    }
    if (found >= 0) heap.remove('delete', found);
    return found >= 0;
  }

  /**
   * Removes, **in place**, the items that `keep` rejects. It sees them in the order of iteration. O(n), and
   * O(n log n) if the queue is stable.
   *
   * @throws {@link ConcurrentModificationError} if `keep` changes the queue.
   */
  filter(keep: (item: T, index: number) => unknown): void {
    checkFunction('filter', 'keep', keep);
    const { heap } = this;
    const { revision } = heap;
    const order = arrivalOrder(heap);
    const kept: number[] = [];
    for (let step = 0; step < heap.size; step++) {
      const index = order?.[step] ?? step;
      if (keep(heap.itemAt(index), step)) kept.push(index);
      checkSameRevision('filter', revision, heap.revision);
    }
    if (kept.length < heap.size) heap.retain('filter', kept);
  }

  /** Returns how many items fit without reallocating. O(1). */
  cap(): number {
    return this.heap.capacity;
  }

  /**
   * Makes `cap()` at least `capacity`. At or below `cap()` it does nothing. O(capacity).
   *
   * @throws `RangeError` if `capacity` is fractional, and `TypeError` if it is not a number.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  reserve(capacity: number): void {
    checkCount('reserve', 'capacity', capacity, -Infinity);
    checkLimit('reserve', capacity, MAX_LENGTH);
    if (capacity > this.heap.capacity) this.heap.reallocate('reserve', capacity);
  }

  /** Releases the spare memory, so that `cap() === len()`. Nothing shrinks by itself. O(n). */
  shrink(): void {
    if (this.heap.capacity > this.heap.size) this.heap.reallocate('shrink', this.heap.size);
  }

  /** Removes all items and keeps the capacity. O(capacity). */
  removeAll(): void {
    this.heap.retain('removeAll', NO_ITEMS);
  }

  /** Removes all items and releases the memory. O(1). */
  clear(): void {
    this.heap.clear();
  }

  /** Returns an independent shallow copy that gives out its items in the same order. O(n). */
  clone(): PriorityQueue<T> {
    const copy = new PriorityQueue<T>();
    copy.heap = this.heap.clone();
    return copy;
  }

  /** @internal */
  [CONTENTS](): T[] {
    return this.heap.clone().removeLeast('dequeue', this.heap.size);
  }
}

specialize(PriorityQueue);

const SPELLINGS: Spellings = {
  compare: 'compare',
  key: 'priority',
  reverse: 'descending: true',
};

function heapFor<T>(options: PriorityQueueOptions<T> | undefined): ItemHeap<T> {
  const order = comparatorOf(options, SPELLINGS);
  const isStable = heapFlag(options, 'stable');
  const isDescending = heapFlag(options, 'descending');
  const compare = isDescending ? reverseOrder(order) : order;
  const priority = options?.priority;
  if (priority === undefined) return isStable ? new StableHeap(compare, 'lesser') : new Heap(compare);
  checkFunction('constructor', 'priority', priority);
  if (options?.compare !== undefined) throw new TypeError('constructor: give either compare or priority, not both');
  return new PriorityHeap(priority, isStable, isDescending ? -1 : 1);
}
