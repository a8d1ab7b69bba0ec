import { LENGTH } from '../access/protocol.js';
import { readRange } from '../access/ranges.js';
import { readableSource } from '../access/sources.js';
import { checkLimit, checkRange } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import { asDynamicArray } from './as-array.js';

/**
 * Removes the items from index `begin` up to but not including `end`, and returns them as a native array. Unlike the
 * native `splice`, it takes an end index instead of a count. The function removes the items with the array's
 * {@link DynamicArraySpecific.cut | cut} method.
 *
 * @cost O(end - begin) to copy the items, plus the cost of `cut`, which is O(n) on most arrays.
 * @throws {@link IndexOutOfRangeError} if the range is not within the array.
 * @throws `TypeError` if `items` has a fixed length, like a view or a typed array.
 * @example
 * ```ts
 * const letters = SliceDynamicArray.from('abcd');
 * extract(letters, 1, 3); // => ['b', 'c']
 * letters.toArray(); // => ['a', 'd']
 * ```
 * @category Algorithms
 */
export function extract<T>(items: DynamicArray<T> | T[], begin: number, end: number): T[] {
  const array = asDynamicArray('extract', items);
  const source = readableSource('extract', array);
  checkRange('extract', begin, end, source[LENGTH]('extract'));
  checkLimit('extract', end - begin, MAX_LENGTH);
  const extracted = readRange(source, begin, end);
  array.cut(begin, end);
  return extracted;
}
