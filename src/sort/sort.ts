import { copyOf } from '../access/sources.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable } from '../interfaces/indexable.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { naturalOrder } from '../order/natural-order.js';
import { sortCopy } from './sort-copy.js';
import { sortItems } from './sort-items.js';

/**
 * Sorts in place, stably. Numbers sort as numbers, with NaN first.
 *
 * In {@link naturalOrder} or `reverseOrder()`, numbers, dates and short strings sort by radix, in WebAssembly, once
 * that repays its start-up; anything else takes O(n log n). A number sort may reorder 0 and -0. Scratch memory is O(n),
 * and at most 8 MiB is kept. If `compare` throws, the items are unchanged.
 *
 * @param compare - {@link naturalOrder} by default, even for an ordered array: its own order is its `sort` method's.
 * @throws `TypeError` if the items have no natural order, or `compare` is no {@link Comparator}.
 * @throws {@link ConcurrentModificationError} if `compare` changes the length, or replaces an item.
 * @example
 * ```ts
 * const numbers = [10, 9, 1];
 * sort(numbers);
 * numbers; // => [1, 9, 10]
 * ```
 * @category Algorithms
 */
export function sort<T>(items: Indexable<T>, compare: Comparator<T> = naturalOrder): void {
  sortItems(items, checkedComparator('sort', compare));
}

/**
 * Returns the items of any iterable as a new native array, sorted as by {@link sort}. The input is untouched, and may
 * be frozen.
 *
 * @param compare - {@link naturalOrder} by default, even for a container or an array that has an order of its own.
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
