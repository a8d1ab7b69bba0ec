import { AbstractCollection } from '../../base/abstract-collection.js';
import { INSERT } from '../../base/edits.js';
import { specialize } from '../../base/specialize.js';
import { checkNotEmpty, checkOneItem } from '../../core/checks.js';
import { SliceDynamicArray } from '../../engines/slice/slice-dynamic-array.js';
import type { Container, ItemIterator } from '../../interfaces/container.js';
import type { ArrayOptions } from '../../interfaces/options.js';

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
export class Stack<T> extends AbstractCollection<T> implements Container<T> {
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
    checkOneItem('push', arguments.length, 'pushAll');
    this.items.push(item);
  }

  /**
   * Pushes `items` in order, so that the last is on top; or, if anything throws, none. Amortised O(k).
   *
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} past {@link MAX_LENGTH}.
   */
  pushAll(items: Iterable<T>): void {
    this.items[INSERT]('pushAll', this.items.len(), items, true);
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
    this.items.removeAll();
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

specialize(Stack);
