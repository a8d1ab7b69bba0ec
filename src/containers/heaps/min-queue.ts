import { REMOVE_FLAGGED } from '../../access/protocol.js';
import { AbstractCollection } from '../../base/abstract-collection.js';
import { specialize } from '../../base/specialize.js';
import { checkCount, checkLimit, checkNotEmpty, flagOf } from '../../core/checks.js';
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
 * The plain heap that searches use: the priority comes with the item, and the least leaves first. An item may be queued
 * many times. For a max heap, negate the priorities.
 *
 * It is a {@link Container} of `[item, priority]` pairs. It iterates in no set order, or in that of arrival if it is
 * stable; an iterator throws {@link ConcurrentModificationError} after a change.
 *
 * @example
 * ```ts
 * const frontier = new MinQueue<string>();
 * frontier.enqueue('far', 9);
 * frontier.enqueue('near', 2);
 * frontier.peekPriority(); // => 2
 * frontier.dequeue(); // => 'near'
 * ```
 * @category Containers
 */
export class MinQueue<T> extends AbstractCollection<[T, number]> implements Container<[T, number]> {
  private heap: NumberHeap<T>;

  /**
   * Creates a queue of `[item, priority]` pairs. O(n log n).
   *
   * @param options - With `stable`, items of the same priority leave in the order they came. `capacity` is how many fit
   * from the start.
   * @throws `TypeError` if `entries` is not an iterable of pairs, or a priority is NaN or no number.
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(
    entries?: Iterable<readonly [T, number]>,
    options?: Pick<PriorityQueueOptions<T>, 'stable'> & Pick<ArrayOptions<T>, 'capacity'>,
  ) {
    super();
    checkConstructorOptions(CONSTRUCTOR, options, SPELLINGS);
    this.heap = new NumberHeap(flagOf(CONSTRUCTOR, 'stable', options?.stable));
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

  /** Returns an iterator of `[item, priority]` pairs. O(1) a step, after O(n log n) if the queue is stable. */
  values(): ItemIterator<[T, number]> {
    const { heap } = this;
    return new HeapIterator(heap, (index): [T, number] => [heap.items[index], heap.priorities[index]]);
  }

  /**
   * Adds one item. O(log n).
   *
   * @throws `TypeError` if `priority` is NaN or no number.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  enqueue(item: T, priority: number): void {
    add('enqueue', this.heap, item, priority);
  }

  /**
   * Removes and returns the item with the least priority. O(log n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  dequeue(): T {
    checkNotEmpty('dequeue', this.heap.size);
    const top = this.heap.items[0];
    this.heap.remove('dequeue', 0);
    return top;
  }

  /**
   * Returns the item with the least priority. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peek(): T {
    checkNotEmpty('peek', this.heap.size);
    return this.heap.items[0];
  }

  /**
   * Returns the least priority. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peekPriority(): number {
    checkNotEmpty('peekPriority', this.heap.size);
    return this.heap.priorities[0];
  }

  /** Removes all items and keeps the memory, for the next search. O(n). */
  removeAll(): void {
    this.heap.truncate(0);
  }

  /** Removes all items and releases the memory. O(1). */
  clear(): void {
    this.heap.clear();
  }

  /** Returns an independent shallow copy that gives out its items in the same order. O(n). */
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
