import { checkFunction } from '../../core/checks.js';
import { holdsFractions } from '../../core/v8/lanes.js';
import type { Comparator } from '../../interfaces/comparator.js';
import type { ArrayOptions } from '../../interfaces/options.js';
import type { OrderedDynamicArray } from '../../interfaces/ordered-dynamic-array.js';
import { isLessBy } from '../../order/comparator-checks.js';
import { naturalOrder } from '../../order/natural-order.js';
import { OrderedFractionWrapper, OrderedWrapper } from './ordered-slice-wrapper.js';
import { checkWrappable } from './wrap.js';

function orderedWrapperOf<T>(array: T[], order: Comparator<T>, options?: ArrayOptions<T>): OrderedDynamicArray<T> {
  // An empty array that was passed to `wrapFloatSlice` is likely to hold fractions later.
  const isFractions = holdsFractions(array) || (options === FLOAT_OPTIONS && array.length === 0);
  const Wrapper = isFractions ? OrderedFractionWrapper : OrderedWrapper;
  return new Wrapper(array, order, options);
}

const FLOAT_OPTIONS: ArrayOptions<number> = { zero: () => 0 };

/**
 * Wraps a native array of numbers, and adds the methods that need an order, such as `sort` and `min`. The order is
 * {@link naturalOrder}, in which NaN comes first. `extend` and `expand` fill with 0 by default.
 *
 * Nothing is copied: as with {@link wrapSlice}, every change through the wrapper is made on the native array. Wrapping
 * does not sort the items.
 *
 * @cost O(1).
 * @example
 * ```ts
 * const readings = wrapFloatSlice([2.5, NaN, -1]);
 * readings.max(); // => 2.5
 * readings.min(); // => NaN
 * ```
 * @throws `TypeError` if `numbers` is not a native array.
 * @throws {@link CapacityError} if the array is longer than {@link MAX_LENGTH}.
 * @category Wrappers
 */
export function wrapFloatSlice(numbers: number[]): OrderedDynamicArray<number> {
  checkWrappable('wrapFloatSlice', numbers);
  return orderedWrapperOf(numbers, naturalOrder, FLOAT_OPTIONS);
}

/**
 * Wraps a native array of integers, strings or bigints, and adds the methods that need an order, such as `sort` and
 * `min`. The order is {@link naturalOrder}. The name comes from the Go library gogo, where "transitive ordered" types
 * are those that have no NaN.
 *
 * Nothing is copied: as with {@link wrapSlice}, every change through the wrapper is made on the native array. Wrapping
 * does not sort the items.
 *
 * @cost O(1).
 * @example
 * ```ts
 * wrapTransitiveOrderedSlice(['pear', 'fig']).min(); // => 'fig'
 * ```
 * @throws `TypeError` if `array` is not a native array.
 * @throws `TypeError` or `RangeError` if an option is not valid.
 * @throws {@link CapacityError} if the array is longer than {@link MAX_LENGTH}.
 * @category Wrappers
 */
export function wrapTransitiveOrderedSlice<T>(
  // A constraint on T would infer `1 | 2` from `[1, 2]`.
  array: T[] & readonly (number | string | bigint)[],
  options?: ArrayOptions<T>,
): OrderedDynamicArray<T> {
  checkWrappable('wrapTransitiveOrderedSlice', array);
  return orderedWrapperOf<T>(array, naturalOrder, options);
}

/**
 * Wraps a native array, and adds the methods that need an order, such as `sort` and `min`. `less(a, b)` returns whether
 * `a` comes before `b`, and two items tie if neither comes before the other. One comparison calls `less` up to twice,
 * so {@link wrapSliceCompare} sorts faster.
 *
 * Nothing is copied: as with {@link wrapSlice}, every change through the wrapper is made on the native array. Wrapping
 * does not sort the items.
 *
 * @cost O(1).
 * @example
 * ```ts
 * wrapSliceLess(['three', 'go'], (a, b) => a.length < b.length).min(); // => 'go'
 * ```
 * @throws `TypeError` if `array` is not a native array, or `less` is not a function.
 * @throws `TypeError` or `RangeError` if an option is not valid.
 * @throws {@link CapacityError} if the array is longer than {@link MAX_LENGTH}.
 * @category Wrappers
 */
export function wrapSliceLess<T>(
  array: T[],
  less: (a: T, b: T) => boolean,
  options?: ArrayOptions<T>,
): OrderedDynamicArray<T> {
  checkWrappable('wrapSliceLess', array);
  checkFunction('wrapSliceLess', 'less', less);
  const compare: Comparator<T> = (a, b) => {
    if (isLessBy(less, a, b)) return -1;
    // 1 if `b` is less, and 0 for a tie.
    return +isLessBy(less, b, a);
  };
  return orderedWrapperOf(array, compare, options);
}

/**
 * Wraps a native array, and adds the methods that need an order, such as `sort` and `min`. `compare(a, b)` returns a
 * negative number if `a` comes first, a positive number if `b` comes first, and 0 for a tie.
 *
 * Nothing is copied: as with {@link wrapSlice}, every change through the wrapper is made on the native array. Wrapping
 * does not sort the items.
 *
 * @cost O(1).
 * @example
 * ```ts
 * const people = [{ age: 40 }, { age: 7 }];
 * wrapSliceCompare(people, (a, b) => a.age - b.age).sort();
 * people; // => [{ age: 7 }, { age: 40 }]
 * ```
 * @throws `TypeError` if `array` is not a native array, or `compare` is not a function.
 * @throws `TypeError` or `RangeError` if an option is not valid.
 * @throws {@link CapacityError} if the array is longer than {@link MAX_LENGTH}.
 * @category Wrappers
 */
export function wrapSliceCompare<T>(
  array: T[],
  compare: Comparator<T>,
  options?: ArrayOptions<T>,
): OrderedDynamicArray<T> {
  checkWrappable('wrapSliceCompare', array);
  checkFunction('wrapSliceCompare', 'compare', compare);
  return orderedWrapperOf(array, compare, options);
}
