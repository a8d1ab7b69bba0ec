import type { DynamicArray } from './dynamic-array.js';
import type { OrderedArray } from './ordered-array.js';

/**
 * An array that can grow and shrink, and that has its own comparator. It has all the methods of {@link DynamicArray}
 * and {@link OrderedArray}, so you can pass it wherever either is expected. It adds `insertSorted`.
 *
 * The typed engines, such as {@link Float64DynamicArray}, implement this interface. So do the results of the ordered
 * wrappers, such as {@link wrapOrdered}.
 *
 * @category Interfaces
 */
export interface OrderedDynamicArray<T> extends OrderedArray<T>, DynamicArray<T> {
  /** {@inheritDoc OrderedArray.slice} */
  slice(begin?: number, end?: number): OrderedArray<T>;

  /**
   * Inserts `item` into an array that is already sorted, so that the array stays sorted, and returns the item's index.
   * The item goes after any items that tie with it.
   *
   * @cost O(log n) comparisons, plus the cost of one `insert`, which is O(n) on most engines.
   * @example
   * ```ts
   * const numbers = Float64DynamicArray.of(1, 5);
   * numbers.insertSorted(3); // => 1
   * numbers.toArray(); // => [1, 3, 5]
   * ```
   * @throws `TypeError` unless you pass exactly one item.
   * @throws `TypeError` if the comparator is not a valid {@link Comparator}, or if it is {@link naturalOrder} and
   * cannot compare the items.
   * @throws {@link CapacityError} if the array would exceed its length limit.
   * @group Add
   */
  insertSorted(item: T): number;
}
