// Sorts numbers in natural order, as a typed array.
import { copyInto } from '../../access/run-loops.js';
import { FRACTION_LANE, NATIVE_LANE } from '../../core/v8/lanes.js';
import type { TypedArray } from '../../interfaces/indexable.js';
import { insertionSort } from '../comparison/insertion-sort.js';
import { kernelsPay, NARROW_NUMBER_SORT, START, tryWithKernels, WIDE_NUMBER_SORT, type Kernels } from './kernels.js';

/** Up to this length, sorting a native array where it is beats copying it to a typed array. */
const INSERTION_CUTOFF = 64;

/** Below this length, clearing and scanning 65,536 counters costs more than a radix sort. */
const COUNTING_16_CUTOFF = 2 ** 14;

/** Sorts a plain typed array. */
export function sortTyped(items: TypedArray<unknown>): void {
  const numbers = items as Float64Array;
  if (numbers.length < WIDE_NUMBER_SORT.cutoff) return void sortByBuiltIn(numbers);
  // Any 16-bit number fits a Float32, those of the Float16Array of newer runtimes too.
  const isWidened =
    numbers.BYTES_PER_ELEMENT === 2 && (numbers.length < COUNTING_16_CUTOFF || numbers.constructor.name[0] === 'F');
  const Kind = (isWidened ? Float32Array : numbers.constructor) as Float64ArrayConstructor;
  if (!trySortByKernel(numbers, Kind, (sorted) => numbers.set(sorted))) sortByBuiltIn(numbers);
}

/** Copies `numbers` to the kernels' memory as a `Kind`, and has `take` read them from there in order. */
function trySortByKernel(
  numbers: ArrayLike<number>,
  Kind: Float64ArrayConstructor,
  take: (sorted: Float64Array) => void,
): boolean {
  const { length } = numbers;
  const width = Kind.BYTES_PER_ELEMENT;
  if (!kernelsPay(length, width === 8 ? WIDE_NUMBER_SORT : NARROW_NUMBER_SORT)) return false;
  const end = START + length * width;
  const scratch = (end | 15) + 1;
  const sort = (kernels: Kernels, buffer: ArrayBuffer): void => {
    const copy = new Kind(buffer, START, length);
    copy.set(numbers);
    // The kernel notices numbers that are in order, and so those that fall too.
    if (copy[0] > copy[length - 1]) copy.reverse();
    kernels.sortNumbers(START, end, scratch, width, !Kind.name.includes('Uint'), Kind.name[0] === 'F');
    take(putNaNsFirst(copy));
  };
  return tryWithKernels(scratch + (width === 4 ? length * width : 2 ** 18), sort);
}

/** The built-in never sees a NaN, which it would put last or, on Hermes, take for a tie. */
function sortByBuiltIn(numbers: Float64Array): Float64Array {
  if (!numbers.includes(NaN)) return numbers.sort();
  let count = 0;
  for (let i = 0; i < numbers.length; i++) {
    if (!Number.isNaN(numbers[i])) continue;
    numbers[i] = -Infinity;
    count++;
  }
  return numbers.sort().fill(NaN, 0, count);
}

/** The kernel leaves some NaNs last, and natural order puts them first. */
function putNaNsFirst(sorted: Float64Array): Float64Array {
  const { length } = sorted;
  let end = length;
  while (end > 0 && Number.isNaN(sorted[end - 1])) end--;
  return end < length ? sorted.copyWithin(length - end, 0, end).fill(NaN, 0, length - end) : sorted;
}

/** Sorts a plain native array if all its items are numbers. Otherwise it changes nothing and returns false. */
export function trySortNumbers(items: unknown[]): boolean {
  const length = items.length;
  let areInt32 = true;
  let hasNaN = false;
  let rises = 0;
  let falls = 0;
  let previous = NaN;
  for (let i = 0; i < length; i++) {
    const item = items[i];
    if (typeof item !== 'number') return false;
    if (areInt32) areInt32 = Object.is(item | 0, item);
    if (item !== item) hasNaN = true;
    rises += +(item > previous);
    falls += +(item < previous);
    previous = item;
  }

  const numbers = items as number[];
  const lane = areInt32 ? NATIVE_LANE : FRACTION_LANE;
  if (!hasNaN && falls === 0) return true;
  if (!hasNaN && rises === 0) numbers.reverse();
  else if (!hasNaN && length <= INSERTION_CUTOFF) insertionSort[lane](numbers);
  else {
    const Kind = (areInt32 ? Int32Array : Float64Array) as Float64ArrayConstructor;
    const take = (sorted: Float64Array): void => copyInto[lane](numbers, 0, length, sorted, 0);
    if (!trySortByKernel(numbers, Kind, take)) take(sortByBuiltIn(new Kind(numbers)));
  }
  return true;
}
