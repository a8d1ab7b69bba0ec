import type { Comparator } from '../../interfaces/comparator.js';
import { mergeSort } from '../../sort/comparison/merge-sort.js';
import { sortCopy } from '../../sort/sort-copy.js';

/**
 * Sorts `keys` stably, and returns the sorted array. The caller must own `keys`, because the array may be changed.
 *
 * The fast sort for numbers may reorder -0 and 0, which tie and so must keep their order. Keys that include -0
 * therefore go to the merge sort. `includes(0)` also matches -0, and is a quick way to rule out most arrays.
 */
export function sortedKeys<K>(keys: K[], compare: Comparator<K>): K[] {
  const hasNegativeZero = keys.includes(0 as K) && keys.some((key) => Object.is(key, -0));
  return hasNegativeZero ? mergeSort(keys, compare) : sortCopy(keys, compare);
}
