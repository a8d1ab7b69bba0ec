// The route of `sortByCriteria` that does not use the kernels: a comparison sort of the items' indices.
import { blankArray } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { compareKeys, type Criterion } from '../../order/criteria.js';
import { presortOf } from '../../order/presort.js';
import { comparisonSort, finishPresorted } from '../comparison/comparison-sort.js';
import { UNREAD, type Column } from './columns.js';

/** The result of a sort by keys that would move no item. */
export const ALREADY_SORTED = 'already sorted';

export type SortedIndices = ArrayLike<number> | typeof ALREADY_SORTED;

/** Up to this many items, inserting them one by one is faster than setting up a sort. */
const INSERTION_CUTOFF = 32;

/** Compares two items, given by their indices, by all the criteria. It reads a key after the first when a tie calls for it. */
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
      const keys = (columns[level] ??= blankArray(items.length).fill(UNREAD));
      if (keys[i] === UNREAD) keys[i] = takesIndex ? key(items[i], i) : key(items[i]);
      if (keys[j] === UNREAD) keys[j] = takesIndex ? key(items[j], j) : key(items[j]);
      order = compareKeys(criteria[level], keys[i], keys[j]);
    }
    return order;
  };
  return (i, j) => compareKeys(first, firstKeys[i], firstKeys[j]) || breakTie(i, j);
}

export function sortByComparing<T>(
  items: readonly T[],
  criteria: readonly Criterion<T>[],
  firstKeys: Column,
): SortedIndices {
  const count = items.length;
  const compareAt = indexComparator(items, criteria, firstKeys);

  // The items start with a run that never falls, or that strictly falls. Reversing the second kind moves no tie.
  const isFalling = count > 1 && compareAt(1, 0) < 0;
  let runLength = Math.min(count, 2);
  while (runLength < count && compareAt(runLength, runLength - 1) < 0 === isFalling) runLength++;
  if (runLength === count && !isFalling) return ALREADY_SORTED;

  const presorted =
    runLength < count ? presortOf(criteria[0].compare)?.(firstKeys, criteria[0].isDescending) : undefined;
  if (presorted !== undefined) return finishPresorted(presorted, compareAt);

  const indices = blankArray<number>(count);
  for (let i = 0; i < count; i++) indices[i] = isFalling && i < runLength ? runLength - 1 - i : i;
  if (runLength < count && count > INSERTION_CUTOFF) return comparisonSort(indices, compareAt, true);

  // A binary insertion sort of the items after the run.
  for (let next = runLength; next < count; next++) {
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
