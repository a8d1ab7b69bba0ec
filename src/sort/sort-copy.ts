import type { Items } from '../access/protocol.js';
import { copyInto } from '../access/run-loops.js';
import { permuted } from '../access/runs.js';
import type { TypedStorage } from '../core/typed-array.js';
import { OTHER_LANE } from '../core/v8/lanes.js';
import { asStorage } from '../core/v8/native-array.js';
import type { Comparator } from '../interfaces/comparator.js';
import { descendingOrder, isBuiltInOrder, naturalOrder, orderBy } from '../order/natural-order.js';
import { presortOf } from '../order/presort.js';
import { comparisonSort, finishPresorted, isNearlyOneRun } from './comparison/comparison-sort.js';
import { insertionSort } from './comparison/insertion-sort.js';
import { areRepetitive } from './keys/ranks.js';
import { areAllStrings, tryRefineByKeys } from './keys/refine.js';
import { kernelsPay, TEXT_SORT } from './radix/kernels.js';
import { sortTyped, trySortNumbers } from './radix/number-sort.js';
import { Permutation } from './radix/permutation.js';
import { areMostlyShort, MIN_LONG_TEXTS } from './radix/texts.js';

/** Up to this length, moving strings one by one beats calling the built-in. */
const STRING_INSERTION_CUTOFF = 16;

/**
 * Sorts, stably, a native array that `compare` cannot reach, and returns it or another. If `compare` throws, the copy
 * is left damaged.
 */
export function sortCopy<T>(copy: T[], compare: Comparator<T>): T[] {
  if (trySortInPlace(copy, compare)) return copy;
  const isBuiltIn = isBuiltInOrder(compare);
  const areKeys = isBuiltIn || (typeof copy.at(0) === 'string' && areRepetitive(copy));
  const sorted = (areKeys && sortedByKernels(copy, compare)) || sortedByPresort(copy, compare);
  return sorted ?? comparisonSort(asStorage(copy), compare, isBuiltIn);
}

/** The items in order, in a fresh array, if `compare` has a presort that is worth using on them. */
function sortedByPresort<T>(items: T[], compare: Comparator<T>): T[] | undefined {
  const indices = presortOf(compare)?.(items, false);
  return (
    indices &&
    permuted(
      items,
      finishPresorted(indices, (i, j) => compare(items[i], items[j])),
    )
  );
}

/** Sorts a plain array of numbers or of strings, in a built-in order. Otherwise it changes nothing and returns false. */
export function trySortInPlace<T>(items: Items<T>, compare: Comparator<T>): boolean {
  if (compare !== naturalOrder && compare !== descendingOrder) return false;
  if (Array.isArray(items)) {
    // Once a loop has seen an array of objects, V8 boxes the fractions of every array that it meets.
    const type = typeof items.at(0);
    if (!(type === 'number' ? trySortNumbers(items) : type === 'string' && trySortStrings(items))) return false;
  } else {
    sortTyped(items as TypedStorage<T>);
  }
  // Numbers or strings that tie are the same, so reversing them is stable.
  if (compare === descendingOrder) (items as T[]).reverse();
  return true;
}

function trySortStrings(items: string[]): boolean {
  const { length } = items;
  if (!areAllStrings(items)) return false;
  const areShort = length < TEXT_SORT.cutoff || areMostlyShort(items);
  // Long strings are too dear to compare twice, but the built-in would refuse a frozen array that is in order.
  if ((areShort || Object.isFrozen(items)) && areRising(items)) return true;
  const sorted = (areShort || length >= MIN_LONG_TEXTS) && sortedByKernels(items, naturalOrder);
  if (sorted) copyInto[OTHER_LANE](items, 0, length, sorted, 0);
  else if (length <= STRING_INSERTION_CUTOFF) insertionSort[OTHER_LANE](items);
  // With no comparator, the built-in orders strings as we do.
  else items.sort();
  return true;
}

function areRising(items: string[]): boolean {
  for (let i = 1; i < items.length; i++) if (items[i - 1] > items[i]) return false;
  return true;
}

/** The items in order, in a fresh array, unless this is work for the built-in route. */
function sortedByKernels<T>(items: T[], compare: Comparator<T>): T[] | undefined {
  if (!kernelsPay(items.length, TEXT_SORT)) return undefined;
  if (isNearlyOneRun(items.length, (i, j) => orderBy(compare, items[i], items[j]))) return undefined;
  const permutation = new Permutation();
  return tryRefineByKeys(permutation, items, compare, false) ? permuted(items, permutation.entries) : undefined;
}
