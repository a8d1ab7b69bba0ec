import { rearrange } from '../access/rearrange-copy.js';
import { asPlain } from '../access/runs.js';
import { copyOf, writableSource } from '../access/sources.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable } from '../interfaces/indexable.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { naturalOrder } from '../order/natural-order.js';
import { ALL_ROUTES, sortCopy } from './sort-copy.js';
import { sortSource } from './sort-source.js';

/**
 * Sorts an array in place. By default the order is ascending, and numbers sort by value, unlike with the native `sort`.
 * The sort is stable: items that tie keep their order. To sort records by a field, use {@link sortBy}, or pass a
 * comparator from {@link byKey} or {@link byKeys}, which is as fast. To sort text for people to read, pass a comparator
 * from {@link localeOrder}.
 *
 * If `compare` throws, the items are unchanged.
 *
 * @cost O(n log n) time and O(n) extra memory.
 * @param compare - The order. The default is {@link naturalOrder}, even for an {@link OrderedArray}. To sort such an
 * array in its own order, call its `sort` method, or pass the result of {@link orderOf}.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the items.
 * @throws {@link ConcurrentModificationError} if `compare` changes the array's length or replaces an item.
 * @example
 * ```ts
 * const numbers = [10, 9, 1];
 * sort(numbers);
 * numbers; // => [1, 9, 10]
 *
 * const names = ['Zoe', 'Émile', 'adam'];
 * sort(names, localeOrder('en'));
 * names; // => ['adam', 'Émile', 'Zoe']
 * ```
 * @remarks In natural order, NaN comes first. As an exception to stability, 0 and -0 may change places.
 *
 * In {@link naturalOrder} or `reverseOrder()`, numbers, dates and strings get a faster radix sort in WebAssembly.
 * slicekit loads that code only after the program has sorted some thousands of items, and keeps at most 8 MiB of memory
 * for it between sorts.
 *
 * The radix sort is skipped for long strings, such as URLs, when there are few of them or they are nearly identical.
 * The result is the same, and the speed is about that of the built-in sort.
 * @category Algorithms
 */
export function sort<T>(items: Indexable<T>, compare: Comparator<T> = naturalOrder): void {
  const order = checkedComparator('sort', compare);
  // A native or typed array skips making a source, which takes longer than sorting a small array. An empty typed array
  // may have a detached buffer, so it still goes through a source, as does an argument that is not an array at all.
  const plain = items && asPlain(items as T[]);
  if (!plain?.length) return sortSource(writableSource('sort', items), order, ALL_ROUTES);
  if (!ALL_ROUTES.trySortInPlace(plain, order)) rearrange('sort', items, (before) => sortCopy(before.slice(), order));
}

/**
 * Returns the items of any iterable as a new, sorted native array. The input is not changed, and may be frozen. The
 * sort is stable, and is the same as that of {@link sort}.
 *
 * @cost O(n log n) time and O(n) memory.
 * @param compare - The order. The default is {@link naturalOrder}, even for a container that has an order of its own.
 * {@link orderOf} returns that order.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the items.
 * @example
 * ```ts
 * toSorted(new Set([10, 9, 1])); // => [1, 9, 10]
 * ```
 * @category Algorithms
 */
export function toSorted<T>(items: Iterable<T>, compare: Comparator<T> = naturalOrder): T[] {
  const order = checkedComparator('toSorted', compare);
  return sortCopy(copyOf('toSorted', items), order);
}
