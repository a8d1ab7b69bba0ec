// The searches that the ordered arrays' methods and the free functions share. Numbers in natural order are tried first,
// with no calls; anything else falls to the comparator.
import { checkNotEmpty, checkSameLength } from '../core/checks.js';
import { checkedOrder, isRealTie } from '../core/comparators.js';
import { naturalOrder } from '../core/order.js';
import { LANE, LENGTH, RUN, type Source } from '../core/protocol.js';
import type { Comparator, SearchResult } from '../interfaces/comparator.js';
import { bound, extreme, isSortedFrom, numberBound } from '../kernels/item-loops.js';
import { endOfRise, extremeNumber } from '../kernels/run-loops.js';
import { firstRun, nextRun } from './ranges.js';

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

export function findExtreme<T>(operation: 'min' | 'max', source: Source<T>, compare: Comparator<T>): T {
  const length = source[LENGTH](operation);
  checkNotEmpty(operation, length);
  const lane = source[LANE];
  const isMin = operation === 'min';
  let run = compare === naturalOrder ? source[RUN](0) : undefined;
  for (let best = isMin ? Infinity : -Infinity; run && best === best; run = nextRun(source, run, length)) {
    best = extremeNumber[lane](run.items, run.begin + run.offset, run.end + run.offset, best, isMin);
    if (run.end === length && best === best) return best as T;
  }
  return extreme[lane](operation, source, compare, isMin);
}

export function isSourceSorted<T>(source: Source<T>, compare: Comparator<T>): boolean {
  const length = source[LENGTH]('isSorted');
  const lane = source[LANE];
  let risen = 0;
  let run = compare === naturalOrder ? firstRun(source, 0, length) : undefined;
  for (; run?.begin === risen; run = nextRun(source, run, length)) {
    const previous = risen === 0 ? -Infinity : (source.readItem(risen - 1) as number);
    risen = endOfRise[lane](run.items, risen + run.offset, run.end + run.offset, previous) - run.offset;
  }
  return isSortedFrom[lane](source, Math.max(risen, 1), compare);
}
