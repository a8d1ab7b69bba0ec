import { checkCount, checkSameLength, failKind } from '../core/checks.js';
import { hasMethod } from '../core/values.js';
import type { Sortable } from '../interfaces/sortable.js';
import { isLessBy } from '../order/comparator-checks.js';
import { introsort } from './comparison/introsort.js';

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
