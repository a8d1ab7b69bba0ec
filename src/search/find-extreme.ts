// Finds the least or greatest item of an array, for the free functions and the ordered arrays' methods. In natural
// order, it first scans the storage directly, run by run, expecting numbers. If that scan finds NaN or an item of
// another type, the search starts again with the comparator.
import { LANE, LENGTH, RUN, type Items, type Source } from '../access/protocol.js';
import { laneOfRun, nextRun } from '../access/ranges.js';
import { checkNotEmpty, checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import type { Comparator } from '../interfaces/comparator.js';
import { compareBy, naturalOrder } from '../order/natural-order.js';

/**
 * Returns the first least item for `'min'`, or the first greatest item for `'max'`. It throws if there are no items.
 */
export function findExtreme<T>(operation: 'min' | 'max', source: Source<T>, compare: Comparator<T>): T {
  const length = source[LENGTH](operation);
  checkNotEmpty(operation, length);
  const isMin = operation === 'min';
  let run = compare === naturalOrder ? source[RUN](0, /* onlyReads */ true) : undefined;
  for (let best = NaN; run; run = nextRun(source, run, length, /* onlyReads */ true)) {
    const found = extremeNumber[laneOfRun(source, run)](run.items, run.begin + run.offset, run.end + run.offset, isMin);
    if (found !== found) break;
    // `best` starts as NaN, which fails both comparisons, so the first run always replaces it.
    const keepsBest = isMin ? best <= found : best >= found;
    if (!keepsBest) best = found;
    if (run.end === length) return best as T;
  }
  return extremeByComparing[source[LANE]](operation, source, compare, isMin);
}

/** Returns the first least or greatest item of a source that is not empty. */
const extremeByComparing = perLane(function <T>(
  operation: string,
  source: Source<T>,
  compare: Comparator<T>,
  isMin: boolean,
): T {
  const length = source[LENGTH](operation);
  let best = source.readItem(0);
  for (let i = 1; i < length; i++) {
    const item = source.readItem(i);
    const order = compareBy(compare, item, best);
    checkSameLength(operation, length, source[LENGTH](operation));
    if (isMin ? order < 0 : order > 0) best = item;
  }
  return best;
});

/** Returns the first least or greatest number in the slots `[begin, end)`, or NaN if any is NaN or not a number. */
const extremeNumber = perLane(function (items: Items<unknown>, begin: number, end: number, isMin: boolean): number {
  // `| 0` and `=== true` tell V8 that the arguments are 32-bit integers and a boolean.
  for (let slot = begin | 0, stop = end | 0; ;) {
    const best = items[slot];
    if (typeof best !== 'number' || best !== best) return NaN;
    // The inner loops only skip the items that are no better than `best`. A single loop that also updates `best` takes
    // half as long again.
    if (isMin === true) {
      while (++slot < stop) {
        const item = items[slot];
        if (!(typeof item === 'number' && item >= best)) break;
      }
    } else {
      while (++slot < stop) {
        const item = items[slot];
        if (!(typeof item === 'number' && item <= best)) break;
      }
    }
    if (slot === stop) return best;
  }
});
