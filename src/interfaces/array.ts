import type { ReadonlyRandomAccessArray } from './readonly-random-access-array.js';
import type { Sequence } from './sequence.js';

/**
 * A {@link Sequence} whose items you can read and write by index. An index that is out of range throws an error.
 * {@link ReadonlyRandomAccessArray} has the members that only read. To write your own class, extend
 * {@link AbstractArray}.
 *
 * This interface is exported under two names, `RandomAccessArray` and `Array`, which are the same type. Prefer
 * `RandomAccessArray`, because importing `Array` hides the global `Array` type in your file.
 *
 * An index is an integer. A range `[begin, end)` includes `begin` and excludes `end`, and must satisfy
 * `0 <= begin <= end <= len()`. In the costs, n is the number of items.
 *
 * @example
 * ```ts
 * function swapEnds<T>(items: RandomAccessArray<T>): void {
 *   items.swap(0, items.len() - 1);
 * }
 * const numbers = SliceDynamicArray.of(1, 2, 3);
 * swapEnds(numbers);
 * numbers.toArray(); // => [3, 2, 1]
 * ```
 * @category Interfaces
 */
export interface Array<T> extends ReadonlyRandomAccessArray<T>, Sequence<T> {
  /**
   * Replaces the item at `index` with `item`. It never adds an item.
   *
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b');
   * letters.set(1, 'z');
   * letters.toArray(); // => ['a', 'z']
   * ```
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   * @group Write
   */
  set(index: number, item: T): void;

  /**
   * Exchanges the items at the indices `i` and `j`.
   *
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b', 'c');
   * letters.swap(0, 2);
   * letters.toArray(); // => ['c', 'b', 'a']
   * ```
   * @throws {@link IndexOutOfRangeError} if there is no item at `i` or at `j`.
   * @group Reorder
   */
  swap(i: number, j: number): void;

  /**
   * Returns a view of the range `[begin, end)`. A view is an array of fixed length that shares its items with this
   * array, so a write to either is visible in both. Unlike the native `slice`, this method copies nothing. For a copy,
   * call `toArray()` on the view.
   *
   * @cost O(1).
   * @param begin - The first index of the range. The default is 0.
   * @param end - The index after the last item of the range. The default is `len()`.
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2, 3, 4);
   * numbers.slice(1, 4).reverse();
   * numbers.toArray(); // => [1, 4, 3, 2]
   * ```
   * @throws {@link IndexOutOfRangeError} unless `begin` and `end` are integers with `0 <= begin <= end <= len()`.
   * @remarks A view refers to indices, not to particular items. If you insert or remove items in this array, the view
   * shows whichever items are then at its indices. While this array is shorter than `end`, reading or writing the
   * view's items throws {@link StaleViewError}.
   *
   * A view keeps working when this array reallocates its storage. A view of a view is as fast as a direct view.
   * @group Read
   */
  slice(begin?: number, end?: number): Array<T>;

  /**
   * Replaces every item in the range `[begin, end)` with `item`. Without a range, it fills the whole array.
   *
   * @cost O(end - begin).
   * @cost On a `ChunkedDynamicArray`: O(log n + end - begin).
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2, 3);
   * numbers.fill(0, 1, 2);
   * numbers.toArray(); // => [1, 0, 3]
   * ```
   * @throws {@link IndexOutOfRangeError} unless `begin` and `end` are integers with `0 <= begin <= end <= len()`.
   * @group Write
   */
  fill(item: T, begin?: number, end?: number): void;
}

export type { Array as RandomAccessArray };
