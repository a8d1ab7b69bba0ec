import { LANE, LENGTH, type Source } from '../access/protocol.js';
import { writableSource } from '../access/sources.js';
import { checkFunction, checkSameLength } from '../core/checks.js';
import { perLane } from '../core/v8/lanes.js';
import type { Indexable } from '../interfaces/indexable.js';

/**
 * Replaces each item of an array with the result of `fn`, from first to last. Unlike `map`, it creates no second array.
 *
 * @cost O(n).
 * @throws {@link ConcurrentModificationError} if `fn` changes the array's length.
 * @example
 * ```ts
 * const numbers = [1, 2, 3];
 * mapInPlace(numbers, (item) => item * 10);
 * numbers; // => [10, 20, 30]
 * ```
 * @remarks If `fn` throws, or a typed array rejects a result, the earlier items stay replaced and the others are
 * unchanged.
 * @category Algorithms
 */
export function mapInPlace<T>(items: Indexable<T>, fn: (item: T, index: number) => T): void {
  checkFunction('mapInPlace', 'fn', fn);
  const source = writableSource('mapInPlace', items);
  replaceEach[source[LANE]](source, fn);
}

/** Replaces each item with the result of `fn`. The length is checked before each write, as `fn` may have changed it. */
const replaceEach = perLane(function <T>(source: Source<T>, fn: (item: T, index: number) => T): void {
  const length = source[LENGTH]('mapInPlace');
  for (let i = 0; i < length; i++) {
    const result = fn(source.readItem(i), i);
    checkSameLength('mapInPlace', length, source[LENGTH]('mapInPlace'));
    source.writeItem(i, result);
  }
});
