import { LANE, LENGTH, RUN, type Items, type Source } from '../access/protocol.js';
import { laneOfRun, nextRun } from '../access/ranges.js';
import { checkNotEmpty, checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import type { Comparator } from '../interfaces/comparator.js';
import { naturalOrder, orderBy } from '../order/natural-order.js';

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

/** The first least or greatest of at least one item. */
const extreme = perLane(function <T>(operation: string, source: Source<T>, compare: Comparator<T>, isMin: boolean): T {
  const length = source[LENGTH](operation);
  let best = source.readItem(0);
  for (let i = 1; i < length; i++) {
    const item = source.readItem(i);
    const order = orderBy(compare, item, best);
    checkSameLength(operation, length, source[LENGTH](operation));
    if (isMin ? order < 0 : order > 0) best = item;
  }
  return best;
});

/** The first least or greatest of the slots `[begin, end)`; or NaN, if it meets NaN or anything but a number. */
const extremeNumber = perLane(function (items: Items<unknown>, begin: number, end: number, isMin: boolean): number {
  for (let slot = begin | 0, stop = end | 0; ;) {
    const best = items[slot];
    if (typeof best !== 'number' || best !== best) return NaN;
    // These only look for a better item. A loop that also keeps one is slower by half.
    let item: unknown;
    if (isMin === true) while (++slot < stop && typeof (item = items[slot]) === 'number' && item >= best);
    else while (++slot < stop && typeof (item = items[slot]) === 'number' && item <= best);
    if (slot === stop) return best;
  }
});
