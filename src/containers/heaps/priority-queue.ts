// `PriorityQueue` is built on one of two heaps, which its constructor chooses. With the `priority` option it uses a
// `NumberHeap`, which stores each item's priority and compares numbers. Otherwise it uses a `ComparatorHeap`.
//
// Both heaps put the least item first. For `descending`, the queue negates the priorities or reverses the comparator.
// The heaps grow by themselves, so the queue only records, in `heap.capacity`, the value that `cap()` returns.
import { AbstractCollection } from '../../base/abstract-collection.js';
import { collectItems } from '../../base/item-format.js';
import { specialize } from '../../base/specialize.js';
import { checkCount, checkFunction, checkLimit, checkNotEmpty, checkOneItem, flagOf } from '../../core/checks.js';
import { collect } from '../../core/collect.js';
import { nextCapacity } from '../../core/growth.js';
import { CONTENTS } from '../../core/interop/jest.js';
import { MAX_LENGTH } from '../../core/limits.js';
import type { Spellings } from '../../core/misspelt-options.js';
import { checkSameRevision } from '../../core/revision.js';
import { blankArray, mapped } from '../../core/v8/native-array.js';
import { sameValueZero } from '../../core/values.js';
import type { Container, ItemIterator } from '../../interfaces/container.js';
import type { PriorityQueueOptions } from '../../interfaces/options.js';
import { reverseOrder } from '../../order/natural-order.js';
import { ANY_FIRST, ComparatorHeap, EARLIER_FIRST } from '../../structures/heaps/comparator-heap.js';
import { arrivalOrder } from '../../structures/heaps/heap.js';
import { checkPriority, NumberHeap, replaceAt, retain } from '../../structures/heaps/number-heap.js';
import { comparatorOf, countUpTo, hasNoItems } from '../arguments.js';
import { HEAP_ACCESS, type HeapAccess } from './heap-access.js';
import { HeapIterator } from './heap-iterator.js';

/** The name of the constructor in error messages. */
const CONSTRUCTOR = 'PriorityQueue constructor';

/** The key of the field that holds the `priority` option. The field is set exactly when the heap is a `NumberHeap`. */
const PRIORITY: unique symbol = /* @__PURE__ */ Symbol();

/** The key of the field by which each priority is multiplied: -1 for a descending queue, and otherwise 1. */
const SIGN: unique symbol = /* @__PURE__ */ Symbol();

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
  /** @private */
  heap: ComparatorHeap<T> | NumberHeap<T>;
  /** @internal */
  [PRIORITY]: ((item: T) => number) | undefined;
  /** @internal */
  [SIGN]: number;

  /**
   * Creates a queue with a copy of `items`. O(n).
   *
   * @throws `TypeError` if `items` is not iterable, or an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(items?: Iterable<T>, options?: PriorityQueueOptions<T>) {
    super();
    const compare = comparatorOf(CONSTRUCTOR, options, SPELLINGS);
    const isStable = flagOf(CONSTRUCTOR, 'stable', options?.stable);
    const isDescending = flagOf(CONSTRUCTOR, 'descending', options?.descending);
    const priority = options?.priority;
    this[PRIORITY] = priority;
    this[SIGN] = isDescending ? -1 : 1;
    if (priority === undefined) {
      this.heap = new ComparatorHeap(
        isDescending ? reverseOrder(compare) : compare,
        isStable ? EARLIER_FIRST : ANY_FIRST,
      );
    } else {
      checkFunction(CONSTRUCTOR, 'priority', priority);
      if (options?.compare !== undefined) {
        throw new TypeError(`${CONSTRUCTOR}: give either compare or priority, not both`);
      }
      this.heap = new NumberHeap(isStable);
    }
    if (!hasNoItems(items)) addAll(CONSTRUCTOR, this, collect(CONSTRUCTOR, items));
  }

  len(): number {
    return this.heap.size;
  }

  /** Returns an iterator over the items. O(1) a step, after O(n log n) if the queue is stable. */
  values(): ItemIterator<T> {
    const { heap } = this;
    return new HeapIterator(heap, (index) => heap.items[index]);
  }

  /**
   * Adds one item. O(log n).
   *
   * @throws `TypeError` unless given exactly one item: its priority comes from the options.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  enqueue(item: T): void {
    checkOneItem('enqueue', arguments.length, 'enqueueAll (priority comes from the options)');
    const { heap } = this;
    if (isNumberHeap(heap)) heap.add('enqueue', item, priorityOf('enqueue', this, item));
    else heap.add('enqueue', item);
    if (heap.size > heap.capacity) heap.capacity = nextCapacity('enqueue', heap.capacity, heap.size);
  }

  /**
   * Adds all of `items` or, if anything throws, none. O(k log n).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  enqueueAll(items: Iterable<T>): void {
    addAll('enqueueAll', this, collectItems('enqueueAll', items));
  }

  /**
   * Removes and returns the least item. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  dequeue(): T {
    checkNotEmpty('dequeue', this.len());
    const top = this.heap.items[0];
    this.heap.remove('dequeue', 0);
    return top;
  }

  /**
   * Removes and returns the `count` least items in order, or all if there are fewer, as a native array. O(count log n).
   *
   * @throws `RangeError` if `count` is negative or fractional, and `TypeError` if it is not a number.
   */
  dequeueUpTo(count: number): T[] {
    return removeLeast('dequeueUpTo', this.heap, countUpTo(count, this.heap.size));
  }

  /**
   * Returns the least item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peek(): T {
    checkNotEmpty('peek', this.len());
    return this.heap.items[0];
  }

  /**
   * Removes and returns the least item, and adds `item`, in one step. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  replaceTop(item: T): T {
    checkNotEmpty('replaceTop', this.len());
    const { heap } = this;
    const top = heap.items[0];
    if (isNumberHeap(heap)) replaceAt(heap, 0, item, priorityOf('replaceTop', this, item));
    else heap.replaceTop('replaceTop', item);
    return top;
  }

  /**
   * Removes that very item, never one that only ties with it, and returns whether it was there. Equality is as in a
   * `Set`. If a stable queue holds it twice, the earlier goes. O(n).
   */
  delete(item: T): boolean {
    const { heap } = this;
    const index = indexOfEarliest(heap, item);
    if (index >= 0) heap.remove('delete', index);
    return index >= 0;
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
    const indicesByArrival = arrivalOrder(heap);
    const isKept = new Uint8Array(heap.size);
    for (let step = 0; step < heap.size; step++) {
      const index = indicesByArrival?.[step] ?? step;
      if (keep(heap.items[index], step)) isKept[index] = 1;
      checkSameRevision('filter', revision, heap.revision);
    }
    const keptIndices = mapped(isKept, (_, index) => index).filter((index) => isKept[index]);
    if (keptIndices.length === heap.size) return;
    if (isNumberHeap(heap)) retain(heap, keptIndices);
    else heap.retain('filter', keptIndices);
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
    // A negative capacity is allowed, and does nothing.
    checkCount('reserve', 'capacity', capacity, -Infinity);
    checkLimit('reserve', capacity, MAX_LENGTH);
    if (capacity <= this.heap.capacity) return;
    this.heap.reserve(capacity);
    this.heap.capacity = capacity;
  }

  /** Releases the spare memory, so that `cap() === len()`. Nothing shrinks by itself. O(n). */
  shrink(): void {
    if (this.heap.capacity === this.heap.size) return;
    this.heap.shrink();
    this.heap.capacity = this.heap.size;
  }

  /** Removes all items and keeps the capacity. O(n). */
  removeAll(): void {
    this.heap.truncate(0);
  }

  /** Removes all items and releases the memory. O(1). */
  clear(): void {
    this.heap.clear();
    this.heap.capacity = 0;
  }

  /** Returns an independent shallow copy that gives out its items in the same order. O(n). */
  clone(): PriorityQueue<T> {
    const copy = new PriorityQueue<T>();
    copy.heap = this.heap.clone();
    copy[PRIORITY] = this[PRIORITY];
    copy[SIGN] = this[SIGN];
    copy.heap.capacity = this.heap.size;
    return copy;
  }

  /** @internal */
  [HEAP_ACCESS](): HeapAccess<T> {
    const { heap } = this;
    return { heap, itemAt: (index) => heap.items[index] };
  }

  /** @internal */
  [CONTENTS](): T[] {
    return removeLeast('dequeue', this.heap.clone(), this.heap.size);
  }
}

