// The selection algorithm of select.ts, written again for numbers in natural order. Comparing two numbers cannot throw,
// so this version moves items as it compares them, which makes it three times as fast. Separate loops also keep a
// caller's array of fractions unboxed: V8 boxes fractions in a loop that has also seen arrays of objects.
import type { Items } from '../../access/protocol.js';
import { ALL_KERNELS } from '../radix/kernels.js';
import { sortTyped } from '../radix/number-sort.js';
import { COMPARISON_BUDGET, planSample } from './select.js';

/**
 * Does the work of `select` and returns true if all the items are numbers other than NaN. Otherwise it changes nothing
 * and returns false.
 */
export function trySelectNumbers(items: Items<unknown>, n: number): boolean {
  // Testing the first item with `at` keeps arrays of objects away from the loop below.
  if (typeof (items as unknown[]).at(0) !== 'number') return false;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== 'number' || item !== item) return false;
  }
  selectNumbers(items as Items<number>, n);
  return true;
}

/** Narrows the range `[begin, end)`, which always contains index `n`, until the right number is at that index. */
function selectNumbers(numbers: Items<number>, n: number): void {
  let begin = 0;
  let end = numbers.length;
  for (let budget = COMPARISON_BUDGET * end; end - begin > 1; budget -= end - begin) {
    if (budget < 0) return sortRange(numbers, begin, end);
    const pivot = choosePivot(numbers, begin, end, n);
    // The first pass splits off the side of the pivot where index n is expected. Only if n is not on that side does a
    // second pass separate the numbers that tie with the pivot, which end up in `[tiesBegin, tiesEnd)`.
    const isInLowerHalf = n - begin < end - n;
    if (isInLowerHalf) {
      const tiesBegin = partitionNumbers(numbers, begin, end, pivot, /* includesTies */ false);
      if (n < tiesBegin) {
        end = tiesBegin;
        continue;
      }
      const tiesEnd = partitionNumbers(numbers, tiesBegin, end, pivot, /* includesTies */ true);
      if (n < tiesEnd) return;
      begin = tiesEnd;
    } else {
      const tiesEnd = partitionNumbers(numbers, begin, end, pivot, /* includesTies */ true);
      if (n >= tiesEnd) {
        begin = tiesEnd;
        continue;
      }
      const tiesBegin = partitionNumbers(numbers, begin, tiesEnd, pivot, /* includesTies */ false);
      if (n >= tiesBegin) return;
      end = tiesBegin;
    }
  }
}

/** Selects a pivot from a sample of the range. A range that is too short to sample uses its middle number. */
function choosePivot(numbers: Items<number>, begin: number, end: number, n: number): number {
  const { indices, rank } = planSample(begin, end, n);
  if (indices.length < 3) return numbers[(begin + end) >>> 1];
  const sample = indices.map((index) => numbers[index]);
  selectNumbers(sample, rank);
  return sample[rank];
}

/**
 * Moves the numbers that are less than `pivot` to the front of the range, and returns the index after them. If
 * `includesTies` is true, the numbers that equal `pivot` go to the front too.
 */
function partitionNumbers(
  numbers: Items<number>,
  begin: number,
  end: number,
  pivot: number,
  includesTies: boolean,
): number {
  let to = begin;
  for (let i = begin; i < end; i++) {
    // Every number is swapped, and the front grows by 0 or 1. That is faster than a branch that is often mispredicted.
    const item = numbers[i];
    numbers[i] = numbers[to];
    numbers[to] = item;
    to += includesTies ? +(item <= pivot) : +(item < pivot);
  }
  return to;
}

/** Sorts the range. This is the fallback after too many bad pivots. */
function sortRange(numbers: Items<number>, begin: number, end: number): void {
  const sorted = new Float64Array(end - begin).map((_, i) => numbers[begin + i]);
  sortTyped(sorted, ALL_KERNELS);
  sorted.forEach((item, i) => {
    numbers[begin + i] = item;
  });
}
