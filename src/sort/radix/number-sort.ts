// Sorts numbers in ascending natural order, with NaN first. The numbers are copied to the kernels' memory for a radix
// sort when that is faster. Otherwise they go to the built-in sort of a typed array or, for a short native array, to an
// insertion sort.
import { copyInto } from '../../access/run-loops.js';
import { FRACTION_LANE, NATIVE_LANE } from '../../core/v8/lanes.js';
import type { TypedArray } from '../../interfaces/indexable.js';
import { insertionSort } from '../comparison/insertion-sort.js';
import {
  FIRST_FREE_ADDRESS,
  NARROW_NUMBER_SORT,
  shouldUseKernels,
  tryWithKernels,
  WIDE_NUMBER_SORT,
  type KernelModule,
  type Kernels,
} from './kernels.js';

/** Up to this length, an insertion sort of a native array is faster than copying it to a typed array. */
const INSERTION_CUTOFF = 64;

/** Below this length, clearing and scanning 65,536 counters costs more than a radix sort. */
const COUNTING_16_CUTOFF = 2 ** 14;

/** The scratch space that the kernel needs for numbers that are not 4 bytes wide. */
const FIXED_SCRATCH_BYTES = 2 ** 18;

/**
 * Sorts a typed array that is not an instance of a subclass. In this file, the type `Float64Array` stands for any kind
 * of typed array.
 */
export function sortTyped(items: TypedArray<unknown>, module: KernelModule): void {
  const numbers = items as Float64Array;
  // This is the lower of the two cutoffs for numbers, so a shorter array never uses the kernels.
  if (numbers.length < WIDE_NUMBER_SORT.cutoff) {
    sortByBuiltIn(numbers);
    return;
  }
  // The kernel sorts 16-bit numbers by counting. That is slow for a short array, and does not support the
  // `Float16Array` of recent runtimes. Both are sorted as a `Float32Array`, which holds any 16-bit number exactly.
  const isWidened =
    numbers.BYTES_PER_ELEMENT === 2 && (numbers.length < COUNTING_16_CUTOFF || isFloatType(numbers.constructor));
  const ArrayType = (isWidened ? Float32Array : numbers.constructor) as Float64ArrayConstructor;
  if (!trySortByKernel(numbers, ArrayType, module, (sorted) => numbers.set(sorted))) sortByBuiltIn(numbers);
}

/** Whether a typed array class holds floats. Only the names of those classes start with an F. */
function isFloatType(arrayType: { readonly name: string }): boolean {
  return arrayType.name[0] === 'F';
}

/**
 * Copies `numbers` to the kernels' memory as an `ArrayType`, sorts them, and passes the result to `receive`, which must
 * copy it out. Returns false, without calling `receive`, if the kernels are unavailable or would be slower.
 */
function trySortByKernel(
  numbers: ArrayLike<number>,
  ArrayType: Float64ArrayConstructor,
  module: KernelModule,
  receive: (sorted: Float64Array) => void,
): boolean {
  const { length } = numbers;
  const width = ArrayType.BYTES_PER_ELEMENT;
  if (!shouldUseKernels(length, width === 8 ? WIDE_NUMBER_SORT : NARROW_NUMBER_SORT, module)) return false;
  const end = FIRST_FREE_ADDRESS + length * width;
  // The kernel writes 16 bytes at a time, so the scratch space starts at the first multiple of 16 after `end`.
  const scratch = (end | 15) + 1;
  const scratchBytes = width === 4 ? length * width : FIXED_SCRATCH_BYTES;
  const sort = (kernels: Kernels, buffer: ArrayBuffer): void => {
    const copy = new ArrayType(buffer, FIRST_FREE_ADDRESS, length);
    copy.set(numbers);
    // The kernel finishes early on ascending numbers. Reversing gives descending numbers the same benefit.
    if (copy[0] > copy[length - 1]) copy.reverse();
    const isSigned = !ArrayType.name.includes('Uint');
    kernels.sortNumbers(FIRST_FREE_ADDRESS, end, scratch, width, isSigned, isFloatType(ArrayType));
    receive(putNaNsFirst(copy));
  };
  return tryWithKernels(scratch + scratchBytes, sort);
}

/**
 * Sorts `numbers` in place with the built-in sort, and returns them. The built-in sort would put NaN last or, on
 * Hermes, treat it as a tie. So each NaN is sorted as -Infinity, and is restored afterwards.
 */
function sortByBuiltIn(numbers: Float64Array): Float64Array {
  if (!numbers.includes(NaN)) return numbers.sort();
  let nanCount = 0;
  for (let i = 0; i < numbers.length; i++) {
    if (!Number.isNaN(numbers[i])) continue;
    numbers[i] = -Infinity;
    nanCount++;
  }
  return numbers.sort().fill(NaN, 0, nanCount);
}

/** Moves any NaNs from the end to the front. The kernel puts a NaN last unless its sign bit is set. */
function putNaNsFirst(sorted: Float64Array): Float64Array {
  const { length } = sorted;
  let end = length;
  while (end > 0 && Number.isNaN(sorted[end - 1])) end--;
  const nanCount = length - end;
  if (nanCount === 0) return sorted;
  return sorted.copyWithin(nanCount, 0, end).fill(NaN, 0, nanCount);
}

/** Sorts a plain native array if all its items are numbers. Otherwise it changes nothing and returns false. */
export function trySortNumbers(items: unknown[], module: KernelModule): boolean {
  const length = items.length;
  // One pass checks the types, and gathers what is needed to choose an algorithm.
  let areInt32 = true;
  let hasNaN = false;
  let rises = 0;
  let falls = 0;
  let previous = NaN;
  for (let i = 0; i < length; i++) {
    const item = items[i];
    if (typeof item !== 'number') return false;
    // `Object.is` rejects -0, which an `Int32Array` would turn into 0.
    if (areInt32) areInt32 = Object.is(item | 0, item);
    if (item !== item) hasNaN = true;
    // Adding the comparisons as 0 or 1 avoids branches that would often be mispredicted.
    rises += +(item > previous);
    falls += +(item < previous);
    previous = item;
  }

  const numbers = items as number[];
  const lane = areInt32 ? NATIVE_LANE : FRACTION_LANE;
  if (!hasNaN && falls === 0) return true;
  if (!hasNaN && rises === 0) {
    numbers.reverse();
  } else if (!hasNaN && length <= INSERTION_CUTOFF) {
    insertionSort[lane](numbers);
  } else {
    const ArrayType = (areInt32 ? Int32Array : Float64Array) as Float64ArrayConstructor;
    const receive = (sorted: Float64Array): void => copyInto[lane](numbers, 0, length, sorted, 0);
    if (!trySortByKernel(numbers, ArrayType, module, receive)) receive(sortByBuiltIn(new ArrayType(numbers)));
  }
  return true;
}
