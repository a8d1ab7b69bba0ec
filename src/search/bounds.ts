// The searches that the ordered arrays' methods and the free functions share. Numbers in natural order are tried first,
// with no calls; anything else falls to the comparator.
import { LANE, LENGTH, type Source } from '../access/protocol.js';
import { checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import type { Comparator, SearchResult } from '../interfaces/comparator.js';
import { checkedOrder } from '../order/comparator-checks.js';
import { isRealTie } from '../order/nan-ties.js';
import { naturalOrder } from '../order/natural-order.js';

/** Among sorted items, how many come before those that tie with `target` or, if `isUpper`, before those after it. */
export function findBound<T, U>(
  operation: string,
  source: Source<T>,
  target: U,
  compare: Comparator<T, U>,
  isUpper: boolean,
): number {
  const lane = source[LANE];
  if (compare === naturalOrder && typeof target === 'number' && target === target) {
    const index = numberBound[lane](operation, source, target, isUpper);
    if (index >= 0) return index;
  }
  return bound[lane](operation, source, target, compare, isUpper);
}

export function searchSorted<T, U>(source: Source<T>, target: U, compare: Comparator<T, U>): SearchResult {
  const index = findBound('binarySearch', source, target, compare, false);
  const length = source[LENGTH]('binarySearch');
  if (index === length) return { index, found: false };
  const item = source.readItem(index);
  const last = source.readItem(length - 1);
  const order = checkedOrder(compare(item, target));
  const found = order === order ? order <= 0 : isRealTie(item, target, last, compare, true);
  checkSameLength('binarySearch', length, source[LENGTH]('binarySearch'));
  return { index, found };
}

/** Among sorted numbers, how many come before `target`, which is not NaN; or -1, if it meets anything but a number. */
const numberBound = perLane(function (
  operation: string,
  source: Source<unknown>,
  target: number,
  isUpper: boolean,
): number {
  const takesTies = isUpper === true;
  let low = 0;
  // It steps by arithmetic, as a branch would be mispredicted every other time.
  for (let count = source[LENGTH](operation) | 0; count > 0; count >>= 1) {
    const half = count >> 1;
    const item = source.readItem((low + half) | 0);
    if (typeof item !== 'number') return -1;
    low = (low + ((count - half) & ((takesTies ? +(item > target) : +(item >= target)) - 1))) | 0;
  }
  return low;
});

/** Among sorted items, how many come before those that tie with `target` or, if `isUpper`, before those after it. */
const bound = perLane(function <T, U>(
  operation: string,
  source: Source<T>,
  target: U,
  compare: Comparator<T, U>,
  isUpper: boolean,
): number {
  const length = source[LENGTH](operation);
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    const order = checkedOrder(compare(source.readItem(middle), target));
    checkSameLength(operation, length, source[LENGTH](operation));
    if (isUpper ? !(order > 0) : order < 0) low = middle + 1;
    else high = middle;
  }
  return low;
});
