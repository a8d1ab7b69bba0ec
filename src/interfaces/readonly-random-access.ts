import type { Container, ItemIterator } from './container.js';

/**
 * A {@link Container} whose items you can read by index. Every {@link DynamicArray} and every view implements this
 * interface, and so do {@link SortedArray}, {@link SortedSet} and {@link CircularBuffer}. Every slicekit function that
 * only reads by index accepts it. If you also need views or `indexOf`, use {@link ReadonlyRandomAccessArray}.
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
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n), or O(1) if the item is in one of the two chunks that were used last.
   * @cost On a `SortedArray`: O(log n).
   * @cost On a `SortedSet`: O(log n).
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b');
   * letters.get(1); // => 'b'
   * letters.get(2); // throws IndexOutOfRangeError: get: index 2 is outside [0, 2)
   * ```
   * @throws {@link IndexOutOfRangeError} if there is no item at `index`. To get `undefined` instead, use `at`.
   * @group Read
   */
  get(index: number): T;

  /**
   * Returns the item at `index`, or `undefined` if there is no item there. A negative index counts from the back, so -1
   * is the last item.
   *
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n), or O(1) if the item is in one of the two chunks that were used last.
   * @cost On a `SortedArray`: O(log n).
   * @cost On a `SortedSet`: O(log n).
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
   * Returns the first item, without removing it.
   *
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @cost On a `SortedArray`: O(log n).
   * @cost On a `SortedSet`: O(log n).
   * @example
   * ```ts
   * SliceDynamicArray.of('a', 'b').front(); // => 'a'
   * ```
   * @throws {@link EmptyContainerError} if there are no items. To get `undefined` instead, call `at(0)`.
   * @group Read
   */
  front(): T;

  /**
   * Returns the last item, without removing it.
   *
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @cost On a `SortedArray`: O(log n).
   * @cost On a `SortedSet`: O(log n).
   * @example
   * ```ts
   * SliceDynamicArray.of('a', 'b').back(); // => 'b'
   * ```
   * @throws {@link EmptyContainerError} if there are no items. To get `undefined` instead, call `at(-1)`.
   * @group Read
   */
  back(): T;

  /**
   * Returns an iterator over the items from the back to the front.
   *
   * @cost O(1) per step.
   * @example
   * ```ts
   * [...SliceDynamicArray.of(1, 2, 3).backward()]; // => [3, 2, 1]
   * ```
   * @group Iterate
   */
  backward(): ItemIterator<T>;
}
