import { checkCount, checkFunction, checkIndex, checkSameLength, failKind } from '../core/checks.js';
import { checkedLess, naturalOrder } from '../core/order.js';
import { typedKindOf } from '../core/typed-array.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { Indexable, TypedArray } from '../interfaces/indexable.js';
import type { Sortable } from '../interfaces/sortable.js';
import { introsort } from '../sorting/introsort.js';
import { orderByKey } from '../sorting/key-sort.js';
import { isRadixOrder, trySortNumbers } from '../sorting/number-sort.js';
import { trySelectNumbers } from '../sorting/select-numbers.js';
import { select, type Items } from '../sorting/select.js';
import { rearrange, sortArray, sortTypedIn } from '../sorting/sort-array.js';
import { asArray, hasMethod } from './as-array.js';

/**
 * Sorts in place, stably. Numbers sort as numbers, with NaN first.
 *
 * Numbers in {@link naturalOrder} or `reverseOrder()` sort by radix, in O(n); anything else takes O(n log n). Scratch
 * memory is O(n) and is not kept. If `compare` throws, the items are unchanged.
 *
 * @param compare - {@link naturalOrder} by default, even for an ordered array: its own order is its `sort` method's.
 * @throws `TypeError` if the items have no natural order, or `compare` returns a boolean.
 * @throws {@link ConcurrentModificationError} if `compare` changes the length.
 * @example
 * ```ts
 * const numbers = [10, 9, 1];
 * sort(numbers);
 * numbers; // => [1, 9, 10]
 * ```
 * @category Algorithms
 */
export function sort<T>(items: Indexable<T>, compare: Comparator<T> = naturalOrder): void {
  checkFunction('sort', 'compare', compare);
  if (Array.isArray(items) && trySortNumbers(items, compare)) return;
  if (typedKindOf(items) && isRadixOrder(compare)) sortTypedIn(items as TypedArray<T>, compare);
  else sortArray(asArray('sort', items), compare);
}

/**
 * Sorts in place, stably, by a key that is computed once per item.
 *
 * Number keys in {@link naturalOrder} or `reverseOrder()` sort by radix, in O(n); others take O(n log n). Scratch
 * memory is O(n). If a callback throws, the items are unchanged.
 *
 * @throws `TypeError` if the keys have no natural order, or `compare` returns a boolean.
 * @throws {@link ConcurrentModificationError} if a callback changes the length.
 * @example
 * ```ts
 * const words = ['three', 'go', 'four'];
 * sortBy(words, (word) => word.length, reverseOrder());
 * words; // => ['three', 'four', 'go']
 * ```
 * @category Algorithms
 */
export function sortBy<T, K>(items: Indexable<T>, key: (item: T) => K, compare: Comparator<K> = naturalOrder): void {
  checkFunction('sortBy', 'key', key);
  checkFunction('sortBy', 'compare', compare);
  const array = asArray('sortBy', items);
  const copy = array.toArray();
  const order = orderByKey(copy, key, compare);
  checkSameLength('sortBy', copy.length, array.len());
  for (let i = 0; i < copy.length; i++) array.set(i, copy[order[i]]);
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
  const guarded: Omit<Sortable, 'len'> = {
    less(i, j) {
      const isLess = checkedLess(sortable.less(i, j));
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
 * O(n) expected and O(n log n) at worst, with O(n) scratch memory. If `compare` throws, the items are a permutation.
 *
 * @throws {@link IndexOutOfRangeError} if there is no item at `n`.
 * @throws `TypeError` if the items have no natural order, or `compare` returns a boolean.
 * @throws {@link ConcurrentModificationError} if `compare` changes the length.
 * @example
 * ```ts
 * selectNth([9, 1, 8, 2, 5], 2); // => 5
 * ```
 * @category Algorithms
 */
export function selectNth<T>(items: Indexable<T>, n: number, compare: Comparator<T> = naturalOrder): T {
  checkFunction('selectNth', 'compare', compare);
  const array = asArray('selectNth', items);
  checkIndex('selectNth', n, array.len());
  const selectIn = (plain: Items<T>): void => {
    if (compare !== naturalOrder || !trySelectNumbers(plain, n)) select(plain, n, compare);
  };
  if (array !== items) selectIn(items as Items<T>);
  else rearrange('selectNth', array, compare, selectIn, selectIn);
  return array.get(n);
}
