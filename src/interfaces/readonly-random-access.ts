import type { Container, ItemIterator } from './container.js';

/**
 * A {@link Container} whose items you can read by index. Every {@link DynamicArray} and every view implements this
 * interface, and so do {@link SortedArray}, {@link SortedSet} and {@link CircularBuffer}. Every slicekit function that
 * only reads by index accepts it.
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

  /**
   * Returns the item at `index`, or `undefined` if there is no item there. A negative index counts from the back, so -1
   * is the last item.
   */
  at(index: number): T | undefined;

  /**
   * Returns the first item, without removing it.
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  front(): T;

  /**
   * Returns the last item, without removing it.
   *
   * @throws {@link EmptyContainerError} if there are no items.
   */
  back(): T;

  /** Returns an iterator over the items from the back to the front. */
  backward(): ItemIterator<T>;
}
