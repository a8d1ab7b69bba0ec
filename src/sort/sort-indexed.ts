import { refuseReadonly } from '../access/sources.js';
import { checkCount, checkSameLength, failType } from '../core/checks.js';
import { hasMethod } from '../core/values.js';
import type { Sortable } from '../interfaces/sortable.js';
import { isLessBy } from '../order/comparator-checks.js';
import { introsort } from './comparison/introsort.js';

/**
 * Sorts anything that can compare and swap its items by index, such as a pair of parallel arrays. The sort is not
 * stable: items that tie may change order.
 *
 * If a method throws, the items may be partly sorted, but none is lost.
 *
 * @cost O(n log n) calls of `less` and `swap` at worst. No items are copied.
 * @throws `TypeError` if `sortable` lacks `len`, `less` or `swap`, or if `less` is a comparator instead of a test that
 * returns a boolean.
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
    refuseReadonly('sortIndexed', sortable);
    failType('sortIndexed', 'sortable', sortable, 'an object with the methods len, less and swap');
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
