// `PriorityQueue` is built on one of two heaps, which its constructor chooses. With the `priority` option it uses a
// `NumberHeap`, which stores each item's priority and compares numbers. Otherwise it uses a `ComparatorHeap`.
//
// Both heaps put the least item first. For `descending`, the queue negates the priorities or reverses the comparator.
// The heaps grow by themselves, so the queue only records, in `heap.capacity`, the value that `cap()` returns.
import { AbstractContainer } from '../../base/abstract-container.js';
import { collectItems } from '../../base/item-format.js';
import { specialize } from '../../base/specialize.js';
import { checkCount, checkedFlag, checkFunction, checkLimit, checkNotEmpty, checkOneItem } from '../../core/checks.js';
import { collect } from '../../core/collect.js';
import { nextCapacity } from '../../core/growth.js';
import { CONTENTS } from '../../core/interop/jest.js';
import { MAX_LENGTH } from '../../core/limits.js';
import type { Spellings } from '../../core/misspelt-options.js';
import { checkSameRevision } from '../../core/revision.js';
import { emptyArray, mapped } from '../../core/v8/native-array.js';
import { sameValueZero } from '../../core/values.js';
import type { Container, ItemIterator } from '../../interfaces/container.js';
import type { PriorityQueueOptions } from '../../interfaces/options.js';
import { reverseOrder } from '../../order/reverse-order.js';
import { ANY_FIRST, ComparatorHeap, EARLIER_FIRST } from '../../structures/heaps/comparator-heap.js';
import { indicesByArrival } from '../../structures/heaps/heap.js';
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
 * A queue whose `dequeue` returns the least item, also known as a min heap. Items are ordered by the natural order, by
 * a `compare` function, or by a `priority` function that returns a number, which is faster than `compare`. With
 * `descending`, the queue returns the greatest item instead, and so is a max heap.
 *
 * Items that tie are dequeued in no particular order. With the option `stable: true`, the queue is **stable**, and
 * dequeues them first in, first out.
 *
 * To pass a priority along with each item, use {@link MinQueue}. For priorities that change, use
 * {@link KeyedPriorityQueue}.
 *
 * @example
 * ```ts
 * const jobs = new PriorityQueue([{ due: 9 }], { priority: (job) => job.due });
 * jobs.enqueue({ due: 2 });
 * jobs.dequeue(); // => { due: 2 }
 * ```
 * @remarks Iterating does not remove items, and does not visit them by priority; for that, use {@link inOrder}. The
 * order of iteration is unspecified, unless the queue is stable: it is then the order in which the items were enqueued.
 * `toJSON` uses the same order, so a stable queue that you rebuild from its JSON breaks ties as the original did. An
 * iterator throws {@link ConcurrentModificationError} if the queue has been edited.
 *
 * A method that compares items throws a `TypeError` if the items have no natural order, or if `compare` is not a valid
 * {@link Comparator}. Adding an item for which the comparator returns NaN also throws a `TypeError`. If a callback
 * throws, the queue is left unchanged.
 * @category Containers
 */
export class PriorityQueue<T> extends AbstractContainer<T> implements Container<T> {
  /** @private */
  heap: ComparatorHeap<T> | NumberHeap<T>;
  /** @internal */
  [PRIORITY]: ((item: T) => number) | undefined;
  /** @internal */
  [SIGN]: number;

