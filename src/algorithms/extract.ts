import { LENGTH } from '../access/protocol.js';
import { readRange } from '../access/ranges.js';
import { readable } from '../access/sources.js';
import { checkLimit, checkRange } from '../core/checks.js';
import { MAX_LENGTH } from '../core/limits.js';
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import { asDynamicArray } from './as-array.js';

/**
 * Removes the range `[begin, end)`, and returns its items as a native array: what `splice` returns. It costs what `cut`
 * does, plus O(end - begin).
 *
 * @throws {@link IndexOutOfRangeError} if the range is not within the array.
 * @throws `TypeError` for a view or a typed array, whose length is fixed.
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
  const source = readable('extract', array);
  checkRange('extract', begin, end, source[LENGTH]('extract'));
  checkLimit('extract', end - begin, MAX_LENGTH);
  const extracted = readRange(source, begin, end);
  array.cut(begin, end);
  return extracted;
}
