// The searches that the ordered arrays' methods and the free functions share.
import { checkNotEmpty, checkSameLength } from '../core/checks.js';
import { checkedOrder } from '../core/order.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { Comparator, SearchResult } from '../interfaces/comparator.js';

/** Which end of a run of ties a search looks for. */
export type Bound = 'lower' | 'upper';

/** Whether an item comes before the `bound`, given how it compares with the target. */
export function isBefore(bound: Bound, order: number): boolean {
  return bound === 'lower' ? checkedOrder(order) < 0 : !(checkedOrder(order) > 0);
}

export function findBound<T, U>(
  operation: string,
  array: RandomAccessArray<T>,
  bound: Bound,
  target: U,
  compare: Comparator<T, U>,
): number {
  const length = array.len();
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (isBefore(bound, compare(array.get(middle), target))) low = middle + 1;
    else high = middle;
    checkSameLength(operation, length, array.len());
  }
  return low;
}

export function searchSorted<T, U>(array: RandomAccessArray<T>, target: U, compare: Comparator<T, U>): SearchResult {
  const length = array.len();
  const index = findBound('binarySearch', array, 'lower', target, compare);
  const found = index < length && isBefore('upper', compare(array.get(index), target));
  checkSameLength('binarySearch', length, array.len());
  return { index, found };
}

export function findExtreme<T>(operation: 'min' | 'max', array: RandomAccessArray<T>, compare: Comparator<T>): T {
  const length = array.len();
  checkNotEmpty(operation, length);
  let best = array.get(0);
  for (let i = 1; i < length; i++) {
    const item = array.get(i);
    const order = checkedOrder(compare(item, best));
    checkSameLength(operation, length, array.len());
    if (operation === 'min' ? order < 0 : order > 0) best = item;
  }
  return best;
}

export function isArraySorted<T>(array: RandomAccessArray<T>, compare: Comparator<T>): boolean {
  const length = array.len();
  for (let i = 1; i < length; i++) {
    const order = checkedOrder(compare(array.get(i), array.get(i - 1)));
    checkSameLength('isSorted', length, array.len());
    if (order < 0) return false;
  }
  return true;
}
