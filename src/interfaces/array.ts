import type { ItemIterator } from './container.js';
import type { Sequence } from './sequence.js';

/**
 * A sequence with checked access by index. It is also exported as `RandomAccessArray`, which does not shadow the
 * global `Array`.
 *
 * An index is an integer. A range `[begin, end)` is half-open, with `0 <= begin <= end <= len()`. Access by index is
 * O(1), except on a {@link ChunkedDynamicArray}, where it is O(log n) away from the last position used.
 *
 * @category Interfaces
 */
export interface Array<T> extends Sequence<T> {
  /**
   * Returns the item at `index`. O(1).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b');
   * letters.get(1); // => 'b'
   * letters.get(2); // throws IndexOutOfRangeError: get: index 2 is outside [0, 2)
   * ```
   * @group Read
   */
  get(index: number): T;

  /**
   * Replaces the item at `index`. O(1).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`.
   * @group Write
   */
  set(index: number, item: T): void;

  /**
   * Exchanges the items at `i` and `j`. O(1).
   *
   * @throws {@link IndexOutOfRangeError} if there is no item at either index.
   * @group Reorder
   */
  swap(i: number, j: number): void;

  /**
   * Returns the item at `index`, or `undefined` if there is none. A negative index counts from the back. O(1).
   *
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b');
   * letters.at(-1); // => 'b'
   * letters.at(2); // => undefined
   * ```
   * @group Read
   */
  at(index: number): T | undefined;

  /**
   * Returns a live view, of fixed length, on the positions `[begin, end)`. Writes go both ways. O(1).
   *
   * It shows positions, so an insert or a removal shifts what it shows; for a copy, call `toArray()` on it.
   * The view keeps working when this array reallocates. While this array is shorter than `end`, using the view's items
   * throws {@link StaleViewError}. A view of a view costs no more than a view.
   *
   * @param begin - The first position; 0 by default.
   * @param end - The position after the last; `len()` by default.
   * @throws {@link IndexOutOfRangeError} if the range is not within the array.
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2, 3, 4);
   * numbers.slice(1, 4).reverse();
   * numbers.toArray(); // => [1, 4, 3, 2]
   * ```
   * @group Read
   */
  slice(begin?: number, end?: number): Array<T>;

  /**
   * Returns the index of the first `item` at or after `from`, or -1. Equality is as in a `Set`, so NaN is found. O(n).
   *
   * @throws {@link IndexOutOfRangeError} if `from` is not within `[0, len()]`.
   * @group Search
   */
  indexOf(item: T, from?: number): number;

  /**
   * Returns whether `item` is present, as a `Set` has it, so NaN is found. To start later, use `indexOf`. O(n).
   *
   * @group Search
   */
  includes(item: T): boolean;

  /**
   * Returns the index of the first item that `fn` accepts, or -1. O(n).
   *
   * @group Search
   */
  findIndex(fn: (item: T, index: number) => unknown, thisArg?: unknown): number;

  /**
   * Returns an iterator of `[index, item]` pairs. O(1) a step.
   *
   * @group Iterate
   */
  entries(): ItemIterator<[number, T]>;

  /**
   * Replaces the items in `[begin, end)` with `item`; by default, all of them. O(end - begin).
   *
   * @throws {@link IndexOutOfRangeError} if the range is not within the array.
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2, 3);
   * numbers.fill(0, 1, 2);
   * numbers.toArray(); // => [1, 0, 3]
   * ```
   * @group Write
   */
  fill(item: T, begin?: number, end?: number): void;
}

export type { Array as RandomAccessArray };
