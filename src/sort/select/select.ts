// Selection after Floyd and Rivest: a pivot chosen from a sample lands just past the wanted item, so about 1.5n
// comparisons find a median. Each round compares first and moves afterwards. The first round meets every item, so
// items that cannot be compared are refused before anything has moved.
import type { Items } from '../../access/protocol.js';
import { emptyArray } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { checkedOrder } from '../../order/comparator-checks.js';
import { sortCopy } from '../sort-copy.js';

/** A range no longer than this is simply sorted. */
export const SELECT_CUTOFF = 12;

/** After this many comparisons per item the pivots have been bad, and a sort bounds the rest by O(n log n). */
export const COMPARISON_BUDGET = 6;

/** Steps of this size never fall in time with periodic data. */
const GOLDEN_RATIO = 1.618033988749895;

const LESS = 0;
const TIED = 1;
const GREATER = 2;

/**
 * Puts item `n` where a sort would, with no greater item before it and no smaller one after. `items` must be out of the
 * comparator's reach.
 */
export function select<T>(items: Items<T>, n: number, compare: Comparator<T>): void {
  const length = items.length;
  let begin = 0;
  let end = length;
  let sides: Uint8Array | undefined;
  for (let budget = COMPARISON_BUDGET * length; end - begin > SELECT_CUTOFF && budget > 0; budget -= end - begin) {
    const pivot = choosePivot(items, begin, end, n, compare);
    const { less, greater } = classify(items, begin, end, pivot, compare, (sides ??= new Uint8Array(length)));
    const tiesBegin = begin + less;
    const tiesEnd = end - greater;
    if (n >= tiesEnd) {
      gather(items, sides, begin, end, GREATER);
      begin = tiesEnd;
    } else {
      gather(items, sides, begin, end, TIED);
      if (n >= tiesBegin) return gather(items, sides, tiesBegin, end, GREATER);
      end = tiesBegin;
    }
  }

  const rest = emptyArray<T>();
  for (let i = begin; i < end; i++) rest.push(items[i]);
  const sorted = sortCopy(rest, compare);
  for (let i = begin; i < end; i++) items[i] = sorted[i - begin];
}

/** Where to sample a range, and the rank in that sample of a good pivot for finding item `n`. */
export function planSample(begin: number, end: number, n: number): { indices: number[]; rank: number } {
  const count = end - begin;
  const size = Math.ceil(Math.cbrt(count * count) / 2);
  const indices: number[] = [];
  for (let i = 0, jitter = 0; i < size; i++, jitter += GOLDEN_RATIO) {
    indices.push(begin + Math.floor(((i + jitter - Math.floor(jitter)) * count) / size));
  }
  // Erring towards the middle leaves item n on the shorter side.
  const fraction = (n - begin) / count;
  const margin = Math.floor(Math.sqrt(size) - 1);
  return { indices, rank: Math.floor(fraction * size) + (fraction < 0.5 ? margin : 0 - margin) };
}

function choosePivot<T>(items: Items<T>, begin: number, end: number, n: number, compare: Comparator<T>): T {
  const { indices, rank } = planSample(begin, end, n);
  const sample = indices.map((index) => items[index]);
  select(sample, rank, compare);
  return sample[rank];
}

/** Records in `sides` how each item compares with the pivot. */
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
    const order = checkedOrder(compare(items[i], pivot));
    const side = TIED + +(order > 0) - +(order < 0);
    sides[i] = side;
    less += +(side === LESS);
    greater += +(side === GREATER);
  }
  return { less, greater };
}

/** Moves the items whose side is below `limit` to the front. It always swaps, which beats a mispredicted branch. */
function gather<T>(items: Items<T>, sides: Uint8Array, begin: number, end: number, limit: number): void {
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
