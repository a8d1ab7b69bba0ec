import { SORTED_BY } from '../access/protocol.js';
import { searchable } from '../access/sources.js';
import { checkFunction } from '../core/checks.js';
import type { Comparator, SearchResult } from '../interfaces/comparator.js';
import type { ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import { naturalOrder } from '../order/natural-order.js';
import { findBound, searchSorted } from './bounds.js';

/** A sorted container can only be searched in its own order. Any other array is assumed to be in natural order. */
function defaultSearchOrder<T, U>(items: Iterable<T>): Comparator<T, U> {
  return (items as { [SORTED_BY]?: Comparator<T, U> } | undefined)?.[SORTED_BY] ?? naturalOrder<T | U>;
}

/**
 * Finds, among sorted items, the leftmost that ties with `target`, or else the place to insert it. O(log n). A target
 * for which `compare` gives NaN, such as one that lacks the field compared, is not found. A result of 0 is a match.
 *
 * @param compare - By default, the container's own order for a {@link SortedArray} or a {@link SortedSet}, and
 * {@link naturalOrder} for any other array, even an {@link OrderedArray}. It is called as
 * `compare(item, target)`, so the target may be a bare key.
 * @throws `TypeError` if the items have no natural order, or `compare` is no {@link Comparator}.
 * @throws {@link ConcurrentModificationError} if `compare` changes the length.
 * @example
 * ```ts
 * const users = [{ id: 3 }, { id: 8 }];
 * binarySearch(users, 8, (user, id) => user.id - id); // => { index: 1, found: true }
 * binarySearch([3, 8], 5); // => { index: 1, found: false }
 * ```
 * @category Algorithms
 */
export function binarySearch<T, U = T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  target: U,
  compare: Comparator<T, U> = defaultSearchOrder(items),
): SearchResult {
  checkFunction('binarySearch', 'compare', compare);
  return searchSorted(searchable('binarySearch', items), target, compare);
}

/**
 * Returns, among sorted items, the index of the first that is not less than `target`, or the length: Python's
 * `bisect_left`. O(log n). It compares and fails as {@link binarySearch} does.
 *
 * @param compare - By default, the container's own order for a {@link SortedArray} or a {@link SortedSet}, and
 * {@link naturalOrder} for any other array, even an {@link OrderedArray}.
 * @example
 * ```ts
 * lowerBound([1, 3, 3, 7], 3); // => 1
 * ```
 * @category Algorithms
 */
export function lowerBound<T, U = T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  target: U,
  compare: Comparator<T, U> = defaultSearchOrder(items),
): number {
  checkFunction('lowerBound', 'compare', compare);
  return findBound('lowerBound', searchable('lowerBound', items), target, compare, /* isUpper */ false);
}

/**
 * Returns, among sorted items, the index of the first that is greater than `target`, or the length: Python's
 * `bisect_right`. O(log n). It compares and fails as {@link binarySearch} does.
 *
 * @param compare - By default, the container's own order for a {@link SortedArray} or a {@link SortedSet}, and
 * {@link naturalOrder} for any other array, even an {@link OrderedArray}.
 * @example
 * ```ts
 * upperBound([1, 3, 3, 7], 3); // => 3
 * ```
 * @category Algorithms
 */
export function upperBound<T, U = T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  target: U,
  compare: Comparator<T, U> = defaultSearchOrder(items),
): number {
  checkFunction('upperBound', 'compare', compare);
  return findBound('upperBound', searchable('upperBound', items), target, compare, /* isUpper */ true);
}

/**
 * Where `test` holds for a prefix of the items and for none after it, returns the length of that prefix. O(log n).
 *
 * @throws {@link ConcurrentModificationError} if `test` changes the length.
 * @example
 * ```ts
 * const events = [{ time: 3 }, { time: 8 }, { time: 20 }];
 * partitionPoint(events, (event) => event.time < 10); // => 2
 * ```
 * @category Algorithms
 */
export function partitionPoint<T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  test: (item: T) => unknown,
): number {
  checkFunction('partitionPoint', 'test', test);
  const source = searchable('partitionPoint', items);
  // The search has no target. An item that passes counts as less than the target, and any other item as greater.
  return findBound('partitionPoint', source, undefined, (item) => (test(item) ? -1 : 1), /* isUpper */ false);
}
