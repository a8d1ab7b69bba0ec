// Sorting with a comparator. A program's first sorts use the built-in `Array.prototype.sort`, which needs no warm-up.
// Once the program has sorted enough items to repay the warm-up, slicekit's own merge sort takes over.
import type { Comparator } from '../../interfaces/comparator.js';
import { checkedComparison } from '../../order/comparator-checks.js';
import { mergeSort } from './merge-sort.js';

/**
 * The merge sort is a little faster than the built-in sort, but only after V8 has optimised it. That takes as long as
 * the built-in sort needs for this many items.
 */
const WARM_UP_ITEMS = 2 ** 18;

/** How many items this module has given to the built-in sort so far. */
let itemsSorted = 0;

/**
 * Sorts `copy` stably, and returns it. `copy` must be a native array that `compare` cannot read or change. If `compare`
 * throws, `copy` may have lost items.
 *
 * @param isTrusted - Whether `compare` is known to return only numbers.
 */
export function comparisonSort<T>(copy: T[], compare: Comparator<T>, isTrusted: boolean): T[] {
  // The built-in sort puts `undefined` last without calling the comparator, so it cannot be used for such items.
  if (itemsSorted >= WARM_UP_ITEMS || copy.includes(undefined as T)) return mergeSort(copy, compare);
  itemsSorted += copy.length;
  if (isTrusted) return copy.sort(compare);
  // The built-in sort would silently convert a boolean result to a number, so each result is checked.
  return copy.sort((a, b) => {
    const order = compare(a, b);
    // The type test avoids a call. Until V8 has optimised this function, a call costs as much as the comparator does.
    return typeof order === 'number' ? order : checkedComparison(order);
  });
}

/** `isNearlyMonotonic` samples this many pairs of adjacent items, evenly spaced from the first pair to the last. */
const SAMPLED_PAIRS = 12;

/** One direction must be over this many times as common in the sample as the other. */
const MIN_MAJORITY = 8;

/**
 * Estimates from a sample whether `count` items are nearly all ascending or nearly all descending. A comparison sort
 * takes close to linear time on such items. `compareAt` compares the items at two indices.
 */
export function isNearlyMonotonic(count: number, compareAt: Comparator<number>): boolean {
  let rises = 0;
  let falls = 0;
  for (let step = 1, previous = 0; step < 2 * SAMPLED_PAIRS; step++) {
    // An odd step compares the two items of a pair, and an even step jumps to the next pair.
    const index = step % 2 === 1 ? previous + 1 : Math.floor(((step / 2) * (count - 2)) / (SAMPLED_PAIRS - 1));
    const order = compareAt(previous, index);
    rises += +(order < 0);
    falls += +(order > 0);
    previous = index;
  }
  return MIN_MAJORITY * Math.min(rises, falls) < Math.max(rises, falls);
}

/**
 * Sorts `indices`, which a presort has put nearly in order, and returns them. Ties are broken by index, so the result
 * is that of a stable sort however wrong the presort was.
 */
export function finishPresorted(indices: number[], compareAt: Comparator<number>): number[] {
  return mergeSort(indices, (i, j) => compareAt(i, j) || i - j);
}
