import { checkCount } from '../core/checks.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { ItemIterator } from '../interfaces/container.js';
import type { Indexable } from '../interfaces/indexable.js';
import { asArray } from './as-array.js';

/** Views of `size` items, `step` apart, for as long as `least` items are left. */
function* viewsOf<T>(
  array: RandomAccessArray<T>,
  size: number,
  step: number,
  least: number,
): ItemIterator<RandomAccessArray<T>> {
  for (let begin = 0; begin + least <= array.len(); begin += step) {
    yield array.slice(begin, Math.min(begin + size, array.len()));
  }
}

/**
 * Returns a lazy iterator of live views, `size` items each, that do not overlap. The last may be short, and no items
 * give no chunks. O(1) a step.
 *
 * @throws `RangeError` unless `size` is a positive integer, and `TypeError` if it is not a number.
 * @example
 * ```ts
 * Array.from(chunks([1, 2, 3, 4, 5], 2), (chunk) => chunk.toArray()); // => [[1, 2], [3, 4], [5]]
 * ```
 * @category Algorithms
 */
export function chunks<T>(items: Indexable<T>, size: number): ItemIterator<RandomAccessArray<T>> {
  checkCount('chunks', 'size', size, 1);
  return viewsOf(asArray('chunks', items), size, size, 1);
}

/**
 * Returns a lazy iterator of live views on every run of `size` neighbours. Fewer than `size` items give none. O(1) a
 * step.
 *
 * @throws `RangeError` unless `size` is a positive integer, and `TypeError` if it is not a number.
 * @example
 * ```ts
 * Array.from(windows([1, 4, 9], 2), (pair) => pair.back() - pair.front()); // => [3, 5]
 * ```
 * @category Algorithms
 */
export function windows<T>(items: Indexable<T>, size: number): ItemIterator<RandomAccessArray<T>> {
  checkCount('windows', 'size', size, 1);
  return viewsOf(asArray('windows', items), size, 1, size);
}
