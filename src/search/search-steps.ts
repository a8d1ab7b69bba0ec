// The searches that the ordered arrays' methods and the free functions share. Numbers in natural order are tried first,
// with no calls; anything else falls to the comparator.
import { bound, extreme, isSortedWithin, numberBound } from '../access/item-loops.js';
import { LANE, LENGTH, RUN, type Source } from '../access/protocol.js';
import { firstRun, laneOfRun, nextRun } from '../access/ranges.js';
import { endOfRise, extremeNumber } from '../access/run-loops.js';
import { checkNotEmpty, checkSameLength } from '../core/checks.js';
import type { Comparator, SearchResult } from '../interfaces/comparator.js';
import { checkedOrder, isRealTie } from '../order/comparator-checks.js';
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

export function findExtreme<T>(operation: 'min' | 'max', source: Source<T>, compare: Comparator<T>): T {
  const length = source[LENGTH](operation);
  checkNotEmpty(operation, length);
  const isMin = operation === 'min';
  let run = compare === naturalOrder ? source[RUN](0, true) : undefined;
  for (let best = NaN; run; run = nextRun(source, run, length, true)) {
    const found = extremeNumber[laneOfRun(source, run)](run.items, run.begin + run.offset, run.end + run.offset, isMin);
    if (found !== found) break;
    if (!(isMin ? best <= found : best >= found)) best = found;
    if (run.end === length) return best as T;
  }
  return extreme[source[LANE]](operation, source, compare, isMin);
}

export function isSourceSorted<T>(source: Source<T>, compare: Comparator<T>): boolean {
  const length = source[LENGTH]('isSorted');
  const isSorted = isSortedWithin[source[LANE]];
  let run = compare === naturalOrder ? firstRun(source, 0, length, true) : undefined;
  if (run === undefined) return isSorted(source, 1, length, compare);
  for (; run; run = nextRun(source, run, length, true)) {
    const risen =
      endOfRise[laneOfRun(source, run)](run.items, run.begin + run.offset, run.end + run.offset) - run.offset;
    // The comparator takes what the loop has left, and the step into the next run.
    if (!isSorted(source, Math.max(risen, run.begin + 1), Math.min(run.end + 1, length), compare)) return false;
  }
  return true;
}
