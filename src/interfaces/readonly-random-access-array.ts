import type { ItemIterator } from './container.js';
import type { ReadonlyRandomAccess } from './readonly-random-access.js';

/**
 * An array that you can read but not change. It has every member of {@link RandomAccessArray} that does not write, so
 * every engine, wrapper and view implements it. Native arrays and sorted containers do not. Declare a parameter with
 * this type if your function only reads.
 *
 * The type alone does not stop a cast or a JavaScript caller from writing. To hand out an array that has no writing
 * methods at all, use {@link wrapReadonly}, which also accepts native arrays and sorted containers. To write your own
 * class, extend {@link AbstractReadonlyArray}. In the costs, n is the number of items.
 *
 * @example
 * ```ts
 * function page<T>(rows: ReadonlyRandomAccessArray<T>, begin: number): T[] {
 *   return rows.slice(begin, Math.min(begin + 2, rows.len())).toArray();
 * }
 * page(SliceDynamicArray.of('a', 'b', 'c'), 2); // => ['c']
 * page(wrapReadonly(new SortedArray([30, 10, 20])), 0); // => [10, 20]
 * ```
 * @category Interfaces
 */
export interface ReadonlyRandomAccessArray<T> extends ReadonlyRandomAccess<T> {
  /**
   * Returns a read-only view of the range `[begin, end)`. The view copies nothing, and shows later changes to the items
   * in that range. The range itself is fixed, so the view throws a {@link StaleViewError} if this array becomes shorter
   * than `end`. {@link Array.slice | RandomAccessArray.slice} describes views in full.
   *
   * @cost O(1).
   * @param begin - The first index of the range. The default is 0.
   * @param end - The index after the last item of the range. The default is `len()`.
   * @example
   * ```ts
   * wrapReadonly([1, 2, 3, 4]).slice(1, 3).toArray(); // => [2, 3]
   * ```
   * @throws {@link IndexOutOfRangeError} unless `begin` and `end` are integers with `0 <= begin <= end <= len()`.
   * @group Read
   */
  slice(begin?: number, end?: number): ReadonlyRandomAccessArray<T>;

  /**
   * Returns the index of the first item that equals `item`, or -1 if there is no such item.
   *
   * @cost O(n).
   * @param from - The index at which the search starts. The default is 0.
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b', 'a');
   * letters.indexOf('a'); // => 0
   * letters.indexOf('a', 1); // => 2
   * letters.indexOf('z'); // => -1
   * ```
   * @throws {@link IndexOutOfRangeError} unless `from` is an integer from 0 to `len()`.
   * @remarks Items are compared as in a `Set`. So this method finds NaN, which the native `indexOf` does not.
   * @group Search
   */
  indexOf(item: T, from?: number): number;

  /**
   * Returns `true` if some item equals `item`.
   *
   * @cost O(n).
   * @example
   * ```ts
   * SliceDynamicArray.of('a', 'b').includes('b'); // => true
   * ```
   * @remarks Items are compared as in a `Set`, so NaN equals NaN. To start the search at a later index, use `indexOf`.
   * @group Search
   */
  includes(item: T): boolean;

  /**
   * Returns the index of the first item for which `fn` returns a truthy value, or -1 if there is no such item.
   *
   * @cost O(n).
   * @example
   * ```ts
   * SliceDynamicArray.of(5, 8, 9).findIndex((item) => item % 2 === 0); // => 1
   * ```
   * @throws `TypeError` if `fn` is not a function.
   * @group Search
   */
  findIndex(fn: (item: T, index: number) => unknown, thisArg?: unknown): number;

  /**
   * Returns an iterator over `[index, item]` pairs.
   *
   * @cost O(1) per step.
   * @example
   * ```ts
   * [...SliceDynamicArray.of('a', 'b').entries()]; // => [[0, 'a'], [1, 'b']]
   * ```
   * @group Iterate
   */
  entries(): ItemIterator<[number, T]>;

  /**
   * Calls `handler` with each item and its index, from the back to the front, until `handler` returns `false`.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const seen: number[] = [];
   * SliceDynamicArray.of(3, 4, 5).rangeBackward((item) => {
   *   seen.push(item);
   *   return item % 2 === 1;
   * });
   * seen; // => [5, 4]
   * ```
   * @throws `TypeError` if `handler` is not a function.
   * @remarks Only `false` stops the loop. Other falsy results, such as `undefined` and 0, do not.
   * @group Iterate
   */
  rangeBackward(handler: (item: T, index: number) => unknown): void;
}
