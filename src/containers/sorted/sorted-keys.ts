import type { Comparator } from '../../interfaces/comparator.js';
import { mergeSort } from '../../sort/comparison/merge-sort.js';
import { sortCopy } from '../../sort/sort-copy.js';

/** Sorts a fresh array stably. A number sort may reorder -0 and 0, which tie and so must stay as they came. */
export function sortedKeys<K>(keys: K[], compare: Comparator<K>): K[] {
  const hasNegativeZero = keys.includes(0 as K) && keys.some((key) => Object.is(key, -0));
  return hasNegativeZero ? mergeSort(keys, compare) : sortCopy(keys, compare);
}
