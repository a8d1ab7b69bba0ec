// Sorts by a comparator: with the built-in sort at first, and with our merge sort once that can repay its warming up.
import type { Comparator } from '../../interfaces/comparator.js';
import { checkedOrder } from '../../order/comparator-checks.js';
import { mergeSort } from './merge-sort.js';

/** The merge sort is a little quicker, but takes as long to get up to speed as the built-in does to sort this many. */
const WARM_UP_ITEMS = 2 ** 18;

let itemsSorted = 0;

/**
 * Sorts, stably, a native array that `compare` cannot reach, and returns it. If `compare` throws, it is left damaged.
 *
 * @param isChecked - Whether `compare` is known to return only numbers.
 */
export function comparisonSort<T>(copy: T[], compare: Comparator<T>, isChecked: boolean): T[] {
  // The built-in puts `undefined` last without asking, and takes a boolean for a number.
  if (itemsSorted >= WARM_UP_ITEMS || copy.includes(undefined as T)) return mergeSort(copy, compare);
  itemsSorted += copy.length;
  if (isChecked) return copy.sort(compare);
  return copy.sort((a, b) => {
    const order = compare(a, b);
    // Until V8 has optimised this, one more call costs as much as the comparator does.
    return typeof order === 'number' ? order : checkedOrder(order);
  });
}

/** Whether a sample of `count` items nearly all rise, or nearly all fall. Comparing is close to linear on such items. */
export function isNearlyOneRun(count: number, compareAt: Comparator<number>): boolean {
  let rises = 0;
  let falls = 0;
  for (let step = 1, previous = 0; step < 24; step++) {
    // The steps go in turn to a neighbour and far ahead.
    const index = step % 2 === 1 ? previous + 1 : Math.floor((step * (count - 2)) / 22);
    const order = compareAt(previous, index);
    rises += +(order < 0);
    falls += +(order > 0);
    previous = index;
  }
  return 8 * Math.min(rises, falls) < Math.max(rises, falls);
}

/**
 * Sorts `indices` that a presort has put nearly in order, and returns them. Ties go by index, so the result is that of a stable
 * sort however wrong the presort was.
 */
export function finishPresorted(indices: number[], compareAt: Comparator<number>): number[] {
  return mergeSort(indices, (i, j) => compareAt(i, j) || i - j);
}
