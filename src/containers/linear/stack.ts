import { REMOVE_FLAGGED } from '../../access/protocol.js';
import { AbstractContainer } from '../../base/abstract-container.js';
import { BackwardIterator } from '../../base/array-iterators.js';
import { checkedArrayOptions } from '../../base/array-options.js';
import { specialize } from '../../base/specialize.js';
import { checkNotEmpty, checkOneItem } from '../../core/checks.js';
import { makeRoom, reserveFor } from '../../core/growth.js';
import { VACANT } from '../../core/v8/native-array.js';
import type { Container, ItemIterator } from '../../interfaces/container.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import { popFromVector, Vector } from '../../structures/vector.js';
import { collectAndMakeRoom, initialItems } from './batches.js';

/** The name of the constructor in error messages. */
const CONSTRUCTOR = 'Stack constructor';

/**
 * A last-in, first-out container: `pop` returns the item that was pushed most recently. It stores its items in the same
 * way as a {@link SliceDynamicArray}.
 *
 * @example
 * ```ts
 * const undo = new Stack(['type', 'bold']);
 * undo.push('paste');
 * undo.pop(); // => 'paste'
 * undo.toArray(); // => ['bold', 'type']
 * ```
 * @remarks Iteration starts at the top, so `toArray` and `toJSON` also give the top item first. Popping inside a loop
 * over the stack does not make the loop skip an item.
 * @category Containers
 */
export class Stack<T> extends AbstractContainer<T> implements Container<T> {
  /** The items, with the top of the stack at the end. */
  private items: Vector<T>;

  /**
   * Creates a stack by pushing `items` in order, so that the last item is on top.
   *
   * @cost O(n).
   * @throws `TypeError` if `items` is not iterable.
   * @throws `TypeError` or `RangeError` if an option is not valid.
   * @throws {@link CapacityError} if there are more than {@link MAX_LENGTH} items.
   */
  constructor(items?: Iterable<T>, options?: Omit<ArrayOptions<T>, 'zero'>) {
    super();
    this.items = new Vector(CONSTRUCTOR, checkedArrayOptions(CONSTRUCTOR, options), initialItems(CONSTRUCTOR, items));
  }

  len(): number {
    return this.items.size;
  }

  /**
   * Returns an iterator over the items, from the top down.
   *
   * @cost O(1) per step.
   */
  values(): ItemIterator<T> {
    return new BackwardIterator(this.items);
  }

  /**
   * Adds one item on top.
   *
   * @cost Amortised O(1).
   * @example
   * ```ts
   * const undo = new Stack(['type', 'bold']);
   * undo.push('paste');
   * undo.peek(); // => 'paste'
   * ```
   * @throws `TypeError` unless you pass exactly one item. To add several, use `pushAll`.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  push(item: T): void {
    checkOneItem('push', arguments.length, 'pushAll');
    const { items } = this;
    const { size } = items;
    if (size === items.capacity) makeRoom('push', items, size + 1);
    items.storage[size] = item;
    items.size = size + 1;
  }

  /**
   * Pushes `items` in order, so that the last item is on top. If the call throws, no item is added.
   *
   * @cost Amortised O(k) for k items.
   * @example
   * ```ts
   * const undo = new Stack(['type', 'bold']);
   * undo.pushAll(['cut', 'paste']);
   * undo.toArray(); // => ['paste', 'cut', 'bold', 'type']
   * ```
   * @throws `TypeError` if `items` is not iterable.
   * @throws {@link CapacityError} if the length would exceed {@link MAX_LENGTH}.
   */
  pushAll(items: Iterable<T>): void {
    const vector = this.items;
    const batch = collectAndMakeRoom('pushAll', vector, items);
    for (let i = 0; i < batch.length; i++) vector.storage[vector.size + i] = batch[i];
    vector.size += batch.length;
  }

  /**
   * Removes the top item and returns it. It throws if the stack is empty. To avoid the exception, test `isEmpty()`
   * first, or pass the stack to the function {@link drain}.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const undo = new Stack(['type']);
   * undo.pop(); // => 'type'
   * const next = undo.isEmpty() ? undefined : undo.pop();
   * next; // => undefined
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   */
  pop(): T {
    checkNotEmpty('pop', this.items.size);
    return popFromVector(this.items);
  }

  /**
   * Returns the top item without removing it.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const undo = new Stack(['type', 'bold']);
   * undo.peek(); // => 'bold'
   * undo.len(); // => 2
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   */
  peek(): T {
    checkNotEmpty('peek', this.len());
    return this.items.storage[this.len() - 1];
  }

  /**
   * Returns the capacity: the number of items that fit before more memory must be allocated.
   *
   * @cost O(1).
   */
  cap(): number {
    return this.items.capacity;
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
    if (items.capacity > items.size) items.reallocate(items.size);
  }

  /**
   * Removes all items, and keeps the capacity for reuse. To release the memory too, use `clear`.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const undo = new Stack(['type', 'bold']);
   * undo.removeAll();
   * undo.len(); // => 0
   * undo.cap(); // => 2
   * ```
   */
  removeAll(): void {
    const { items } = this;
    const { size } = items;
    // The size is lowered first: see "Write order" in core/interop/vue.ts.
    items.size = 0;
    items.storage.fill(VACANT, 0, size);
  }

  /**
   * Removes all items and releases the memory.
   *
   * @cost O(1).
   * @example
   * ```ts
   * const undo = new Stack(['type', 'bold']);
   * undo.clear();
   * undo.len(); // => 0
   * undo.cap(); // => 0
   * ```
   */
  clear(): void {
    this.items.size = 0;
    this.items.reallocate(0);
  }

  /**
   * Returns an independent shallow copy with the same options. Called on an instance of a subclass, it returns the base
   * class, `Stack`.
   *
   * @cost O(n).
   */
  clone(): Stack<T> {
    const copy = new Stack<T>();
    const { arrayOptions, storage, size } = this.items;
    copy.items = new Vector(CONSTRUCTOR, arrayOptions, storage.slice(0, size));
    return copy;
  }

  /** @internal */
  [REMOVE_FLAGGED](flags: Uint8Array): void {
    const { storage, size } = this.items;
    let kept = 0;
    // The flags are in the order of iteration, which is from the top.
    for (let index = 0; index < size; index++) {
      if (!flags[size - 1 - index]) storage[kept++] = storage[index];
    }
    while (this.items.size > kept) popFromVector(this.items);
  }
}

specialize(Stack);
