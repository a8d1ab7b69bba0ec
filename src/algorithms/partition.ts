import { rearrange } from '../access/rearrange-copy.js';
import { checkFunction } from '../core/checks.js';
import { resized } from '../core/v8/native-array.js';
import type { Indexable } from '../interfaces/indexable.js';

/**
 * Moves the items that pass `test` to the front of an array, and returns how many passed. Both the items that pass and
 * the items that fail keep their order.
 *
 * If `test` throws, the items are unchanged.
 *
 * @cost O(n) time and O(n) extra memory.
 * @throws {@link ConcurrentModificationError} if `test` changes the array's length or replaces an item.
 * @example
 * ```ts
 * const numbers = [1, 2, 3, 4, 5];
 * partition(numbers, (item) => item % 2 === 0); // => 2
 * numbers; // => [2, 4, 1, 3, 5]
 * ```
 * @category Algorithms
 */
export function partition<T>(items: Indexable<T>, test: (item: T, index: number) => unknown): number {
  checkFunction('partition', 'test', test);
  let passed = 0;
  rearrange('partition', items, (before) => {
    // Starting from copies gives both arrays enough room, and the same V8 elements kind as the items.
    const passing = before.slice();
    const failing = before.slice();
    for (let i = 0; i < before.length; i++) {
      const item = before[i];
      if (test(item, i)) passing[passed++] = item;
      else failing[i - passed] = item;
    }
    return resized(passing, passed).concat(resized(failing, before.length - passed));
  });
  return passed;
}