  /**
   * Creates a queue that holds a copy of `items`.
   *
   * @cost O(n), or O(n log n) at worst with the `priority` option.
   * @throws `TypeError` if `items` is not iterable, an option is not valid, or you pass both `compare` and `priority`.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items.
   */
  constructor(items?: Iterable<T>, options?: PriorityQueueOptions<T>) {
    super();
    const compare = comparatorOf(CONSTRUCTOR, options, SPELLINGS);
    const isStable = checkedFlag(CONSTRUCTOR, 'stable', options?.stable);
    const isDescending = checkedFlag(CONSTRUCTOR, 'descending', options?.descending);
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

  /**
   * Returns an iterator over the items. The order is unspecified, or is the order of arrival if the queue is stable.
   *
   * @cost O(1) per step. A stable queue first sorts its items by arrival, which takes O(n log n).
   */
  values(): ItemIterator<T> {
    const { heap } = this;
    return new HeapIterator(heap, (index) => heap.items[index]);
  }

  /**
   * Adds one item.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const numbers = new PriorityQueue([30, 10, 20]);
   * numbers.enqueue(5);
   * numbers.peek(); // => 5
   * ```
   * @throws `TypeError` unless you pass exactly one item. The item's priority comes from the constructor's options, and
   * not from a second argument.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  enqueue(item: T): void {
    checkOneItem('enqueue', arguments.length, 'enqueueAll (priority comes from the options)');
    const { heap } = this;
    if (isNumberHeap(heap)) heap.add('enqueue', item, priorityOf('enqueue', this, item));
    else heap.add('enqueue', item);
    if (heap.size > heap.capacity) heap.capacity = nextCapacity('enqueue', heap.capacity, heap.size);
  }

  /**
   * Adds all of `items`. If the call throws, no item is added.
   *
   * @cost O(k log n) for k items.
   * @example
   * ```ts
   * const numbers = new PriorityQueue([30, 10, 20]);
   * numbers.enqueueAll([25, 5]);
   * numbers.dequeueUpTo(4); // => [5, 10, 20, 25]
   * ```
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  enqueueAll(items: Iterable<T>): void {
    addAll('enqueueAll', this, collectItems('enqueueAll', items));
  }

  /**
   * Removes and returns the least item, or the greatest if the queue is `descending`. It throws if the queue is empty.
   * To avoid the exception, test `isEmpty()` first, or pass the queue to the function {@link drain}.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const numbers = new PriorityQueue([30, 10, 20]);
   * numbers.dequeue(); // => 10
   * numbers.dequeue(); // => 20
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   */
  dequeue(): T {
    checkNotEmpty('dequeue', this.len());
    const top = this.heap.items[0];
    this.heap.remove('dequeue', 0);
    return top;
  }

  /**
   * Removes the next `count` items, and returns them as a native array, in the order in which `dequeue` would return
   * them. If the queue has fewer items, it removes them all.
   *
   * @cost O(count log n).
   * @example
   * ```ts
   * const numbers = new PriorityQueue([30, 10, 20]);
   * numbers.dequeueUpTo(2); // => [10, 20]
   * numbers.dequeueUpTo(2); // => [30]
   * ```
   * @throws `RangeError` if `count` is negative or fractional.
   * @throws `TypeError` if `count` is not a number.
   */
  dequeueUpTo(count: number): T[] {
    return removeLeast('dequeueUpTo', this.heap, countUpTo(count, this.heap.size));
  }

  /**
   * Returns the item that `dequeue` would return, without removing it.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const numbers = new PriorityQueue([30, 10, 20]);
   * numbers.peek(); // => 10
   * numbers.len(); // => 3
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peek(): T {
    checkNotEmpty('peek', this.len());
    return this.heap.items[0];
  }

  /**
   * Dequeues the next item and then enqueues `item`, in a single step. Returns the dequeued item.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const numbers = new PriorityQueue([10, 20]);
   * numbers.replaceTop(5); // => 10
   * numbers.peek(); // => 5
   * ```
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
   * Removes the given item, and returns whether it was present. A different item with the same priority is not removed.
   * Items are matched as in a native `Set`, so objects are matched by identity. If a stable queue holds `item` twice,
   * the earlier entry is removed.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const numbers = new PriorityQueue([30, 10, 20]);
   * numbers.delete(10); // => true
   * numbers.delete(99); // => false
   * numbers.peek(); // => 20
   * ```
   */
  delete(item: T): boolean {
    const { heap } = this;
    const index = indexOfEarliest(heap, item);
    if (index >= 0) heap.remove('delete', index);
    return index >= 0;
  }

  /**
   * Removes, **in place**, the items for which `keep` returns a falsy value. `keep` is called in the order of
   * iteration.
   *
   * @cost O(n), or O(n log n) if the queue is stable.
   * @example
   * ```ts
   * const numbers = new PriorityQueue([30, 10, 20]);
   * numbers.filter((number) => number > 10);
   * [...inOrder(numbers)]; // => [20, 30]
   * ```
   * @throws {@link ConcurrentModificationError} if `keep` changes the queue.
   */
  filter(keep: (item: T, index: number) => unknown): void {
    checkFunction('filter', 'keep', keep);
    const { heap } = this;
    const { revision } = heap;
    const byArrival = indicesByArrival(heap);
    const isKept = new Uint8Array(heap.size);
    for (let step = 0; step < heap.size; step++) {
      const index = byArrival?.[step] ?? step;
      if (keep(heap.items[index], step)) isKept[index] = 1;
      checkSameRevision('filter', revision, heap.revision);
    }
    const keptIndices = mapped(isKept, (_, index) => index).filter((index) => isKept[index]);
    if (keptIndices.length === heap.size) return;
    if (isNumberHeap(heap)) retain(heap, keptIndices);
    else heap.retain('filter', keptIndices);
  }

  /**
   * Returns the capacity: the number of items that fit before more memory must be allocated.
   *
   * @cost O(1).
   */
  cap(): number {
    return this.heap.capacity;
  }

  /**
   * Raises the capacity to at least `capacity`. It does nothing if the capacity is already that large.
   *
   * @cost O(capacity).
   * @throws `RangeError` if `capacity` is fractional.
   * @throws `TypeError` if `capacity` is not a number.
   * @throws {@link CapacityError} if `capacity` exceeds {@link MAX_LENGTH}.
   */
  reserve(capacity: number): void {
    // A negative capacity is allowed, and does nothing.
    checkCount('reserve', 'capacity', capacity, -Infinity);
    checkLimit('reserve', capacity, MAX_LENGTH);
    if (capacity <= this.heap.capacity) return;
    this.heap.reserve(capacity);
    this.heap.capacity = capacity;
  }

  /**
   * Releases the spare memory, so that `cap() === len()`. The capacity never shrinks by itself.
   *
   * @cost O(n).
   */
  shrink(): void {
    if (this.heap.capacity === this.heap.size) return;
    this.heap.shrink();
    this.heap.capacity = this.heap.size;
  }

  /**
   * Removes all items, and keeps the capacity for reuse. To release the memory too, use `clear`.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const numbers = new PriorityQueue([30, 10, 20]);
   * numbers.removeAll();
   * numbers.len(); // => 0
   * numbers.cap(); // => 3
   * ```
   */
  removeAll(): void {
    this.heap.truncate(0);
  }

  /**
   * Removes all items and releases the memory.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const numbers = new PriorityQueue([30, 10, 20]);
   * numbers.clear();
   * numbers.len(); // => 0
   * numbers.cap(); // => 0
   * ```
   */
  clear(): void {
    this.heap.clear();
    this.heap.capacity = 0;
  }

  /**
   * Returns an independent shallow copy that dequeues its items in the same order. Called on an instance of a subclass,
   * it returns the base class, `PriorityQueue`.
   *
   * @cost O(n).
   */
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
  const removed = emptyArray<T>();
  // A Vue effect may remove items between two steps, so the heap can run out early.
  while (removed.length < count && heap.size > 0) {
    removed.push(heap.items[0]);
    heap.remove(operation, 0);
  }
  return removed;
}
