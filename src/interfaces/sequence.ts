import type { Container, ItemIterator } from './container.js';

/**
 * A container whose items stand in a line, with a front and a back.
 *
 * @category Interfaces
 */
export interface Sequence<T> extends Container<T> {
  /**
   * Returns the first item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   * @group Read
   */
  front(): T;

  /**
   * Replaces the first item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   * @group Write
   */
  setFront(item: T): void;

  /**
   * Returns the last item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   * @group Read
   */
  back(): T;

  /**
   * Replaces the last item. O(1).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   * @group Write
   */
  setBack(item: T): void;

  /**
   * Reverses the items in place. O(n).
   *
   * @group Reorder
   */
  reverse(): void;

  /**
   * Calls `handler` on each item and its index, from the back. Only a returned `false` stops it. O(n).
   *
   * @group Iterate
   */
  rangeBackward(handler: (item: T, index: number) => unknown): void;

  /**
   * Returns an iterator from the back to the front. O(1) a step.
   *
   * @example
   * ```ts
   * [...SliceDynamicArray.of(1, 2, 3).backward()]; // => [3, 2, 1]
   * ```
   * @group Iterate
   */
  backward(): ItemIterator<T>;
}
