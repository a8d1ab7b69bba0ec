import { writableSource } from '../../access/sources.js';
import { checkFunction } from '../../core/checks.js';
import { hasMethod } from '../../core/values.js';
import type { RandomAccessArray } from '../../interfaces/array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { Indexable } from '../../interfaces/indexable.js';
import type { OrderedArray } from '../../interfaces/ordered-array.js';
import type { OrderedDynamicArray } from '../../interfaces/ordered-dynamic-array.js';
import { naturalOrder } from '../../order/natural-order.js';
import { asArray } from '../as-array.js';
import { OrderedArrayWrapper, orderedArrayWrapperOf, orderedDynamicWrapperOf } from './ordered-wrappers.js';

/**
 * Wraps a dynamic array together with a comparator. The wrapper adds `sort`, `min`, `max`, `binarySearch`,
 * `insertSorted` and the other methods of {@link OrderedDynamicArray}, which all use that comparator. It does not sort
 * the items, or keep them sorted. So call `sort` before `binarySearch` or `insertSorted`, which need sorted items.
 *
 * Wrapping copies nothing. An edit through the wrapper changes `array`, and an edit of `array` shows in the wrapper.
 *
 * @cost O(1).
 * @param array - Any dynamic array, such as a {@link SliceDynamicArray}, a {@link RingDynamicArray} or your own engine,
 * or a native array.
 * @param compare - The order of the items. The default is {@link naturalOrder}.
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
 * Wraps an array of fixed length, such as a view or a typed array, together with a comparator. The wrapper has the
 * methods of {@link OrderedArray}. Wrapping copies nothing.
 *
 * @cost O(1).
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
  writableSource('wrapOrdered', array);
  checkFunction('wrapOrdered', 'compare', compare);
  // Given a wrapper, wrap the array inside it, so that wrappers never nest.
  const inner: RandomAccessArray<T> =
    array instanceof OrderedArrayWrapper ? array.array : asArray('wrapOrdered', array);
  // Only a dynamic array has `cut`.
  if (hasMethod(inner, 'cut')) return orderedDynamicWrapperOf(inner as DynamicArray<T>, compare);
  return orderedArrayWrapperOf(inner, compare);
}
