// Loops over plain storage that call no user code.
// `| 0` on an integer, and `=== true` on a boolean, let V8 check its type once, outside the loop.
import { perLane } from '../core/v8/lanes.js';
import { sameValueZero } from '../core/values.js';
import type { Items } from './protocol.js';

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

/** Sorts a few numbers, none of them NaN, or a few strings. */
export const insertionSort = perLane(function <T>(items: T[]): void {
  for (let next = 1; next < items.length; next++) {
    const item = items[next];
    let at = next;
    for (; at > 0 && items[at - 1] > item; at--) items[at] = items[at - 1];
    items[at] = item;
  }
});

/** Whether `items` still holds those of `copy`, which is as long, as a `Set` has it. */
export const stillHolds = perLane(function <T>(items: readonly T[], copy: readonly T[]): boolean {
  for (let i = 0; i < copy.length; i++) if (items[i] !== copy[i] && !sameValueZero(items[i], copy[i])) return false;
  return true;
});

/** The first least or greatest of the slots `[begin, end)`; or NaN, if it meets NaN or anything but a number. */
export const extremeNumber = perLane(function (
  items: Items<unknown>,
  begin: number,
  end: number,
  isMin: boolean,
): number {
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

// The next two take four items a turn, because V8 checks the kind of the array again on every turn.

/** Fills the slots `[begin, end)` from `source`, starting at its index `from`. They may overlap if it is further on. */
export const copyInto = perLane(function <T>(
  items: Items<T>,
  begin: number,
  end: number,
  source: ArrayLike<T>,
  from: number,
): void {
  const shift = (from - begin) | 0;
  let slot = begin | 0;
  for (const last = (end - 4) | 0; slot <= last; slot += 4) {
    const at = (slot + shift) | 0;
    const a = source[at],
      b = source[at + 1],
      c = source[at + 2],
      d = source[at + 3];
    items[slot] = a;
    items[slot + 1] = b;
    items[slot + 2] = c;
    items[slot + 3] = d;
  }
  for (; slot < end; slot++) items[slot] = source[slot + shift];
});

/** A slot of `[begin, end]` up to which the items are numbers that never fall. The rest are left to the comparator. */
export const endOfRise = perLane(function (items: Items<unknown>, begin: number, end: number): number {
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
