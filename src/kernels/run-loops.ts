// Loops over plain storage that call no user code.
// `| 0` on an integer, and `=== true` on a boolean, let V8 check its type once, outside the loop.
import { perLane } from '../core/lanes.js';
import type { Items } from '../core/protocol.js';

/** Exchanges `count` items from `low` upwards with as many from `high` downwards. */
export const swapMirrored = perLane(function <T>(
  front: Items<T>,
  low: number,
  back: Items<T>,
  high: number,
  count: number,
): void {
  for (const end = (low + count) | 0; low < end; low++, high--) {
    const item = front[low];
    front[low] = back[high];
    back[high] = item;
  }
});

/** Fills the slots `[begin, end)` from `source`, starting at its index `from`. */
export const copyInto = perLane(function <T>(
  items: Items<T>,
  begin: number,
  end: number,
  source: ArrayLike<T>,
  from: number,
): void {
  const shift = (from - begin) | 0;
  for (let slot = begin | 0, stop = end | 0; slot < stop; slot++) items[slot] = source[slot + shift];
});

/**
 * The first least or greatest of `start` and the slots `[begin, end)`; or NaN, if it meets NaN or anything but a
 * number.
 */
export const extremeNumber = perLane(function (
  items: Items<unknown>,
  begin: number,
  end: number,
  start: number,
  isMin: boolean,
): number {
  const seeksMin = isMin === true;
  let best = +start;
  for (let slot = begin | 0, stop = end | 0; slot < stop; slot++) {
    const item = items[slot];
    if (typeof item !== 'number') return NaN;
    if (seeksMin ? item >= best : item <= best) continue;
    if (item !== item) return NaN;
    best = +item;
  }
  return best;
});

/** The first slot of `[begin, end)` that is not a number at least as great as the one before it; or `end`. */
export const endOfRise = perLane(function (items: Items<unknown>, begin: number, end: number, start: number): number {
  for (let slot = begin | 0, stop = end | 0, previous = +start; slot < stop; slot++) {
    const item = items[slot];
    if (typeof item !== 'number' || !(item >= previous)) return slot;
    previous = +item;
  }
  return end;
});
