import type { Container, ItemIterator } from './container.js';

/**
 * A container that can be read by index. Every array and view is one, and so are {@link SortedArray},
 * {@link SortedSet} and {@link CircularBuffer}. Every function that only reads by index accepts one.
 *
 * @example
 * ```ts
 * const middle = (items: ReadonlyRandomAccess<number>): number => items.get(items.len() >> 1);
 * middle(new SortedArray([9, 1, 5])); // => 5
 * middle(SliceDynamicArray.of(9, 1, 5)); // => 1
 * ```
 * @category Interfaces
 */
export interface ReadonlyRandomAccess<T> extends Container<T> {
  /**
   * Returns the item at `index`.
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   */
  get(index: number): T;

  /** Returns the item at `index`, or `undefined` if there is none. A negative index counts from the back. */
  at(index: number): T | undefined;

  /**
   * Returns the first item.
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  front(): T;

  /**
   * Returns the last item.
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  back(): T;

  /** Returns an iterator from the back to the front. */
  backward(): ItemIterator<T>;
}
