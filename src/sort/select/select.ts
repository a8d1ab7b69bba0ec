// Selection with any comparator, by the method of Floyd and Rivest. Each round partitions the remaining range around a
// pivot, and keeps the part that contains the wanted index. The pivot comes from a sample and lands just past the
// wanted item, so about 1.5n comparisons find a median.
//
// A round makes all its comparisons before it moves anything. The first round compares every item with the pivot, so an
// item of the wrong type causes an error while the array is still unchanged.
import type { Items } from '../../access/protocol.js';
import { emptyArray } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { checkedComparison } from '../../order/comparator-checks.js';
import { sortCopy } from '../sort-copy.js';

/** A range no longer than this is simply sorted. */
export const SELECT_CUTOFF = 12;

/** The comparisons allowed per item. If bad pivots use them up, the rest is sorted, so the worst case is O(n log n). */
export const COMPARISON_BUDGET = 6;

/** The fractional parts of this number's multiples never repeat, so a sample does not line up with periodic data. */
const GOLDEN_RATIO = 1.618033988749895;

// The sides of the pivot on which an item can lie. `classify` and `moveSidesBelow` rely on these exact values.
const LESS = 0;
const TIED = 1;
const GREATER = 2;

/**
 * Puts at index `n` the item that a sort would put there, with no greater item before it and no smaller item after it.
 * `items` must be an array that `compare` cannot read or change.
 */
export function select<T>(items: Items<T>, n: number, compare: Comparator<T>): void {
  const length = items.length;
  let begin = 0;
  let end = length;
  let sides: Uint8Array | undefined;
  for (let budget = COMPARISON_BUDGET * length; end - begin > SELECT_CUTOFF && budget > 0; budget -= end - begin) {
    const pivot = choosePivot(items, begin, end, n, compare);
    sides ??= new Uint8Array(length);
    const { less, greater } = classify(items, begin, end, pivot, compare, sides);
    // After a full partition, the items that tie with the pivot would be in `[tiesBegin, tiesEnd)`. Only the moves that
    // matter for index n are made.
    const tiesBegin = begin + less;
    const tiesEnd = end - greater;
    if (n >= tiesEnd) {
      moveSidesBelow(items, sides, begin, end, GREATER);
      begin = tiesEnd;
    } else {
      moveSidesBelow(items, sides, begin, end, TIED);
      if (n >= tiesBegin) {
        moveSidesBelow(items, sides, tiesBegin, end, GREATER);
        return;
      }
      end = tiesBegin;
    }
  }

  // The remaining range is short, or the budget is used up.
  const rest = emptyArray<T>();
  for (let i = begin; i < end; i++) rest.push(items[i]);
  const sorted = sortCopy(rest, compare);
  for (let i = begin; i < end; i++) items[i] = sorted[i - begin];
}

/**
 * Plans how to choose a pivot for finding item `n` in `[begin, end)`. It returns the indices to sample, and the rank
 * that the pivot should have within that sample.
 */
export function planSample(begin: number, end: number, n: number): { indices: number[]; rank: number } {
  const count = end - begin;
  const size = Math.ceil(Math.cbrt(count * count) / 2);
  const indices: number[] = [];
  // The range is divided into `size` equal parts. The fractional part of `jitter` picks an index within each part.
  for (let i = 0, jitter = 0; i < size; i++, jitter += GOLDEN_RATIO) {
    indices.push(begin + Math.floor(((i + jitter - Math.floor(jitter)) * count) / size));
  }
  // The margin moves the pivot towards the middle, so that index n almost always lands in the smaller partition.
  const fraction = (n - begin) / count;
  const margin = Math.floor(Math.sqrt(size) - 1);
  return { indices, rank: Math.floor(fraction * size) + (fraction < 0.5 ? margin : 0 - margin) };
}

/** Selects a pivot from a sample of the range. */
function choosePivot<T>(items: Items<T>, begin: number, end: number, n: number, compare: Comparator<T>): T {
  const { indices, rank } = planSample(begin, end, n);
  const sample = indices.map((index) => items[index]);
  select(sample, rank, compare);
  return sample[rank];
}

/** Records in `sides` how each item compares with the pivot, and counts the items that are less and greater. */
function classify<T>(
  items: Items<T>,
  begin: number,
  end: number,
  pivot: T,
  compare: Comparator<T>,
  sides: Uint8Array,
): { less: number; greater: number } {
  let less = 0;
  let greater = 0;
  for (let i = begin; i < end; i++) {
    const order = checkedComparison(compare(items[i], pivot));
    // This gives LESS, TIED or GREATER without a branch. A NaN gives TIED.
    const side = TIED + +(order > 0) - +(order < 0);
    sides[i] = side;
    less += +(side === LESS);
    greater += +(side === GREATER);
  }
  return { less, greater };
}

/**
 * Moves the items whose side is less than `limit` to the front of the range, and keeps `sides` in step. It swaps every
 * item, because that is faster than a branch that is often mispredicted.
 */
function moveSidesBelow<T>(items: Items<T>, sides: Uint8Array, begin: number, end: number, limit: number): void {
  for (let i = begin, to = begin; i < end; i++) {
    const item = items[i];
    const side = sides[i];
    items[i] = items[to];
    sides[i] = sides[to];
    items[to] = item;
    sides[to] = side;
    to += +(side < limit);
  }
}
