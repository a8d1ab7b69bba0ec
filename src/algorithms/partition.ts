import { rearrange } from '../access/rearrange-copy.js';
import { checkFunction } from '../core/checks.js';
import { resized } from '../core/v8/native-array.js';
import type { Indexable } from '../interfaces/indexable.js';

/**
 * Moves the items that pass `test` to the front, in place and stably, and returns how many they are. O(n), with O(n)
 * scratch memory. If `test` throws, nothing has changed.
 *
 * @throws {@link ConcurrentModificationError} if `test` changes the length, or replaces an item.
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
