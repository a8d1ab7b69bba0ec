import type { Container, ItemIterator } from './container.js';

/**
 * A {@link Container} whose items are in a line, with a front (the first item) and a back (the last item).
 *
 * In the costs, n is the number of items.
 *
 * @category Interfaces
 */
export interface Sequence<T> extends Container<T> {
  /** {@inheritDoc ReadonlyRandomAccess.front} */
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

  /** {@inheritDoc ReadonlyRandomAccess.back} */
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

  /** {@inheritDoc ReadonlyRandomAccessArray.rangeBackward} */
  rangeBackward(handler: (item: T, index: number) => unknown): void;

  /** {@inheritDoc ReadonlyRandomAccess.backward} */
  backward(): ItemIterator<T>;
}
