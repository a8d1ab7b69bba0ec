import { LANE, LENGTH, type Items, type Source } from '../access/protocol.js';
import { firstRun, laneOfRun, nextRun } from '../access/ranges.js';
import { readable } from '../access/sources.js';
import { checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';
import { checkedComparator } from '../order/comparator-checks.js';
import { naturalOrder, orderBy } from '../order/natural-order.js';

/**
 * Returns whether no item is less than the one before it. O(n).
 *
 * @param compare - {@link naturalOrder} by default, even for a container or an array that has an order of its own.
 * @throws `TypeError` if the items have no natural order, or `compare` is no {@link Comparator}.
 * @throws {@link ConcurrentModificationError} if `compare` changes the length.
 * @category Algorithms
 */
export function isSorted<T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  compare: Comparator<T> = naturalOrder,
): boolean {
  const order = checkedComparator('isSorted', compare);
  return isSourceSorted(readable('isSorted', items), order);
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

/** Whether no item of `[begin, end)` is less than the one before it. */
const isSortedWithin = perLane(function <T>(
  source: Source<T>,
  begin: number,
  end: number,
  compare: Comparator<T>,
): boolean {
  const length = source[LENGTH]('isSorted');
  for (let i = begin; i < end; i++) {
    const previous = source.readItem(i - 1);
    const order = orderBy(compare, source.readItem(i), previous);
    checkSameLength('isSorted', length, source[LENGTH]('isSorted'));
    if (order < 0) return false;
  }
  return true;
});

/** A slot of `[begin, end]` up to which the items are numbers that never fall. The rest are left to the comparator. */
const endOfRise = perLane(function (items: Items<unknown>, begin: number, end: number): number {
  let slot = begin | 0;
  let previous = items[slot] as number;
  for (const last = (end - 4) | 0; slot <= last; slot += 4) {
    const a = items[slot],
      b = items[slot + 1],
      c = items[slot + 2],
      d = items[slot + 3];
    if (typeof a !== 'number' || typeof b !== 'number' || typeof c !== 'number' || typeof d !== 'number') break;
    if (!(previous <= a && a <= b && b <= c && c <= d)) break;
    previous = d;
  }
  return slot;
});
