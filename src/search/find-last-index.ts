import { LANE, LENGTH, type Source } from '../access/protocol.js';
import { searchableSource } from '../access/sources.js';
import { checkFunction, checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import type { ReadonlyIndexable } from '../interfaces/indexable.js';
import type { ReadonlyRandomAccess } from '../interfaces/readonly-random-access.js';

/**
 * Returns the index of the last item that passes `test`, or -1 if no item passes. It searches from the back.
 *
 * @cost O(n).
 * @throws {@link ConcurrentModificationError} if `test` changes the array's length.
 * @example
 * ```ts
 * findLastIndex([1, 2, 3, 4], (item) => item % 2 === 1); // => 2
 * ```
 * @category Algorithms
 */
export function findLastIndex<T>(
  items: ReadonlyIndexable<T> | ReadonlyRandomAccess<T>,
  test: (item: T, index: number) => unknown,
): number {
  checkFunction('findLastIndex', 'test', test);
  const source = searchableSource('findLastIndex', items);
  return lastPassing[source[LANE]](source, test);
}

/** Returns the index of the last item that passes `test`, or -1. */
const lastPassing = perLane(function <T>(source: Source<T>, test: (item: T, index: number) => unknown): number {
  const length = source[LENGTH]('findLastIndex');
  for (let i = length - 1; i >= 0; i--) {
    const passes = test(source.readItem(i), i);
    checkSameLength('findLastIndex', length, source[LENGTH]('findLastIndex'));
    if (passes) return i;
  }
  return -1;
});
