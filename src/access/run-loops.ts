// Hot loops over native or typed arrays, with one copy per lane. They call no user code. `| 0` tells V8 that a value is
// an integer, so that it checks the type once, outside the loop.
import { perLane } from '../core/v8/lanes.js';
import type { Items } from './protocol.js';

/** Swaps `front[low + i]` with `back[high - i]` for each `i` in `[0, count)`. */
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

/**
 * Fills the slots `[begin, end)` of `items` from `source`, starting at `source[from]`. The two may be the same array if
 * `from` is at least `begin`.
 */
export const copyInto = perLane(function <T>(
  items: Items<T>,
  begin: number,
  end: number,
  source: ArrayLike<T>,
  from: number,
): void {
  const shift = (from - begin) | 0;
  let slot = begin | 0;
  // Each iteration copies four items, because V8 checks the elements kind of the arrays again on every iteration.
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
