import type { DynamicArraySpecific } from './dynamic-array-specific.js';
import type { OrderedArray } from './ordered-array.js';

/**
 * An ordered array that grows and shrinks. It is assignable to {@link DynamicArray}.
 *
 * @category Interfaces
 */
export interface OrderedDynamicArray<T> extends OrderedArray<T>, DynamicArraySpecific<T> {
  /**
   * Inserts `item` among sorted items, after its equals, and returns its index. O(log n) comparisons, O(n) moves.
   *
   * @throws `TypeError` unless given exactly one item.
   * @throws {@link CapacityError} at the length limit.
   * @example
   * ```ts
   * const names = ['ann', 'cy'];
   * wrapTransitiveOrderedSlice(names).insertSorted('bo'); // => 1
   * names; // => ['ann', 'bo', 'cy']
   * ```
   * @group Add
   */
  insertSorted(item: T): number;
}
