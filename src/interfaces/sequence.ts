import type { Container, ItemIterator } from './container.js';

/**
 * A {@link Container} whose items are in a line, with a front (the first item) and a back (the last item).
 *
 * In the costs, n is the number of items.
 *
 * @category Interfaces
 */
export interface Sequence<T> extends Container<T> {
  /**
   * Returns the first item, without removing it.
   *
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * SliceDynamicArray.of('a', 'b').front(); // => 'a'
   * ```
   * @throws {@link EmptyContainerError} if there are no items. On an array, `at(0)` returns `undefined` instead.
   * @group Read
   */
  front(): T;

  /**
   * Replaces the first item with `item`.
   *
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b');
   * letters.setFront('z');
   * letters.toArray(); // => ['z', 'b']
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   * @group Write
   */
  setFront(item: T): void;

  /**
   * Returns the last item, without removing it.
   *
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * SliceDynamicArray.of('a', 'b').back(); // => 'b'
   * ```
   * @throws {@link EmptyContainerError} if there are no items. On an array, `at(-1)` returns `undefined` instead.
   * @group Read
   */
  back(): T;

  /**
   * Replaces the last item with `item`.
   *
   * @cost O(1).
   * @cost On a `ChunkedDynamicArray`: O(log n).
   * @example
   * ```ts
   * const letters = SliceDynamicArray.of('a', 'b');
   * letters.setBack('z');
   * letters.toArray(); // => ['a', 'z']
   * ```
   * @throws {@link EmptyContainerError} if there are no items.
   * @group Write
   */
  setBack(item: T): void;

  /**
   * Reverses the order of the items, in place.
   *
   * @cost O(n).
   * @example
   * ```ts
   * const numbers = SliceDynamicArray.of(1, 2, 3);
   * numbers.reverse();
   * numbers.toArray(); // => [3, 2, 1]
   * ```
   * @group Reorder
   */
  reverse(): void;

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
