import { REMOVE_FLAGGED } from '../../access/protocol.js';
import { AbstractContainer } from '../../base/abstract-container.js';
import { checkedArrayOptions } from '../../base/array-options.js';
import { specialize } from '../../base/specialize.js';
import { ClosingIterator } from '../../core/base-iterator.js';
import { checkNotEmpty, checkOneItem } from '../../core/checks.js';
import { makeRoom, reserveFor } from '../../core/growth.js';
import type { Container, ItemIterator } from '../../interfaces/container.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import {
  appendToRing,
  dropFromRing,
  frontOfRing,
  itemInRing,
  removeFlaggedFromRing,
  Ring,
  shiftFromRing,
  slotAt,
} from '../../structures/ring.js';
import { countUpTo } from '../arguments.js';
import { collectAndMakeRoom, initialItems } from './batches.js';

/** The name of the constructor in error messages. */
const CONSTRUCTOR = 'Queue constructor';

/**
 * A first-in, first-out container: `dequeue` returns the item that has waited longest. It stores its items in the same
 * way as a {@link RingDynamicArray}.
 *
 * @example
 * ```ts
 * const line = new Queue(['ann']);
 * line.enqueue('bo');
 * line.dequeue(); // => 'ann'
 * line.peek(); // => 'bo'
 * ```
 * @remarks Iteration starts at the front. A `for...of` loop also visits the items that are enqueued while it runs, and
 * dequeuing inside the loop does not make it skip an item.
 * @category Containers
 */
export class Queue<T> extends AbstractContainer<T> implements Container<T> {
  /** The items, front first. Each removal from the front is counted in `items.departed`, for the iterators. */
  private items: Ring<T>;

  /**
   * Creates a queue by enqueuing `items` in order, so that the first item is at the front.
   *
   * @cost O(n).
   * @throws `TypeError` if `items` is not iterable.
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items.
   */
  constructor(items?: Iterable<T>, options?: Omit<ArrayOptions<T>, 'zero'>) {
    super();
    this.items = new Ring(CONSTRUCTOR, checkedArrayOptions(CONSTRUCTOR, options), initialItems(CONSTRUCTOR, items));
  }

  len(): number {
    return this.items.size;
  }

  /**
   * Returns an iterator over the items, from the front to the back.
   *
   * @cost O(1) per step.
   */
  values(): ItemIterator<T> {
    return new QueueIterator(this.items);
  }

  /**
   * Adds one item at the back.
   *
   * @cost Amortised O(1).
   * @example
   * ```ts
   * const line = new Queue(['ann', 'bo']);
   * line.enqueue('cy');
   * line.toArray(); // => ['ann', 'bo', 'cy']
   * ```
   * @throws `TypeError` unless you pass exactly one item. To add several, use `enqueueAll`.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  enqueue(item: T): void {
    checkOneItem('enqueue', arguments.length, 'enqueueAll');
    const { items } = this;
    const { size } = items;
    if (size === items.storage.length) makeRoom('enqueue', items, size + 1);
    items.storage[slotAt(items, size)] = item;
    items.size = size + 1;
  }

  /**
   * Adds `items` at the back, in order. If the call throws, no item is added.
   *
   * @cost Amortised O(k) for k items.
   * @example
   * ```ts
   * const line = new Queue(['ann', 'bo']);
   * line.enqueueAll(['cy', 'di']);
   * line.toArray(); // => ['ann', 'bo', 'cy', 'di']
   * ```
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  enqueueAll(items: Iterable<T>): void {
    appendToRing(this.items, collectAndMakeRoom('enqueueAll', this.items, items));
  }

  /**
   * Removes the front item and returns it. It throws if the queue is empty. To avoid the exception, test `isEmpty()`
   * first, or pass the queue to the function {@link drain}.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const line = new Queue(['ann']);
   * line.dequeue(); // => 'ann'
   * const next = line.isEmpty() ? undefined : line.dequeue();
   * next; // => undefined
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   */
  dequeue(): T {
    checkNotEmpty('dequeue', this.len());
    this.items.departed++;
    return shiftFromRing(this.items);
  }

  /**
   * Removes the first `count` items, and returns them as a native array. If the queue has fewer, it removes them all.
   *
   * @cost O(count).
   * @example
   * ```ts
   * const line = new Queue(['ann', 'bo', 'cy']);
   * line.dequeueUpTo(2); // => ['ann', 'bo']
   * line.dequeueUpTo(2); // => ['cy']
   * ```
   * @throws `RangeError` if `count` is negative or fractional.
   * @throws `TypeError` if `count` is not a number.
   */
  dequeueUpTo(count: number): T[] {
    const taken = frontOfRing(this.items, countUpTo(count, this.items.size));
    this.items.departed += taken.length;
    dropFromRing(this.items, taken.length);
    return taken;
  }

  /**
   * Returns the front item without removing it.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const line = new Queue(['ann', 'bo']);
   * line.peek(); // => 'ann'
   * line.len(); // => 2
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peek(): T {
    checkNotEmpty('peek', this.len());
    return this.items.storage[this.items.head];
  }

  /**
   * Returns the capacity: the number of items that fit before more memory must be allocated.
   *
   * @cost O(1).
   */
  cap(): number {
    return this.items.cap();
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
    reserveFor('reserve', this.items, capacity);
  }

  /**
   * Releases the spare memory, so that `cap() === len()`. The capacity never shrinks by itself.
   *
   * @cost O(n).
   */
  shrink(): void {
    const { items } = this;
    if (items.cap() > items.size) items.reallocate(items.size);
  }

  /**
   * Removes all items, and keeps the capacity for reuse. To release the memory too, use `clear`.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const line = new Queue(['ann', 'bo']);
   * line.removeAll();
   * line.len(); // => 0
   * line.cap(); // => 2
   * ```
   */
  removeAll(): void {
    this.items.departed += this.items.size;
    dropFromRing(this.items, this.items.size);
  }

  /**
   * Removes all items and releases the memory.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const line = new Queue(['ann', 'bo']);
   * line.clear();
   * line.len(); // => 0
   * line.cap(); // => 0
   * ```
   */
  clear(): void {
    this.items.departed += this.items.size;
    this.items.size = 0;
    this.items.reallocate(0);
  }

  /**
   * Returns an independent shallow copy with the same options. Called on an instance of a subclass, it returns the base
   * class, `Queue`.
   *
   * @cost O(n).
   */
  clone(): Queue<T> {
    const copy = new Queue<T>();
    copy.items = new Ring(CONSTRUCTOR, this.items.arrayOptions, frontOfRing(this.items, this.items.size));
    return copy;
  }

  /** @internal */
  [REMOVE_FLAGGED](flags: Uint8Array): void {
    removeFlaggedFromRing(this.items, flags);
  }
}

specialize(Queue);

/** Iterates from the front. It neither skips nor repeats an item when the queue is edited at its ends meanwhile. */
class QueueIterator<T> extends ClosingIterator<T> {
  /**
   * The position of the next item, counted from the first item that the queue ever held. Dequeuing shifts the indices
   * of the items, but not their positions.
   */
  private position: number = 0;

  constructor(private readonly items: Ring<T>) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const { items } = this;
    const { departed } = items;
    // If the item at `position` has been dequeued, the iterator continues from the front of the queue.
    const index = Math.max(this.position - departed, 0);
    this.isDone ||= index >= items.size;
    const done = this.isDone;
    this.position = departed + index + 1;
    return { value: done ? undefined : itemInRing(items, index), done } as IteratorResult<T, undefined>;
  }
}
