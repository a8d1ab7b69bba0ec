// A stable natural merge sort. It divides the items into runs that are already sorted, and merges neighbouring runs. As
// in Timsort, short runs are first lengthened by insertion, and a merge "gallops": when one side keeps supplying the
// next item, a search finds how many more items to take from that side.
import { emptyArray, resized } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { checkedComparison } from '../../order/comparator-checks.js';

/** A run with fewer items than this is lengthened by binary insertion. */
export const MIN_RUN = 12;

/** A merge gallops once one side has supplied this many items in a row. */
const GALLOP_STREAK = 7;

/**
 * Sorts `copy` stably, and returns it. It makes O(n log n) comparisons, or O(n) if the items form a few sorted runs.
 * `compare` must be unable to read or change `copy`. If `compare` throws, `copy` may have lost items.
 *
 * @param sortedLength - How many items at the start are known to be sorted already.
 */
export function mergeSort<T>(copy: T[], compare: Comparator<T>, sortedLength: number = 0): T[] {
  if (copy.length > 1) new MergeSort(copy, compare).sort(sortedLength);
  return copy;
}

class MergeSort<T> {
  /** Run `i` is the range `[bounds[i], bounds[i + 1])`. Once all runs are found, the last bound is the length. */
  private readonly bounds: number[] = [0];
  /** Holds the left run during a merge. It is allocated on demand and reused. */
  private scratch: T[] = emptyArray();

  constructor(
    private readonly items: T[],
    private readonly compare: Comparator<T>,
  ) {}

  sort(sortedLength: number): void {
    let end = sortedLength;
    if (end > 0) this.bounds.push(end);
    while (end < this.items.length) {
      end = this.makeRun(end);
      this.bounds.push(end);
    }
    this.mergeRuns(0, this.bounds.length - 1);
  }

  private isLess(a: T, b: T): boolean {
    const { compare } = this;
    return checkedComparison(compare(a, b)) < 0;
  }

  /**
   * Makes a sorted run that starts at `begin`, and returns its end. Only the last run can be shorter than `MIN_RUN`.
   */
  private makeRun(begin: number): number {
    const { items } = this;
    if (begin + 1 === items.length) return items.length;
    // Only a strictly falling run is reversed, which keeps ties in order.
    const isFalling = this.isLess(items[begin + 1], items[begin]);
    let end = begin + 2;
    while (end < items.length && this.isLess(items[end], items[end - 1]) === isFalling) end++;
    for (let i = begin, j = end - 1; isFalling && i < j; i++, j--) {
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    for (const leastEnd = Math.min(begin + MIN_RUN, items.length); end < leastEnd; end++) {
      const item = items[end];
      const place = this.search(items, begin, end, item, /* winsTies */ true);
      for (let i = end; i > place; i--) items[i] = items[i - 1];
      items[place] = item;
    }
    return end;
  }

  /**
   * Whether `item` goes before `other`. For stability, `winsTies` must be true if `item` was the earlier of the two.
   */
  private precedes(item: T, other: T, winsTies: boolean): boolean {
    return winsTies ? !this.isLess(other, item) : this.isLess(item, other);
  }

  /** Returns the first index in the sorted range `run[low, high)` whose item does not precede `other`, or `high`. */
  private search(run: T[], low: number, high: number, other: T, winsTies: boolean): number {
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.precedes(run[middle], other, winsTies)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /**
   * Returns the same index as `search`. It probes from `low` in steps that double, so its cost is the logarithm of the
   * distance to the result.
   */
  private gallop(run: T[], low: number, high: number, other: T, winsTies: boolean): number {
    let step = 1;
    for (; low + step <= high && this.precedes(run[low + step - 1], other, winsTies); step *= 2) low += step;
    return this.search(run, low, Math.min(low + step - 1, high), other, winsTies);
  }

  /** Merges the runs `[first, last)` depth first, so that the items being compared stay in cache. */
  private mergeRuns(first: number, last: number): void {
    if (last - first < 2) return;
    const split = (first + last) >>> 1;
    this.mergeRuns(first, split);
    this.mergeRuns(split, last);
    this.merge(this.bounds[first], this.bounds[split], this.bounds[last]);
  }

  /** Merges the sorted ranges `[begin, middle)` and `[middle, end)`. */
  private merge(begin: number, middle: number, end: number): void {
    const { items } = this;
    // The left items that precede the whole right run are already in place. The other left items move to `scratch`.
    let to = this.gallop(items, begin, middle, items[middle], /* winsTies */ true);
    const leftEnd = middle - to;
    if (this.scratch.length < leftEnd) {
      // A little more than half of the items is usually enough for all the later merges too.
      this.scratch = resized(emptyArray(), Math.max(leftEnd, (items.length >> 1) + 64));
    }
    const { scratch } = this;
    for (let i = 0; i < leftEnd; i++) scratch[i] = items[to + i];

    let left = 0;
    let right = middle;
    // Counts the items in a row that came from one side: positive for the right side, and negative for the left.
    let streak = 0;
    while (left < leftEnd && right < end) {
      if (this.isLess(items[right], scratch[left])) {
        items[to++] = items[right++];
        streak = Math.max(streak, 0) + 1;
        if (streak < GALLOP_STREAK) continue;
        const stop = this.gallop(items, right, end, scratch[left], /* winsTies */ false);
        while (right < stop) items[to++] = items[right++];
      } else {
        items[to++] = scratch[left++];
        streak = Math.min(streak, 0) - 1;
        if (streak > -GALLOP_STREAK) continue;
        const stop = this.gallop(scratch, left, leftEnd, items[right], /* winsTies */ true);
        while (left < stop) items[to++] = scratch[left++];
      }
    }
    // Any items that remain in the right run are already in place.
    while (left < leftEnd) items[to++] = scratch[left++];
  }
}
