import { writable } from '../access/sources.js';
import { checkFunction } from '../core/checks.js';
import { hasMethod } from '../core/values.js';
import type { RandomAccessArray } from '../interfaces/array.js';
import type { Comparator } from '../interfaces/comparator.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { Indexable } from '../interfaces/indexable.js';
import type { OrderedArray } from '../interfaces/ordered-array.js';
import type { OrderedDynamicArray } from '../interfaces/ordered-dynamic-array.js';
import { naturalOrder } from '../order/natural-order.js';
import { asArray } from './as-array.js';
import { OrderedArrayWrapper, OrderedDynamicWrapper } from './ordered-wrappers.js';

/**
 * Gives any dynamic array an order: a {@link SliceDynamicArray}, a ring, a chunked array, your own engine or a native array.
 * The result adds `sort`, `min`, `max`, `binarySearch`, `insertSorted` and the other methods of {@link OrderedDynamicArray}.
 * O(1).
 *
 * The wrapper copies nothing, and is live both ways: an edit through the wrapper is made on `array`, and an edit of `array`
 * shows in the wrapper. It does not sort the items, or keep them sorted.
 *
 * @param compare - The order of the items; {@link naturalOrder} by default.
 * @throws `TypeError` if `array` is not an array whose items can be written, or `compare` is not a function.
 * @example
 * ```ts
 * const songs = RingDynamicArray.of({ title: 'Why', plays: 9 }, { title: 'Help', plays: 2 });
 * const byPlays = wrapOrdered(songs, (a, b) => a.plays - b.plays);
 * byPlays.sort();
 * byPlays.insertSorted({ title: 'Hello', plays: 5 }); // => 1
 * songs.map((song) => song.title); // => ['Help', 'Hello', 'Why']
 * ```
 * @category Wrappers
 */
export function wrapOrdered<T>(array: DynamicArray<T> | T[], compare?: Comparator<T>): OrderedDynamicArray<T>;
/**
 * Gives an order to an array whose length is fixed, such as a view or a typed array. O(1).
 *
 * @example
 * ```ts
 * const numbers = SliceDynamicArray.of(9, 1, 2, 3);
 * wrapOrdered(numbers.slice(1), reverseOrder()).sort();
 * numbers.toArray(); // => [9, 3, 2, 1]
 * ```
 */
export function wrapOrdered<T>(array: Indexable<T>, compare?: Comparator<T>): OrderedArray<T>;
export function wrapOrdered<T>(array: Indexable<T>, compare: Comparator<T> = naturalOrder): OrderedArray<T> {
  // This call is only a check: it throws unless the items can be written.
  writable('wrapOrdered', array);
  checkFunction('wrapOrdered', 'compare', compare);
  // Wrapping a wrapper replaces its order, so that calls never pass through a chain of wrappers.
  const inner: RandomAccessArray<T> =
    array instanceof OrderedArrayWrapper ? array.array : asArray('wrapOrdered', array);
  if (hasMethod(inner, 'cut')) return new OrderedDynamicWrapper(inner as DynamicArray<T>, compare);
  return new OrderedArrayWrapper<T>(inner, compare);
}
