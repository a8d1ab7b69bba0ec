import { SORTED_BY } from '../access/protocol.js';
import { searchableSource } from '../access/sources.js';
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
 * Searches a sorted array for `target`. If some items tie with `target`, the result has `found: true` and the index of
 * the first of them. Otherwise it has `found: false` and the index at which inserting `target` would keep the array
 * sorted.
 *
 * @cost O(log n).
 * @cost On a `ChunkedDynamicArray` or a sorted container: O(log n) reads by index, each of which takes O(log n) time.
 * @param compare - The order in which the items are sorted. It is called as `compare(item, target)`, so the target may
 * be a key instead of a whole item. By default, a {@link SortedArray} or a {@link SortedSet} is searched in its own
 * order, and so is a view or read-only wrapper of one. Everything else defaults to {@link naturalOrder}, even an
 * {@link OrderedArray}. To search an `OrderedArray` in its own order, pass the result of {@link orderOf}.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the items.
 * @throws {@link ConcurrentModificationError} if `compare` changes the array's length.
 * @example
 * ```ts
 * const users = [{ id: 3 }, { id: 8 }];
 * binarySearch(users, 8, (user, id) => user.id - id); // => { index: 1, found: true }
 * binarySearch([3, 8], 5); // => { index: 1, found: false }
 * ```
 * @remarks If the target is a whole item and `compare` returns NaN for it, for example because it lacks the compared
 *   field, the result has `found: false`.
 *
 * If the target is only a key, make sure that it has the type that `compare` expects, because the search cannot always
 * detect a key of the wrong type. In the example above, searching `users` for the key `'abc'` would wrongly give
 * `found: true`. The keys `undefined` and NaN give `found: false`.
 * @category Algorithms
 */
export function binarySearch<T, U = T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  target: U,
  compare: Comparator<T, U> = defaultSearchOrder(items),
): SearchResult {
  checkFunction('binarySearch', 'compare', compare);
  return searchSorted(searchableSource('binarySearch', items), target, compare);
}

/**
 * Returns the index of the first item in a sorted array that is not less than `target`, or the array's length if there
 * is none. It is like Python's `bisect_left`.
 *
 * @cost O(log n).
 * @cost On a `ChunkedDynamicArray` or a sorted container: O(log n) reads by index, each of which takes O(log n) time.
 * @param compare - The order in which the items are sorted. It is called as `compare(item, target)`, so the target may
 * be a key instead of a whole item. By default, a {@link SortedArray} or a {@link SortedSet} is searched in its own
 * order, and so is a view or read-only wrapper of one. Everything else defaults to {@link naturalOrder}, even an
 * {@link OrderedArray}. To search an `OrderedArray` in its own order, pass the result of {@link orderOf}.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the items.
 * @throws {@link ConcurrentModificationError} if `compare` changes the array's length.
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
  return findBound('lowerBound', searchableSource('lowerBound', items), target, compare, /* isUpper */ false);
}

/**
 * Returns the index of the first item in a sorted array that is greater than `target`, or the array's length if there
 * is none. It is like Python's `bisect_right`.
 *
 * @cost O(log n).
 * @cost On a `ChunkedDynamicArray` or a sorted container: O(log n) reads by index, each of which takes O(log n) time.
 * @param compare - The order in which the items are sorted. It is called as `compare(item, target)`, so the target may
 * be a key instead of a whole item. By default, a {@link SortedArray} or a {@link SortedSet} is searched in its own
 * order, and so is a view or read-only wrapper of one. Everything else defaults to {@link naturalOrder}, even an
 * {@link OrderedArray}. To search an `OrderedArray` in its own order, pass the result of {@link orderOf}.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the items.
 * @throws {@link ConcurrentModificationError} if `compare` changes the array's length.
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
  return findBound('upperBound', searchableSource('upperBound', items), target, compare, /* isUpper */ true);
}

/**
 * Returns the index of the first item that fails `test`, or the array's length if every item passes. All the items that
 * pass must come before all the items that fail. The function uses a binary search.
 *
 * @cost O(log n).
 * @cost On a `ChunkedDynamicArray` or a sorted container: O(log n) reads by index, each of which takes O(log n) time.
 * @throws {@link ConcurrentModificationError} if `test` changes the array's length.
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
  const source = searchableSource('partitionPoint', items);
  // The search has no target. An item that passes counts as less than the target, and any other item as greater.
  return findBound('partitionPoint', source, undefined, (item) => (test(item) ? -1 : 1), /* isUpper */ false);
}
