import type { RandomAccessArray } from './array.js';
import type { DynamicArraySpecific } from './dynamic-array-specific.js';

/**
 * An array that can grow and shrink. Declare a parameter with this type if your function adds or removes items.
 *
 * The function then works with any of these engines (an engine is an array class with its own way of storing the
 * items): {@link SliceDynamicArray}, {@link RingDynamicArray}, {@link ChunkedDynamicArray}, and the typed engines such
 * as {@link Float64DynamicArray}. It also works with a native array that is wrapped by {@link wrapSlice} or another
 * wrapper.
 *
 * @example
 * ```ts
 * function keepLast<T>(items: DynamicArray<T>, count: number): T[] {
 *   items.cut(0, Math.max(0, items.len() - count));
 *   return items.toArray();
 * }
 * keepLast(SliceDynamicArray.of(1, 2, 3), 2); // => [2, 3]
 * keepLast(wrapSlice(['a', 'b']), 1); // => ['b']
 * ```
 * @remarks {@link SharedDynamicArray} does not implement this interface. It has a few methods that are safe to call
 * from several threads, such as `push`, `pop` and `get`. For everything else, its
 * {@link SharedDynamicArray.lock | lock} method passes a full {@link OrderedDynamicArray} to your callback.
 *
 * {@link DynamicArraySpecific} explains the notation of the costs, and the errors that all edits share.
 * @category Interfaces
 */
export interface DynamicArray<T> extends RandomAccessArray<T>, DynamicArraySpecific<T> {}
