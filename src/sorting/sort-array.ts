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

/** Sorts a typed array where it is, if the order allows it. Otherwise it changes nothing. */
export function trySortTyped<T>(items: TypedArray<T> | undefined, compare: Comparator<T>): boolean {
  if (items === undefined || !isRadixOrder(compare)) return false;
  sortTyped(items);
  if (compare === descendingOrder && items.length > 1) (items as unknown as Float64Array).reverse();
  return true;
}

/** Sorts, stably, a native array that `compare` cannot reach. If that throws, the copy is left damaged. */
export function sortCopy<T>(copy: T[], compare: Comparator<T>): T[] {
  if (!trySortNumbers(copy, compare)) mergeSort(copy, compare);
  return copy;
}

/** Has `rearrange` work on a copy of the items and then writes them back, so that a failure changes nothing. */
export function rearrangeCopy<T>(operation: string, array: RandomAccessArray<T>, rearrange: (copy: T[]) => void): void {
  const copy = array.toArray();
  rearrange(copy);
  checkSameLength(operation, copy.length, array.len());
  for (let i = 0; i < copy.length; i++) array.set(i, copy[i]);
}

export function sortArray<T>(array: RandomAccessArray<T>, compare: Comparator<T>): void {
  if (trySortTyped(typedRangeOf<T>('sort', array), compare)) return;
  rearrangeCopy('sort', array, (copy) => sortCopy(copy, compare));
}
