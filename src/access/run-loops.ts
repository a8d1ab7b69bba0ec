// Loops over plain storage that call no user code.
// `| 0` on an integer, and `=== true` on a boolean, let V8 check its type once, outside the loop.
import { perLane } from '../core/v8/lanes.js';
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
