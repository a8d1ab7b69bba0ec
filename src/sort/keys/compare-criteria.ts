// The route of `sortByCriteria` that does not use the kernels: a comparison sort of the items' indices. It is used for
// short or nearly sorted arrays, for keys that the kernels cannot sort, and when WebAssembly is unavailable.
import { blankArray } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { compareKeys, type Criterion } from '../../order/criteria.js';
import { presortOf } from '../../order/presort.js';
import { comparisonSort, finishPresorted } from '../comparison/comparison-sort.js';
import { mergeSort } from '../comparison/merge-sort.js';
import { UNREAD, type Column } from './columns.js';

/** The result of a sort by keys that would move no item. */
export const ALREADY_SORTED = 'already sorted';

/** The indices of the items in sorted order, or `ALREADY_SORTED`. */
export type SortedIndices = ArrayLike<number> | typeof ALREADY_SORTED;

/** Up to this many items, inserting them one by one is faster than setting up a sort. */
const INSERTION_CUTOFF = 32;

/**
 * Returns a comparator that takes the indices of two items, and compares those items by all the criteria. A key after
 * the first is read only when a tie needs it, and is then remembered.
 */
function indexComparator<T>(
  items: readonly T[],
  criteria: readonly Criterion<T>[],
  firstKeys: Column,
): Comparator<number> {
  const first = criteria[0];
  const columns: unknown[][] = [];
  const breakTie = (i: number, j: number): number => {
    let order = 0;
    for (let level = 1; !order && level < criteria.length; level++) {
      const { key, takesIndex } = criteria[level];
      let keys = columns[level];
      if (keys === undefined) {
        keys = blankArray(items.length).fill(UNREAD);
        columns[level] = keys;
      }
      if (keys[i] === UNREAD) keys[i] = takesIndex ? key(items[i], i) : key(items[i]);
      if (keys[j] === UNREAD) keys[j] = takesIndex ? key(items[j], j) : key(items[j]);
      order = compareKeys(criteria[level], keys[i], keys[j]);
    }
    return order;
  };
  return (i, j) => compareKeys(first, firstKeys[i], firstKeys[j]) || breakTie(i, j);
}

/**
 * A faster `indexComparator` for a single key that is usually a string, in a built-in order. A three-way comparison of
 * strings needs two tests, `<` and `>`, and each is slow on long strings. This comparator makes only one test: whether
 * the two items must change places. It never returns 0, but orders tied items by index, which gives the same result as
 * a stable sort.
 */
function textComparator<T>(criterion: Criterion<T>, keys: Column): Comparator<number> {
  const isAscending = criterion.sign > 0;
  return (i, j) => {
    const earlier = keys[i < j ? i : j];
    const later = keys[i < j ? j : i];
    if (typeof earlier !== 'string' || typeof later !== 'string') return compareKeys(criterion, keys[i], keys[j]);
    const mustSwap = isAscending ? later < earlier : earlier < later;
    return mustSwap ? j - i : i - j;
  };
}

/** Sorts the indices of `items` stably. `firstKeys` holds every item's key for the first criterion. */
export function sortByComparing<T>(
  items: readonly T[],
  criteria: readonly Criterion<T>[],
  firstKeys: Column,
): SortedIndices {
  const count = items.length;
  const isOneText = criteria.length === 1 && criteria[0].sign !== 0 && typeof firstKeys.at(0) === 'string';
  const compareAt = isOneText ? textComparator(criteria[0], firstKeys) : indexComparator(items, criteria, firstKeys);

  // Measure the run at the start of the items, which either never falls or strictly falls. A strictly falling run has
  // no ties, so reversing it is stable.
  const isFalling = count > 1 && compareAt(1, 0) < 0;
  let runLength = Math.min(count, 2);
  for (; runLength < count; runLength++) {
    const falls = compareAt(runLength, runLength - 1) < 0;
    if (falls !== isFalling) break;
  }
  if (runLength === count && !isFalling) return ALREADY_SORTED;

  if (runLength < count) {
    const presorted = presortOf(criteria[0].compare)?.(firstKeys, criteria[0].isDescending);
    if (presorted !== undefined) return finishPresorted(presorted, compareAt);
  }

  // A short run in a long list saves little, so such a list gets the ordinary comparison sort from its original order.
  const isShort = count <= INSERTION_CUTOFF;
  const keepsRun = isShort || 2 * runLength > count;
  const reversedLength = isFalling && keepsRun ? runLength : 0;
  const indices = blankArray<number>(count);
  for (let i = 0; i < count; i++) indices[i] = i < reversedLength ? reversedLength - 1 - i : i;
  if (!keepsRun) return comparisonSort(indices, compareAt, /* isTrusted */ true);
  return isShort ? insertEach(indices, compareAt, runLength) : mergeSort(indices, compareAt, runLength);
}

/** A binary insertion sort. The first `sortedCount` indices are sorted, and each later index equals its position. */
function insertEach(indices: number[], compareAt: Comparator<number>, sortedCount: number): number[] {
  for (let next = sortedCount; next < indices.length; next++) {
    let low = 0;
    for (let high = next; low < high;) {
      const middle = (low + high) >> 1;
      if (compareAt(next, indices[middle]) < 0) high = middle;
      else low = middle + 1;
    }
    for (let at = next; at > low; at--) indices[at] = indices[at - 1];
    indices[low] = next;
  }
  return indices;
}
