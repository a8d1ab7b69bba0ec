import { LANE, LENGTH, type Items, type Source } from '../access/protocol.js';
import { firstRun, laneOfRun, nextRun } from '../access/ranges.js';
import { readableSource } from '../access/sources.js';
import { checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { compareBy, naturalOrder } from '../order/natural-order.js';

/**
 * Returns whether an array is sorted, which means that no item is less than the item before it.
 *
 * @cost O(n).
 * @param compare - The order. The default is {@link naturalOrder}, even for a container that has an order of its own.
 * {@link orderOf} returns that order.
 * @throws `TypeError` if `compare` is not a valid {@link Comparator}, or if the default order cannot compare the items.
 * @throws {@link ConcurrentModificationError} if `compare` changes the array's length.
 * @example
 * ```ts
 * isSorted([1, 2, 2, 10]); // => true
 * isSorted([1, 2, 2, 10], reverseOrder()); // => false
 * ```
 * @category Algorithms
 */
export function isSorted<T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  compare: Comparator<T> = naturalOrder,
): boolean {
  const order = checkedComparator('isSorted', compare);
  return isSourceSorted(readableSource('isSorted', items), order);
}

/**
 * Does the work of `isSorted`, for the free function and for the ordered arrays' method. In natural order, a fast loop
 * checks as much of each run as it can, directly in the storage.
 */
export function isSourceSorted<T>(source: Source<T>, compare: Comparator<T>): boolean {
  const length = source[LENGTH]('isSorted');
  const isRangeSorted = isSortedWithin[source[LANE]];
  let run = compare === naturalOrder ? firstRun(source, 0, length, /* onlyReads */ true) : undefined;
  if (run === undefined) return isRangeSorted(source, 1, length, compare);
  for (; run; run = nextRun(source, run, length, /* onlyReads */ true)) {
    const { items, begin, end, offset } = run;
    const checkedEnd = skipAscendingNumbers[laneOfRun(source, run)](items, begin + offset, end + offset) - offset;
    // The comparator checks the rest of this run, and the first item of the next run.
    if (!isRangeSorted(source, Math.max(checkedEnd, begin + 1), Math.min(end + 1, length), compare)) return false;
  }
  return true;
}

/** Whether no item in `[begin, end)` is less than the item before it. `begin` must be at least 1. */
const isSortedWithin = perLane(function <T>(
  source: Source<T>,
  begin: number,
  end: number,
  compare: Comparator<T>,
): boolean {
  const length = source[LENGTH]('isSorted');
  for (let i = begin; i < end; i++) {
    const previous = source.readItem(i - 1);
    const order = compareBy(compare, source.readItem(i), previous);
    checkSameLength('isSorted', length, source[LENGTH]('isSorted'));
    if (order < 0) return false;
  }
  return true;
});

/**
 * Returns a slot in `[begin, end]` such that the items from `begin` up to that slot are numbers in ascending order. It
 * checks four items per step, for speed, so it may stop up to three items early.
 */
const skipAscendingNumbers = perLane(function (items: Items<unknown>, begin: number, end: number): number {
  // `| 0` keeps the slots in 32-bit integers.
  let slot = begin | 0;
  let previous = items[slot] as number;
  for (const last = (end - 4) | 0; slot <= last; slot += 4) {
    const a = items[slot];
    const b = items[slot + 1];
    const c = items[slot + 2];
    const d = items[slot + 3];
    if (typeof a !== 'number' || typeof b !== 'number' || typeof c !== 'number' || typeof d !== 'number') break;
    if (!(previous <= a && a <= b && b <= c && c <= d)) break;
    previous = d;
  }
  return slot;
});
