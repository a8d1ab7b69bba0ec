// What the ordered arrays' `sort` and the free functions share.
import { checkSameLength } from '../core/checks.js';
import { descendingOrder } from '../core/order.js';
import { typedRangeOf } from '../core/typed-array.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { TypedArray } from '../interfaces/indexable.js';
import { mergeSort } from './merge-sort.js';
import { isRadixOrder, trySortNumbers } from './number-sort.js';
import { sortTyped } from './typed-sort.js';

/** Sorts a typed array in one of the orders that `isRadixOrder` accepts. */
export function sortTypedIn<T>(items: TypedArray<T>, compare: Comparator<T>): void {
  sortTyped(items);
  if (compare === descendingOrder && items.length > 1) (items as unknown as Float64Array).reverse();
}

/** Sorts, stably, a native array that `compare` cannot reach. If that throws, the copy is left damaged. */
export function sortCopy<T>(copy: T[], compare: Comparator<T>): T[] {
  if (!trySortNumbers(copy, compare)) mergeSort(copy, compare);
  return copy;
}

/**
 * Rearranges the items in a typed engine's own storage where it can, and otherwise in a copy, so that a failure changes
 * nothing. A caller's comparator could make the engine reallocate, so only the library's orders work on its storage.
 */
export function rearrange<T>(
  operation: string,
  array: RandomAccessArray<T>,
  compare: Comparator<T>,
  inStorage: (items: TypedArray<T>) => void,
  inCopy: (items: T[]) => void,
): void {
  const storage = isRadixOrder(compare) ? typedRangeOf<T>(operation, array) : undefined;
  if (storage !== undefined) {
    inStorage(storage);
    // A reactive observer cannot see into typed storage, so one write tells it.
    if (storage.length > 0) array.set(0, storage[0]);
    return;
  }
  const copy = array.toArray();
  inCopy(copy);
  checkSameLength(operation, copy.length, array.len());
  for (let i = 0; i < copy.length; i++) array.set(i, copy[i]);
}

export function sortArray<T>(array: RandomAccessArray<T>, compare: Comparator<T>): void {
  rearrange(
    'sort',
    array,
    compare,
    (items) => sortTypedIn(items, compare),
    (items) => sortCopy(items, compare),
  );
}
