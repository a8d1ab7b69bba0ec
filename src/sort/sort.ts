import { copyOf } from '../access/sources.js';
import { checkCount, checkSameLength, failKind } from '../core/checks.js';
import { hasMethod } from '../core/values.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable } from '../interfaces/indexable.js';
import type { Sortable } from '../interfaces/sortable.js';
import { checkedComparator, isLessBy } from '../order/comparator-checks.js';
import { naturalOrder } from '../order/natural-order.js';
import { introsort } from './comparison/introsort.js';
import { sortCopy } from './sort-copy.js';
import { selectItem, sortItems } from './sort-items.js';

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

/**
 * Sorts anything that can compare and swap by index, such as parallel arrays. It is not stable. O(n log n) at worst,
 * with no scratch memory. If a method throws, the items are a permutation.
 *
 * @throws `TypeError` if `sortable` lacks a method, or its `less` is a comparator.
 * @throws {@link ConcurrentModificationError} if `less` or `swap` changes the length.
 * @example
 * ```ts
 * const ages = wrapFloatSlice([40, 7]);
 * const names = wrapSlice(['ann', 'bo']);
 * sortIndexed({
 *   len: () => ages.len(),
 *   less: (i, j) => ages.less(i, j),
 *   swap: (i, j) => [ages, names].forEach((column) => column.swap(i, j)),
 * });
 * names.toArray(); // => ['bo', 'ann']
 * ```
 * @category Algorithms
 */
export function sortIndexed(sortable: Sortable): void {
  if (!['len', 'less', 'swap'].every((name) => hasMethod(sortable, name))) {
    failKind('sortIndexed', 'sortable', sortable, 'an object with the methods len, less and swap');
  }
  const length = sortable.len();
  checkCount('sortIndexed', 'len()', length);
  const less = (i: number, j: number): boolean => sortable.less(i, j);
  const guarded: Omit<Sortable, 'len'> = {
    less(i, j) {
      const isLess = isLessBy(less, i, j);
      checkSameLength('sortIndexed', length, sortable.len());
      return isLess;
    },
    swap(i, j) {
      sortable.swap(i, j);
      checkSameLength('sortIndexed', length, sortable.len());
    },
  };
  introsort(guarded, length);
}

/**
 * Puts item `n` where a sort would, with no greater item before it and no smaller one after, and returns it.
 *
 * O(n) expected and O(n log n) at worst, with O(n) scratch memory. If `compare` throws, the items are unchanged.
 *
 * @param compare - {@link naturalOrder} by default, even for a container or an array that has an order of its own.
 * @throws {@link IndexOutOfRangeError} if there is no item at `n`.
 * @throws `TypeError` if the items have no natural order, or `compare` is no {@link Comparator}.
 * @throws {@link ConcurrentModificationError} if `compare` changes the length.
 * @example
 * ```ts
 * selectNth([9, 1, 8, 2, 5], 2); // => 5
 * ```
 * @category Algorithms
 */
export function selectNth<T>(items: Indexable<T>, n: number, compare: Comparator<T> = naturalOrder): T {
  return selectItem(items, n, checkedComparator('selectNth', compare));
}
