import { AbstractContainer } from '../arrays/abstract-container.js';
import { RingDynamicArray } from '../arrays/ring-dynamic-array.js';
import { checkNotEmpty, checkOneItem } from '../core/checks.js';
import type { Container, ItemIterator } from '../interfaces/container.js';
import type { ArrayOptions } from '../interfaces/options.js';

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
export class Queue<T> extends AbstractContainer<T> implements Container<T> {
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
  *values(): ItemIterator<T> {
    for (let next = this.departed; next < this.departed + this.len(); next = Math.max(next + 1, this.departed)) {
      yield this.items.get(next - this.departed);
    }
  }

  /**
   * Adds one item at the back. Amortised O(1).
   *
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  enqueue(item: T): void {
    checkOneItem('enqueue', arguments.length, 'a loop');
    this.items.push(item);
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
   * Returns the front item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peek(): T {
    checkNotEmpty('peek', this.len());
    return this.items.get(0);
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
