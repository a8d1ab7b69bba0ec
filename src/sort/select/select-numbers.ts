// The selection of select.ts, for numbers in natural order. It needs no record of comparisons, which makes it three
// times as fast, and V8 would box a caller's fractions in loops that had also seen objects.
import type { Items } from '../../access/protocol.js';
import { sortTyped } from '../radix/number-sort.js';
import { COMPARISON_BUDGET, planSample } from './select.js';

/** Selects as `select` does if all the items are numbers other than NaN. Otherwise it changes nothing. */
export function trySelectNumbers(items: Items<unknown>, n: number): boolean {
  if (typeof (items as unknown[]).at(0) !== 'number') return false;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== 'number' || item !== item) return false;
  }
  selectNumbers(items as Items<number>, n);
  return true;
}

function selectNumbers(numbers: Items<number>, n: number): void {
  let begin = 0;
  let end = numbers.length;
  for (let budget = COMPARISON_BUDGET * end; end - begin > 1; budget -= end - begin) {
    if (budget < 0) return sortRange(numbers, begin, end);
    const pivot = choosePivot(numbers, begin, end, n);
    // The first pass splits off the side where n is expected. Only if it is not there are the ties looked for.
    const isLow = n - begin < end - n;
    const split = gather(numbers, begin, end, pivot, !isLow);
    if (n < split) end = split;
    else begin = split;
    if (n < split === isLow) continue;
    const tieSplit = gather(numbers, begin, end, pivot, isLow);
    if (n < tieSplit === isLow) return;
    if (isLow) begin = tieSplit;
    else end = tieSplit;
  }
}

function choosePivot(numbers: Items<number>, begin: number, end: number, n: number): number {
  const { indices, rank } = planSample(begin, end, n);
  if (indices.length < 3) return numbers[(begin + end) >>> 1];
  const sample = indices.map((index) => numbers[index]);
  selectNumbers(sample, rank);
  return sample[rank];
}

/** Moves the numbers below the pivot, and perhaps its ties, to the front. Returns where they end. */
function gather(numbers: Items<number>, begin: number, end: number, pivot: number, takesTies: boolean): number {
  let to = begin;
  for (let i = begin; i < end; i++) {
    const item = numbers[i];
    numbers[i] = numbers[to];
    numbers[to] = item;
    to += takesTies ? +(item <= pivot) : +(item < pivot);
  }
  return to;
}

function sortRange(numbers: Items<number>, begin: number, end: number): void {
  const sorted = new Float64Array(end - begin).map((_, i) => numbers[begin + i]);
  sortTyped(sorted);
  sorted.forEach((item, i) => (numbers[begin + i] = item));
}
