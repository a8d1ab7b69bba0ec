import { perItemLane } from '../../core/v8/lanes.js';

/** Sorts a short array in place with the `>` operator. The items must be all strings, or all numbers other than NaN. */
export const insertionSort = perItemLane(function <T>(items: T[]): void {
  for (let next = 1; next < items.length; next++) {
    const item = items[next];
    let at = next;
    for (; at > 0 && items[at - 1] > item; at--) items[at] = items[at - 1];
    items[at] = item;
  }
});
