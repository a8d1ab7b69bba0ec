import { checkLimit, failKind } from '../../core/checks.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { holdsFractions } from '../../core/v8/lanes.js';
import type { DynamicArray } from '../../interfaces/dynamic-array.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import { SliceWrapper as FractionWrapper } from './fraction-wrapper.js';
import { SliceWrapper } from './slice-wrapper.js';

/** Throws unless `array` is a native array within the length limit. */
export function checkWrappable(operation: string, array: unknown[]): void {
  if (!Array.isArray(array)) failKind(operation, 'array', array, 'a native array');
  checkLimit(operation, array.length, MAX_LENGTH);
}

/**
 * Wraps a native array that you already have. O(1).
 *
 * The wrapper is live both ways: every change through it is made on `array`, and every direct change to `array` shows
 * in it. An array that is frozen or sealed, or whose length is not writable, can be read, and refuses a change of
 * length with a `TypeError`. `reserve` only records its figure, because a native array's spare room belongs to the
 * JavaScript engine.
 *
 * @throws `TypeError` if `array` is not a native array.
 * @throws `TypeError` or `RangeError` if an option is not valid.
 * @throws {@link CapacityError} past {@link MAX_LENGTH}.
 * @example
 * ```ts
 * const numbers = [1, 2, 3, 4];
 * wrapSlice(numbers).filter((item) => item !== 2);
 * numbers; // => [1, 3, 4]
 * ```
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
