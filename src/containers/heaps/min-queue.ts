import { REMOVE_FLAGGED } from '../../access/protocol.js';
import { AbstractContainer } from '../../base/abstract-container.js';
import { specialize } from '../../base/specialize.js';
import { checkCount, checkedFlag, checkLimit, checkNotEmpty } from '../../core/checks.js';
import { CONTENTS } from '../../core/interop/jest.js';
import { MAX_LENGTH } from '../../core/limits.js';
import type { Spellings } from '../../core/misspelt-options.js';
import type { Container, ItemIterator } from '../../interfaces/container.js';
import type { ArrayOptions, PriorityQueueOptions } from '../../interfaces/options.js';
import { unflaggedIndices } from '../../structures/heaps/heap.js';
import { checkPriority, NumberHeap, retain } from '../../structures/heaps/number-heap.js';
import { checkConstructorOptions, collectPairs, hasNoItems } from '../arguments.js';
import { HEAP_ACCESS, type HeapAccess } from './heap-access.js';
import { HeapIterator } from './heap-iterator.js';

/** The name of the constructor in error messages. */
const CONSTRUCTOR = 'MinQueue constructor';

/**
 * A priority queue in which you pass a numeric priority along with each item, as graph searches usually do. `dequeue`
 * returns the item with the least priority. The same item may be enqueued several times. For a max heap, negate the
 * priorities.
 *
 * Items with equal priorities are dequeued in no particular order. With the option `stable: true`, the queue is
 * **stable**, and dequeues them first in, first out.
 *
 * @example
 * ```ts
 * const frontier = new MinQueue<string>();
 * frontier.enqueue('far', 9);
 * frontier.enqueue('near', 2);
 * frontier.peekPriority(); // => 2
 * frontier.dequeue(); // => 'near'
 * ```
 * @remarks The queue is a {@link Container} of `[item, priority]` pairs. The order of iteration is unspecified, unless
 * the queue is stable: it is then the order in which the items were enqueued. An iterator throws
 * {@link ConcurrentModificationError} if the queue has been edited.
 * @category Containers
 */
export class MinQueue<T> extends AbstractContainer<[T, number]> implements Container<[T, number]> {
  private heap: NumberHeap<T>;

  /**
   * Creates a queue from `[item, priority]` pairs.
   *
   * @cost O(n log n).
   * @param options - With `stable`, items of equal priority are dequeued in the order in which they were enqueued.
   * `capacity` is the number of items for which to allocate memory at the start.
   * @throws `TypeError` if `entries` is not an iterable of pairs, or a priority is NaN or is not a number.
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items.
   */
  constructor(
    entries?: Iterable<readonly [T, number]>,
    options?: Pick<PriorityQueueOptions<T>, 'stable'> & Pick<ArrayOptions<T>, 'capacity'>,
  ) {
    super();
    checkConstructorOptions(CONSTRUCTOR, options, SPELLINGS);
    this.heap = new NumberHeap(checkedFlag(CONSTRUCTOR, 'stable', options?.stable));
    const capacity = options?.capacity;
    if (capacity !== undefined) {
      checkCount(CONSTRUCTOR, 'capacity', capacity);
      checkLimit(CONSTRUCTOR, capacity, MAX_LENGTH);
      this.heap.reserve(capacity);
    }
    if (hasNoItems(entries)) return;
    const { keys: items, values: priorities } = collectPairs(CONSTRUCTOR, entries);
    for (let i = 0; i < items.length; i++) add(CONSTRUCTOR, this.heap, items[i], priorities[i]);
  }

  len(): number {
    return this.heap.size;
  }

  /**
   * Returns an iterator of `[item, priority]` pairs. The order is unspecified, or is the order of arrival if the queue
   * is stable.
   *
   * @cost O(1) per step. A stable queue first sorts its items by arrival, which takes O(n log n).
   */
  values(): ItemIterator<[T, number]> {
    const { heap } = this;
    return new HeapIterator(heap, (index): [T, number] => [heap.items[index], heap.priorities[index]]);
  }

  /**
   * Adds `item` with the given `priority`.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const frontier = new MinQueue<string>();
   * frontier.enqueue('far', 9);
   * frontier.enqueue('near', 2);
   * frontier.peek(); // => 'near'
   * ```
   * @throws `TypeError` if `priority` is NaN or is not a number.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  enqueue(item: T, priority: number): void {
    add('enqueue', this.heap, item, priority);
  }

  /**
   * Removes the item with the least priority and returns it. It throws if the queue is empty. To avoid the exception,
   * test `isEmpty()` first, or pass the queue to the function {@link drain}.
   *
   * @cost O(log n).
   * @example
   * ```ts
   * const frontier = new MinQueue([['far', 9], ['near', 2]]);
   * frontier.dequeue(); // => 'near'
   * frontier.dequeue(); // => 'far'
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   */
  dequeue(): T {
    checkNotEmpty('dequeue', this.heap.size);
    const top = this.heap.items[0];
    this.heap.remove('dequeue', 0);
    return top;
  }

  /**
   * Returns the item with the least priority, without removing it.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const frontier = new MinQueue([['far', 9], ['near', 2]]);
   * frontier.peek(); // => 'near'
   * frontier.len(); // => 2
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peek(): T {
    checkNotEmpty('peek', this.heap.size);
    return this.heap.items[0];
  }

  /**
   * Returns the least priority, which is the priority of the item that `peek` returns.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const frontier = new MinQueue([['far', 9], ['near', 2]]);
   * frontier.peekPriority(); // => 2
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peekPriority(): number {
    checkNotEmpty('peekPriority', this.heap.size);
    return this.heap.priorities[0];
  }

  /**
   * Removes all items, and keeps the memory for reuse, for example in the next search.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const frontier = new MinQueue([['far', 9], ['near', 2]]);
   * frontier.removeAll();
   * frontier.len(); // => 0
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
   * const frontier = new MinQueue([['far', 9], ['near', 2]]);
   * frontier.clear();
   * frontier.len(); // => 0
   * ```
   */
  clear(): void {
    this.heap.clear();
  }

  /**
   * Returns an independent shallow copy that dequeues its items in the same order. Called on an instance of a subclass,
   * it returns the base class, `MinQueue`.
   *
   * @cost O(n).
   */
  clone(): MinQueue<T> {
    const copy = new MinQueue<T>();
    copy.heap = this.heap.clone();
    return copy;
  }

  /** @internal */
  [REMOVE_FLAGGED](flags: Uint8Array): void {
    retain(this.heap, unflaggedIndices(this.heap, flags));
  }

  /** @internal */
  [HEAP_ACCESS](): HeapAccess<T> {
    const { heap } = this;
    return { heap, itemAt: (index) => heap.items[index] };
  }

  /** @internal */
  [CONTENTS](): [T, number][] {
    // Only emptying a copy shows the order in which tied items would leave.
    const heap = this.heap.clone();
    const entries: [T, number][] = [];
    while (heap.size > 0) {
      entries.push([heap.items[0], heap.priorities[0]]);
      heap.remove('dequeue', 0);
    }
    return entries;
  }
}

specialize(MinQueue);

const BY_ENQUEUE = 'enqueue(item, priority)';
/** The valid options, and what an error suggests when the caller uses another library's name for an option. */
const SPELLINGS: Spellings = {
  own: ['stable', 'capacity'],
  compare: BY_ENQUEUE,
  key: BY_ENQUEUE,
  reverse: 'negated priorities',
};

function add<T>(operation: string, heap: NumberHeap<T>, item: T, priority: number): void {
  checkPriority(operation, priority);
  heap.add(operation, item, priority);
}
