// What the ordered arrays' `sort` and the free functions share.
import { checkSameLength } from '../core/checks.js';
import { descendingOrder } from '../core/order.js';
import { typedRangeOf } from '../core/typed-array.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { TypedArray } from '../interfaces/indexable.js';
import { sortNative } from './comparison-sort.js';
import { isRadixOrder } from './number-sort.js';
import { sortTyped } from './typed-sort.js';

/** Sorts a typed array where it is, if the order allows it. Otherwise it changes nothing. */
export function trySortTyped<T>(items: TypedArray<T> | undefined, compare: Comparator<T>): boolean {
  if (items === undefined || !isRadixOrder(compare)) return false;
  sortTyped(items);
  if (compare === descendingOrder && items.length > 1) (items as unknown as Float64Array).reverse();
  return true;
}

/** Has `rearrange` work on a copy of the items and then writes them back, so that a failure changes nothing. */
export function rearrangeCopy<T>(operation: string, array: RandomAccessArray<T>, rearrange: (items: T[]) => T[]): void {
  const items = rearrange(array.toArray());
  checkSameLength(operation, items.length, array.len());
  for (let i = 0; i < items.length; i++) array.set(i, items[i]);
}

export function sortArray<T>(array: RandomAccessArray<T>, compare: Comparator<T>): void {
  if (trySortTyped(typedRangeOf<T>('sort', array), compare)) return;
  rearrangeCopy('sort', array, (items) => sortNative(items, compare));
}
