import { AbstractContainer } from '../arrays/abstract-container.js';
import { SliceDynamicArray } from '../arrays/slice-dynamic-array.js';
import { checkNotEmpty, checkOneItem } from '../core/checks.js';
import type { Container, ItemIterator } from '../interfaces/container.js';
import type { ArrayOptions } from '../interfaces/options.js';

/**
 * Last in, first out, on a {@link SliceDynamicArray}.
 *
 * It iterates from the top, and so `toArray` and `toJSON` give the top first. Popping inside a loop skips nothing.
 *
 * @example
 * ```ts
 * const undo = new Stack(['type', 'bold']);
 * undo.push('paste');
 * undo.pop(); // => 'paste'
 * undo.toArray(); // => ['bold', 'type']
 * ```
 * @category Containers
 */
export class Stack<T> extends AbstractContainer<T> implements Container<T> {
  private items: SliceDynamicArray<T>;

  /**
   * Creates a stack by pushing `items` in order, so that the last is on top. O(n).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  constructor(items?: Iterable<T>, options?: Omit<ArrayOptions<T>, 'zero'>) {
    super();
    this.items = new SliceDynamicArray(items, options);
  }

  len(): number {
    return this.items.len();
  }

  /** Returns an iterator from the top down. O(1) a step. */
  values(): ItemIterator<T> {
    return this.items.backward();
  }

  /**
   * Adds one item on top. Amortised O(1).
   *
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at {@link MAX_LENGTH}.
   */
  push(item: T): void {
    checkOneItem('push', arguments.length, 'a loop');
    this.items.push(item);
  }

  /**
   * Removes and returns the top item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  pop(): T {
    return this.items.pop();
  }

  /**
   * Returns the top item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peek(): T {
    checkNotEmpty('peek', this.len());
    return this.items.get(this.len() - 1);
  }

  /** Removes all items and releases the memory. O(n). */
  clear(): void {
    this.items.clear();
  }

  /** Returns an independent shallow copy with the same options. O(n). */
  clone(): Stack<T> {
    const copy = new Stack<T>();
    copy.items = this.items.clone();
    return copy;
  }
}