specialize(PriorityQueue);

/** The valid options, and what an error suggests when the caller uses another library's name for an option. */
const SPELLINGS: Spellings = {
  own: ['compare', 'priority', 'stable', 'descending'],
  compare: 'compare',
  key: 'priority',
  reverse: 'descending: true',
};

function isNumberHeap<T>(heap: ComparatorHeap<T> | NumberHeap<T>): heap is NumberHeap<T> {
  return 'priorities' in heap;
}

/** The index of `item` in `heap`, or -1. If a stable heap holds `item` twice, the earlier arrival is chosen. */
function indexOfEarliest<T>(heap: ComparatorHeap<T> | NumberHeap<T>, item: T): number {
  let found = -1;
  for (let index = 0; index < heap.size; index++) {
    if (!sameValueZero(heap.items[index], item)) continue;
    const { arrivals } = heap;
    if (arrivals === undefined) return index;
    if (found < 0 || arrivals[index] < arrivals[found]) found = index;
  }
  return found;
}

/**
 * Calls the `priority` option on `item`, and returns the number to store in the heap. It throws if the callback has
 * changed the queue, or has not returned a valid priority.
 */
function priorityOf<T>(operation: string, queue: PriorityQueue<T>, item: T): number {
  const getPriority = queue[PRIORITY] as (item: T) => number;
  const { revision } = queue.heap;
  const priority = getPriority(item);
  checkSameRevision(operation, revision, queue.heap.revision);
  checkPriority(operation, priority);
  return queue[SIGN] * priority;
}

/** Adds all of `items` or, if anything throws, none of them. It also updates the recorded capacity. */
function addAll<T>(operation: string, queue: PriorityQueue<T>, items: T[]): void {
  const heap = queue.heap;
  const needed = heap.size + items.length;
  checkLimit(operation, needed, MAX_LENGTH);
  // A comparator heap is rebuilt when the batch is larger than the heap, and it then has no spare slots.
  const isRebuilt = !isNumberHeap(heap) && items.length > heap.size;
  if (isNumberHeap(heap)) {
    // All priorities are computed first, so that an exception leaves the queue unchanged.
    const priorities = mapped(items, (item) => priorityOf(operation, queue, item));
    items.forEach((item, index) => heap.add(operation, item, priorities[index]));
  } else {
    heap.addAll(operation, items);
  }
  if (needed > heap.capacity) heap.capacity = isRebuilt ? needed : nextCapacity(operation, heap.capacity, needed);
}

/** Removes the `count` least items, and returns them in order. The heap must hold at least `count` items. */
function removeLeast<T>(operation: string, heap: ComparatorHeap<T> | NumberHeap<T>, count: number): T[] {
  if (!isNumberHeap(heap)) return heap.removeLeast(operation, count);
  return mapped(blankArray(count), () => {
    const top = heap.items[0];
    heap.remove(operation, 0);
    return top;
  });
}
