// The binary searches that the ordered arrays' methods and the free functions share. A search for a number in natural
// order first tries a loop that calls no comparator. Every other search uses the comparator.
import { LANE, LENGTH, type Source } from '../access/protocol.js';
import { checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import type { Comparator, SearchResult } from '../interfaces/comparator.js';
import { checkedComparison } from '../order/comparator-checks.js';
import { isRealTie } from '../order/nan-ties.js';
import { naturalOrder } from '../order/natural-order.js';

/**
 * Returns the index of the first item that is not less than `target` (the lower bound) or, if `isUpper` is true, of the
 * first item that is greater (the upper bound). If there is no such item, it returns the length.
 */
export function findBound<T, U>(
  operation: string,
  source: Source<T>,
  target: U,
  compare: Comparator<T, U>,
  isUpper: boolean,
): number {
  const lane = source[LANE];
  if (compare === naturalOrder && typeof target === 'number' && target === target) {
    const index = findNumberBound[lane](operation, source, target, isUpper);
    if (index >= 0) return index;
  }
  return findBoundByComparing[lane](operation, source, target, compare, isUpper);
}

/** Does the work of `binarySearch`: it finds the lower bound, and tests whether the item there ties with `target`. */
export function searchSorted<T, U>(source: Source<T>, target: U, compare: Comparator<T, U>): SearchResult {
  const index = findBound('binarySearch', source, target, compare, /* isUpper */ false);
  const length = source[LENGTH]('binarySearch');
  if (index === length) return { index, found: false };
  const item = source.readItem(index);
  const last = source.readItem(length - 1);
  const order = checkedComparison(compare(item, target));
  // `order` differs from itself only if it is NaN, which may or may not mean a tie.
  const found = order === order ? order <= 0 : isRealTie(item, target, last, compare, /* mayBeKey */ true);
  checkSameLength('binarySearch', length, source[LENGTH]('binarySearch'));
  return { index, found };
}

/**
 * `findBound` for a number other than NaN, in natural order. It returns -1 if it reads an item that is not a number.
 */
const findNumberBound = perLane(function (
  operation: string,
  source: Source<unknown>,
  target: number,
  isUpper: boolean,
): number {
  // `=== true` tells V8 that this is a boolean, and each `| 0` keeps the arithmetic in 32-bit integers.
  const skipsTies = isUpper === true;
  let low = 0;
  // The result is always in `[low, low + count]`.
  for (let count = source[LENGTH](operation) | 0; count > 0; count >>= 1) {
    const half = count >> 1;
    const item = source.readItem((low + half) | 0);
    if (typeof item !== 'number') return -1;
    // A branch here would be mispredicted half of the time, so a mask decides whether `low` advances. The mask is 0 if
    // the item is at or after the bound, and has all bits set if the item is before the bound.
    const mask = (skipsTies ? +(item > target) : +(item >= target)) - 1;
    low = (low + ((count - half) & mask)) | 0;
  }
  return low;
});

/** `findBound` for any comparator. A result of NaN counts as a tie. */
const findBoundByComparing = perLane(function <T, U>(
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
    const order = checkedComparison(compare(source.readItem(middle), target));
    checkSameLength(operation, length, source[LENGTH](operation));
    const isBeforeBound = isUpper ? !(order > 0) : order < 0;
    if (isBeforeBound) low = middle + 1;
    else high = middle;
  }
  return low;
});
