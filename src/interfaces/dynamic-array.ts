import type { RandomAccessArray } from './array.js';
import type { DynamicArraySpecific } from './dynamic-array-specific.js';

/**
 * An array that grows and shrinks. Every engine implements it, so code written against it runs on any of them.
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
 * @category Interfaces
 */
export interface DynamicArray<T> extends RandomAccessArray<T>, DynamicArraySpecific<T> {}
