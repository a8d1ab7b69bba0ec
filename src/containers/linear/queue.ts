import { AbstractCollection } from '../../base/abstract-collection.js';
import { INSERT } from '../../base/edits.js';
import { specialize } from '../../base/specialize.js';
import { checkNotEmpty, checkOneItem } from '../../core/checks.js';
import { ClosingIterator } from '../../core/iterator.js';
import { asSource } from '../../core/protocol.js';
import { RingDynamicArray } from '../../engines/ring/ring-dynamic-array.js';
import type { Container, ItemIterator } from '../../interfaces/container.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import { readRange } from '../../operations/ranges.js';
import { countUpTo } from '../arguments.js';

/**
 * First in, first out, on a {@link RingDynamicArray}.
 *
 * It iterates from the front. A `for...of` loop visits items that are enqueued meanwhile, and dequeuing inside it skips
 * nothing.
 *
 * @example
 * ```ts
 * const line = new Queue(['ann']);
 * line.enqueue('bo');
 * line.dequeue(); // => 'ann'
 * line.peek(); // => 'bo'
 * ```
 * @category Containers
 */
export class Queue<T> extends AbstractCollection<T> implements Container<T> {
  private items: RingDynamicArray<T>;
  /** How many items have left. Iterators count from the first item ever, so a dequeue does not shift them. */
  private departed: number = 0;

  /**
   * Creates a queue by enqueuing `items` in order. O(n).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(items?: Iterable<T>, options?: Omit<ArrayOptions<T>, 'zero'>) {
    super();
    this.items = new RingDynamicArray(items, options);
  }

  len(): number {
    return this.items.len();
  }

  /** Returns an iterator from the front to the back. O(1) a step. */
  values(): ItemIterator<T> {
    return new QueueIterator(this);
  }

  /**
   * Adds one item at the back. Amortised O(1).
   *
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  enqueue(item: T): void {
    checkOneItem('enqueue', arguments.length, 'enqueueAll');
    this.items.push(item);
  }

  /**
   * Enqueues `items` in order; or, if anything throws, none. Amortised O(k).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  enqueueAll(items: Iterable<T>): void {
    this.items[INSERT]('enqueueAll', this.items.len(), items, true);
  }

  /**
   * Removes and returns the front item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  dequeue(): T {
    checkNotEmpty('dequeue', this.len());
    this.departed++;
    return this.items.popFront();
  }

  /**
   * Removes and returns the `count` front items, or all if there are fewer, as a native array. O(count).
   *
   * @throws `RangeError` if `count` is negative or fractional, and `TypeError` if it is not a number.
   */
  dequeueUpTo(count: number): T[] {
    const taken = readRange(asSource(this.items), 0, countUpTo(count, this.items.len()));
    this.departed += taken.length;
    this.items.cut(0, taken.length);
    return taken;
  }

  /**
   * Returns the front item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peek(): T {
    checkNotEmpty('peek', this.len());
    return this.items.get(0);
  }

  /** Returns how many items fit without reallocating. O(1). */
  cap(): number {
    return this.items.cap();
  }

  /**
   * Makes `cap()` at least `capacity`. At or below `cap()` it does nothing. O(capacity).
   *
   * @throws `RangeError` if `capacity` is fractional, and `TypeError` if it is not a number.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  reserve(capacity: number): void {
    this.items.reserve(capacity);
  }

  /** Releases the spare memory, so that `cap() === len()`. Nothing shrinks by itself. O(n). */
  shrink(): void {
    this.items.shrink();
  }

  /** Removes all items and keeps the capacity. O(n). */
  removeAll(): void {
    this.departed += this.items.len();
    this.items.removeAll();
  }

  /** Removes all items and releases the memory. O(n). */
  clear(): void {
    this.departed += this.len();
    this.items.clear();
  }

  /** Returns an independent shallow copy with the same options. O(n). */
  clone(): Queue<T> {
    const copy = new Queue<T>();
    copy.items = this.items.clone();
    return copy;
  }
}

specialize(Queue);

class QueueIterator<T> extends ClosingIterator<T> {
  /** The next item, counted from the first that the queue ever held. */
  private position: number = 0;

  constructor(private readonly queue: Queue<T>) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const items = this.queue['items'];
    const departed = this.queue['departed'];
    const index = Math.max(this.position - departed, 0);
    const done = (this.isDone ||= index >= items.len());
    this.position = departed + index + 1;
    return { value: done ? undefined : asSource(items).readItem(index), done } as IteratorResult<T, undefined>;
  }
}
