import { checkLimit, failType } from '../../core/checks.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { holdsFractions } from '../../core/v8/lanes.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import { SliceWrapper as FractionWrapper } from './fraction-wrapper.js';
import { SliceWrapper } from './slice-wrapper.js';

/** Throws unless `array` is a native array within the length limit. */
export function checkWrappable(operation: string, array: unknown[]): void {
  if (!Array.isArray(array)) failType(operation, 'array', array, 'a native array');
  checkLimit(operation, array.length, MAX_LENGTH);
}

/**
 * Wraps a native array in a {@link DynamicArray}, without copying the items. Every change through the wrapper is made
 * on `array`, and every direct change to `array` is visible through the wrapper.
 *
 * @cost O(1).
 * @example
 * ```ts
 * const numbers = [1, 2, 3, 4];
 * wrapSlice(numbers).filter((item) => item !== 2);
 * numbers; // => [1, 3, 4]
 * ```
 * @throws `TypeError` if `array` is not a native array.
 * @throws `TypeError` or `RangeError` if an option is not valid.
 * @throws {@link CapacityError} if the length of `array` or the `capacity` option exceeds {@link MAX_LENGTH}.
 * @remarks This wrapper cannot preallocate, because only the JavaScript runtime controls a native array's spare room.
 * So `reserve` only changes what `cap()` returns.
 *
 * You can wrap and read an array that is frozen or sealed, or whose length is not writable. A method that would change
 * its length throws a `TypeError`.
 * @category Wrappers
 */
export function wrapSlice<T>(array: T[], options?: ArrayOptions<T>): DynamicArray<T> {
  checkWrappable('wrapSlice', array);
  return wrapperOf(array, options);
}

/** Wraps `array`, which the caller has checked, in the wrapper class that suits its items. */
export function wrapperOf<T>(array: T[], options?: ArrayOptions<T>): DynamicArray<T> {
  return holdsFractions(array) ? new FractionWrapper(array, options) : new SliceWrapper(array, options);
}
