// A stable natural merge sort.
import { emptyArray, resized } from '../../core/v8/native-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { checkedOrder } from '../../order/comparator-checks.js';

/** Shorter runs are lengthened by binary insertion. */
export const MIN_RUN = 12;

/** Once one side of a merge has won this many times running, a search finds how far its streak goes. */
const GALLOP_STREAK = 7;

/**
 * Sorts in O(n log n) comparisons, and in O(n) if the items are in a few sorted runs. `copy` must be out of the
 * comparator's reach, and is left damaged if that throws.
 */
export function mergeSort<T>(copy: T[], compare: Comparator<T>): T[] {
  if (copy.length > 1) new MergeSort(copy, compare).sort();
  return copy;
}

class MergeSort<T> {
  /** Where each run begins, and then the length. */
  private readonly bounds: number[] = [0];
  private scratch: T[] = emptyArray();

  constructor(
    private readonly items: T[],
    private readonly compare: Comparator<T>,
  ) {}

  sort(): void {
    for (let end = 0; end < this.items.length; this.bounds.push(end)) end = this.makeRun(end);
    this.mergeRuns(0, this.bounds.length - 1);
  }

  private isLess(a: T, b: T): boolean {
    const { compare } = this;
    return checkedOrder(compare(a, b)) < 0;
  }

  /** Sorts a stretch that starts at `begin`, and returns its end. */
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
      const place = this.search(items, begin, end, item, true);
      for (let i = end; i > place; i--) items[i] = items[i - 1];
      items[place] = item;
    }
    return end;
  }

  /** Whether `item` goes before `other`. A tie goes first only if it `winsTies`, as the earlier of the two does. */
  private precedes(item: T, other: T, winsTies: boolean): boolean {
    return winsTies ? !this.isLess(other, item) : this.isLess(item, other);
  }

  /** The end of the items in the sorted `run[low, high)` that precede `other`. */
  private search(run: T[], low: number, high: number, other: T, winsTies: boolean): number {
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.precedes(run[middle], other, winsTies)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** As `search`, in steps that double, so that it costs the logarithm of the distance. */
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

  private merge(begin: number, middle: number, end: number): void {
    const { items } = this;
    let to = this.gallop(items, begin, middle, items[middle], true);
    const leftEnd = middle - to;
    if (this.scratch.length < leftEnd)
      this.scratch = resized(emptyArray(), Math.max(leftEnd, (items.length >> 1) + 64));
    const { scratch } = this;
    for (let i = 0; i < leftEnd; i++) scratch[i] = items[to + i];

    let left = 0;
    let right = middle;
    // Positive while the right side keeps winning, and negative while the left does.
    let streak = 0;
    while (left < leftEnd && right < end) {
      if (this.isLess(items[right], scratch[left])) {
        items[to++] = items[right++];
        streak = Math.max(streak, 0) + 1;
        if (streak < GALLOP_STREAK) continue;
        for (const stop = this.gallop(items, right, end, scratch[left], false); right < stop;)
          items[to++] = items[right++];
      } else {
        items[to++] = scratch[left++];
        streak = Math.min(streak, 0) - 1;
        if (streak > -GALLOP_STREAK) continue;
        for (const stop = this.gallop(scratch, left, leftEnd, items[right], true); left < stop;)
          items[to++] = scratch[left++];
      }
    }
    while (left < leftEnd) items[to++] = scratch[left++];
  }
}
