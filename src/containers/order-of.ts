import { ORDERED_BY, SORTED_BY, type MaybeOrdered } from '../access/protocol.js';
import { failType } from '../core/checks.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import { unguarded } from '../order/comparator-checks.js';
import type { SortedMap } from './sorted/sorted-map.js';

/**
 * Returns the comparator of one of slicekit's ordered arrays, of a view of one, or of a sorted container. You can also
 * pass the result of {@link wrapReadonly} on any of those. For a typed engine, the comparator is {@link naturalOrder}.
 *
 * Free functions such as {@link sort}, {@link min} and {@link binarySearch} use the natural order by default, even on
 * an {@link OrderedArray}. Pass them the result of this function to use the array's own order. You do not need it for a
 * binary search in a {@link SortedArray} or a {@link SortedSet}, which uses the container's order by default.
 *
 * @cost O(1).
 * @example
 * ```ts
 * const descending = wrapOrdered([9, 5, 1], reverseOrder());
 * binarySearch(descending, 9).found; // => false
 * binarySearch(descending, 9, orderOf(descending)).found; // => true
 * ```
 * @throws `TypeError` for anything else, such as a native array, a {@link SliceDynamicArray} or a heap. It also throws
 * for a class of your own that implements `OrderedArray`; pass that class's comparator yourself.
 * @category Order
 */
export function orderOf<T>(array: ReadonlyRandomAccess<T>): Comparator<T>;
/**
 * Returns the comparator of the keys of a {@link SortedMap}.
 *
 * @cost O(1).
 */
export function orderOf<K, V>(map: SortedMap<K, V>): Comparator<K>;
export function orderOf<T>(array: object): Comparator<T> {
  const ordered = array as MaybeOrdered<T> | null | undefined;
  const compare = ordered?.[SORTED_BY] ?? ordered?.[ORDERED_BY]?.();
  if (compare === undefined) {
    failType('orderOf', 'array', array, "one of slicekit's ordered arrays or sorted containers");
  }
  return unguarded(compare);
}
