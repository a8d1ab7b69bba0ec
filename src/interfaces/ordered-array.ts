import type { RandomAccessArray } from './array.js';
import type { Comparator, SearchResult } from './comparator.js';

/**
 * An array that has its own comparator, so that you can call `sort`, `min` or `binarySearch` without passing one.
 * "Ordered" does not mean sorted: the items can be in any order until you call `sort`.
 *
 * The typed engines, such as {@link Float64DynamicArray}, are ordered arrays. So are the results of the ordered
 * wrappers, such as {@link wrapOrdered}, and the views of any ordered array. {@link orderOf} returns the comparator of
 * any of these. In the costs, n is the number of items.
 *
 * @example
 * ```ts
 * const words = wrapSliceCompare(['pear', 'fig', 'banana'], (a, b) => a.length - b.length);
 * words.min(); // => 'fig'
 * words.sort();
 * words.toArray(); // => ['fig', 'pear', 'banana']
 * ```
 * @category Interfaces
 */
export interface OrderedArray<T> extends RandomAccessArray<T> {
  /**
   * Returns `true` if the item at index `i` is less than the item at index `j`, in the array's own order.
   *
   * @cost Two reads by index and one comparison, so usually O(1).
   * @example
   * ```ts
   * Float64DynamicArray.of(5, 8).less(0, 1); // => true
   * ```
   * @throws {@link IndexOutOfRangeError} if there is no item at `i` or at `j`.
   * @throws `TypeError` if the comparator is not a valid {@link Comparator}, or if it is {@link naturalOrder} and
   * cannot compare the items.
   * @group Read
   */
  less(i: number, j: number): boolean;

  /**
   * Compares the items at the indices `i` and `j`, in the array's own order. Returns -1 if the item at `i` is less, 1
   * if it is greater, and 0 if the two items tie.
   *
   * @cost Two reads by index and one comparison, so usually O(1).
   * @example
   * ```ts
   * const numbers = Float64DynamicArray.of(5, 8, 5);
   * numbers.compare(0, 1); // => -1
   * numbers.compare(0, 2); // => 0
   * ```
   * @throws {@link IndexOutOfRangeError} if there is no item at `i` or at `j`.
   * @throws `TypeError` if the comparator is not a valid {@link Comparator}, or if it is {@link naturalOrder} and
   * cannot compare the items.
   * @group Read
   */
  compare(i: number, j: number): -1 | 0 | 1;

  /**
   * Returns the least item. If several items tie, it returns the first of them.
   *
   * @cost O(n).
   * @param compare - The order to use. The default is the array's own order.
   * @example
   * ```ts
   * Float64DynamicArray.of(5, 2, 8).min(); // => 2
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   * @throws `TypeError` if the comparator is not a valid {@link Comparator}, or if it is {@link naturalOrder} and
   * cannot compare the items.
   * @group Search
   */
  min(compare?: Comparator<T>): T;

  /**
   * Returns the greatest item. If several items tie, it returns the first of them.
   *
   * @cost O(n).
   * @param compare - The order to use. The default is the array's own order.
   * @example
   * ```ts
   * Float64DynamicArray.of(5, 8, 2).max(); // => 8
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   * @throws `TypeError` if the comparator is not a valid {@link Comparator}, or if it is {@link naturalOrder} and
   * cannot compare the items.
   * @remarks In the natural order, NaN is less than every other number. So, unlike `Math.max`, this method returns NaN
   * only if every item is NaN.
   * @group Search
   */
  max(compare?: Comparator<T>): T;

  /**
   * Returns `true` if the items are in ascending order, which means that no item is less than the item before it.
   *
   * @cost O(n).
   * @param compare - The order to use. The default is the array's own order.
   * @example
   * ```ts
   * Float64DynamicArray.of(1, 2, 2).isSorted(); // => true
   * Float64DynamicArray.of(2, 1).isSorted(); // => false
   * ```
   * @throws `TypeError` if the comparator is not a valid {@link Comparator}, or if it is {@link naturalOrder} and
   * cannot compare the items.
   * @group Search
   */
  isSorted(compare?: Comparator<T>): boolean;

  /**
   * Sorts the items in place, in ascending order. The sort is stable: items that tie keep their order.
   *
   * @cost O(n log n), or O(n) for numbers in their natural order.
   * @param compare - The order to use. The default is the array's own order.
   * @example
   * ```ts
   * const numbers = Float64DynamicArray.of(10, 9, 1);
   * numbers.sort();
   * numbers.toArray(); // => [1, 9, 10]
   * ```
   * @throws `TypeError` if the comparator is not a valid {@link Comparator}, or if it is {@link naturalOrder} and
   * cannot compare the items.
   * @throws {@link ConcurrentModificationError} if the comparator changes the array's length.
   * @throws {@link CapacityError} if you sort more than {@link MAX_LENGTH} items of a typed engine with a comparator.
   * @remarks When numbers are sorted in their natural order, NaN comes first. As an exception to stability, 0 and -0
   * may then change places.
   *
   * To sort a typed engine by keys, use {@link sortBy}, which is faster than this method with a comparator from
   * {@link byKey} or {@link byKeys}. On the other ordered arrays, the two are equally fast.
   * @group Reorder
   */
  sort(compare?: Comparator<T>): void;

  /**
   * Searches for `item` in an array that is already sorted. If it is `found`, `index` is the index of the first item
   * that ties with it. Otherwise, `index` is where to insert `item` to keep the array sorted.
   *
   * @cost O(log n) comparisons and reads by index.
   * @param compare - The order in which the array is sorted. The default is the array's own order.
   * @example
   * ```ts
   * const numbers = Float64DynamicArray.of(1, 3, 3, 7);
   * numbers.binarySearch(3); // => { index: 1, found: true }
   * numbers.binarySearch(5); // => { index: 3, found: false }
   * ```
   * @throws `TypeError` if the comparator is not a valid {@link Comparator}, or if it is {@link naturalOrder} and
   * cannot compare the items.
   * @group Search
   */
  binarySearch(item: T, compare?: Comparator<T>): SearchResult;

  /**
   * Returns a view of the range `[begin, end)` that has this array's comparator. The view shares its items with this
   * array, so sorting the view sorts that part of the array. {@link Array.slice | RandomAccessArray.slice} describes
   * views in full.
   *
   * @cost O(1).
   * @param begin - The first index of the range. The default is 0.
   * @param end - The index after the last item of the range. The default is `len()`.
   * @example
   * ```ts
   * const numbers = Float64DynamicArray.of(9, 3, 2, 1, 0);
   * numbers.slice(1, 4).sort();
   * numbers.toArray(); // => [9, 1, 2, 3, 0]
   * ```
   * @throws {@link IndexOutOfRangeError} unless `begin` and `end` are integers with `0 <= begin <= end <= len()`.
   * @group Read
   */
  slice(begin?: number, end?: number): OrderedArray<T>;
}
