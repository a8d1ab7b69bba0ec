import type { RandomAccessArray } from './array.js';
import type { Comparator, SearchResult } from './comparator.js';

/**
 * An array that knows how its items compare. It need not be sorted.
 *
 * A method that takes `compare` uses the array's own order if it is left out. Every method that compares throws a
 * `TypeError` if the items have no natural order, or if the function is no {@link Comparator}.
 *
 * @category Interfaces
 */
export interface OrderedArray<T> extends RandomAccessArray<T> {
  /**
   * Returns whether the item at `i` is less than the item at `j`. O(1).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at either index.
   * @group Read
   */
  less(i: number, j: number): boolean;

  /**
   * Returns -1, 0 or 1 as the item at `i` is less than, ties with or is greater than the item at `j`. O(1).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at either index.
   * @group Read
   */
  compare(i: number, j: number): -1 | 0 | 1;

  /**
   * Returns the least item; the first, if several tie. O(n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   * @group Search
   */
  min(compare?: Comparator<T>): T;

  /**
   * Returns the greatest item; the first, if several tie. Unlike `Math.max`, it passes over NaN. O(n).
   *
   * @throws {@link EmptyContainerError} if there are no items.
   * @group Search
   */
  max(compare?: Comparator<T>): T;

  /**
   * Returns whether no item is less than the one before it. O(n).
   *
   * @group Search
   */
  isSorted(compare?: Comparator<T>): boolean;

  /**
   * Sorts the items in place, stably. O(n log n), and O(n) for numbers in natural order, where 0 and -0 may change
   * places.
   *
   * @throws {@link ConcurrentModificationError} if the comparator changes the length.
   * @example
   * ```ts
   * const numbers = [10, 9, NaN, 1];
   * wrapFloatSlice(numbers).sort();
   * numbers; // => [NaN, 1, 9, 10]
   * ```
   * @group Reorder
   */
  sort(compare?: Comparator<T>): void;

  /**
   * Finds, among sorted items, the leftmost that ties with `item`, or else the place to insert it. O(log n).
   *
   * @example
   * ```ts
   * wrapFloatSlice([1, 3, 3, 7]).binarySearch(3); // => { index: 1, found: true }
   * ```
   * @group Search
   */
  binarySearch(item: T, compare?: Comparator<T>): SearchResult;

  /**
   * Returns a live view on `[begin, end)` with the same order; see {@link Array.slice}. O(1).
   *
   * @throws {@link IndexOutOfRangeError} if the range is not within the array.
   * @example
   * ```ts
   * const numbers = [9, 3, 2, 1, 0];
   * wrapFloatSlice(numbers).slice(1, 4).sort();
   * numbers; // => [9, 1, 2, 3, 0]
   * ```
   * @group Read
   */
  slice(begin?: number, end?: number): OrderedArray<T>;
}
