// Chooses the algorithm for sorting items by a comparator. In order of preference, the routes are the special sorts for
// numbers and strings, the keys that the comparator carries, the WebAssembly kernels for other items (such as dates),
// the comparator's presort, and a comparison sort. Every route gives the same order, except that the sorts for numbers
// may swap 0 and -0.
import type { Items } from '../access/protocol.js';
import { copyInto } from '../access/run-loops.js';
import { permuted } from '../access/runs.js';
import { OTHER_LANE } from '../core/v8/lanes.js';
import { asStorage } from '../core/v8/native-array.js';
import type { Comparator } from '../interfaces/comparator.js';
import { compareBy, descendingOrder, isBuiltInOrder, naturalOrder } from '../order/natural-order.js';
import { presortOf } from '../order/presort.js';
import { comparisonSort, finishPresorted, isNearlyMonotonic } from './comparison/comparison-sort.js';
import { insertionSort } from './comparison/insertion-sort.js';
import { areRepetitive } from './keys/ranks.js';
import { areAllStrings, tryRefineByKeys } from './keys/refine.js';
import { sortedByComparatorKeys } from './keys/sort-by-comparator-keys.js';
import { ALL_KERNELS, shouldUseKernels, TEXT_SORT } from './radix/kernels.js';
import { Permutation } from './radix/permutation.js';
import { areMostlyShort, MIN_LONG_TEXTS } from './radix/texts.js';
import type { SortRoutes } from './sort-source.js';
import { trySortNumbersInPlace } from './sort-numbers.js';

/** Up to this many strings, an insertion sort is faster than calling the built-in sort. */
const STRING_INSERTION_CUTOFF = 16;

/** The routes for an array that can hold any value. */
export const ALL_ROUTES: SortRoutes = { trySortInPlace, sortCopy };

/**
 * Sorts `copy` stably, and returns either `copy` or another array with the sorted items. `copy` must be a native array
 * that `compare` cannot read or change. If `compare` throws, `copy` may have lost items.
 */
export function sortCopy<T>(copy: T[], compare: Comparator<T>): T[] {
  if (trySortInPlace(copy, compare)) return copy;
  const sortedByKeys = sortedByComparatorKeys(copy, compare);
  if (sortedByKeys !== undefined) return sortedByKeys;
  const isBuiltIn = isBuiltInOrder(compare);
  // The kernels cannot call a comparator, but they can sort repeated strings by rank (see keys/ranks.ts).
  const mayUseKernels = isBuiltIn || (typeof copy.at(0) === 'string' && areRepetitive(copy));
  const sorted = mayUseKernels ? sortedByKernels(copy, compare) : undefined;
  return sorted ?? sortedByPresort(copy, compare) ?? comparisonSort(asStorage(copy), compare, isBuiltIn);
}

/**
 * Returns the sorted items as a new array, or `undefined` unless `compare` has a presort that is worth using. A presort
 * puts the items nearly in order, so that few comparisons remain.
 */
function sortedByPresort<T>(items: T[], compare: Comparator<T>): T[] | undefined {
  const presorted = presortOf(compare)?.(items, /* isDescending */ false);
  if (presorted === undefined) return undefined;
  const indices = finishPresorted(presorted, (i, j) => compare(items[i], items[j]));
  return permuted(items, indices);
}

/**
 * Sorts a typed array, or a native array of only numbers or only strings, if `compare` is a built-in order. Otherwise
 * it changes nothing and returns false. `items` must not be an instance of a subclass.
 */
function trySortInPlace<T>(items: Items<T>, compare: Comparator<T>): boolean {
  if (!isBuiltInOrder(compare)) return false;
  const isText = Array.isArray(items) && typeof items.at(0) === 'string';
  if (!isText) return trySortNumbersInPlace(items, compare, ALL_KERNELS);
  if (!trySortStrings(items)) return false;
  // Strings that tie are equal, so reversing them does not break stability.
  if (compare === descendingOrder) items.reverse();
  return true;
}

/** Sorts `items` in ascending order if they are all strings. Otherwise it changes nothing and returns false. */
function trySortStrings(items: string[]): boolean {
  const { length } = items;
  if (!areAllStrings(items)) return false;
  const areShort = length < TEXT_SORT.cutoff || areMostlyShort(items);
  // Return early if the strings are already sorted. That check is skipped for long strings, which are slow to compare.
  // A frozen array is always checked, because sorting it must succeed if no item has to move, and the built-in sort
  // would throw.
  if ((areShort || Object.isFrozen(items)) && areAscending(items)) return true;
  const mayUseKernels = areShort || length >= MIN_LONG_TEXTS;
  const sorted = mayUseKernels ? sortedByKernels(items, naturalOrder) : undefined;
  if (sorted !== undefined) {
    copyInto[OTHER_LANE](items, 0, length, sorted, 0);
  } else if (length <= STRING_INSERTION_CUTOFF) {
    insertionSort[OTHER_LANE](items);
  } else {
    // Without a comparator, the built-in sort compares UTF-16 code units, as `naturalOrder` does.
    items.sort();
  }
  return true;
}

function areAscending(items: string[]): boolean {
  for (let i = 1; i < items.length; i++) if (items[i - 1] > items[i]) return false;
  return true;
}

/** Returns the sorted items as a new array, or `undefined` if the kernels cannot sort them or would be slower. */
function sortedByKernels<T>(items: T[], compare: Comparator<T>): T[] | undefined {
  if (!shouldUseKernels(items.length, TEXT_SORT, ALL_KERNELS)) return undefined;
  if (isNearlyMonotonic(items.length, (i, j) => compareBy(compare, items[i], items[j]))) return undefined;
  const permutation = new Permutation();
  const order = { compare: compare as Comparator<unknown>, isDescending: false, comparesEqualKeys: false };
  const isSorted = tryRefineByKeys(permutation, items, order);
  return isSorted ? permuted(items, permutation.entries) : undefined;
}
