// The sort behind `sortIndexed`, which can only compare and swap by index. It is a quicksort that switches to heapsort
// when its pivots prove bad. Every scan is bounded by an index and never by a sentinel item, so an inconsistent `less`
// cannot make a scan leave the range.
import type { Sortable } from '../../interfaces/sortable.js';

type Items = Pick<Sortable, 'less' | 'swap'>;

/** A range of at most this many items is sorted by insertion. */
export const INTROSORT_CUTOFF = 12;

/** Above this length, the pivot is a median of three medians, which copes with input that rises and then falls. */
const NINTHER_CUTOFF = 40;

/** Sorts the first `length` items. The sort is not stable, and takes O(n log n) time at worst. */
export function introsort(items: Items, length: number): void {
  sortRange(items, 0, length, 2 * Math.log2(length));
}

/** Sorts `[begin, end)`. After `depthLeft` more levels of partitioning, it switches to heapsort. */
function sortRange(items: Items, begin: number, end: number, depthLeft: number): void {
  if (end - begin <= INTROSORT_CUTOFF) return insertionSort(items, begin, end);
  if (depthLeft <= 0) return heapsort(items, begin, end);
  const pivot = partitionAroundPivot(items, begin, end);
  sortRange(items, begin, pivot, depthLeft - 1);
  sortRange(items, pivot + 1, end, depthLeft - 1);
}

function insertionSort(items: Items, begin: number, end: number): void {
  for (let next = begin + 1; next < end; next++) {
    for (let i = next; i > begin && items.less(i, i - 1); i--) items.swap(i, i - 1);
  }
}

/** Returns whichever of the indices `a`, `b` and `c` holds the median of their three items. */
function medianOf(items: Items, a: number, b: number, c: number): number {
  const rises = items.less(a, b);
  if (rises === items.less(b, c)) return b;
  return rises === items.less(a, c) ? c : a;
}

/** Returns the index of the item to partition `[begin, end)` around. */
function choosePivot(items: Items, begin: number, end: number): number {
  const middle = (begin + end) >>> 1;
  if (end - begin <= NINTHER_CUTOFF) return medianOf(items, begin, middle, end - 1);
  const reach = (end - begin) >>> 3;
  const medianAround = (index: number): number => medianOf(items, index - reach, index, index + reach);
  return medianOf(items, medianAround(begin + reach), medianAround(middle), medianAround(end - 1 - reach));
}

/**
 * Partitions the range, and returns the pivot's final index. The pivot waits at `begin` during the scans. Both scans
 * stop at items that tie with the pivot, which divides equal items evenly between the two sides.
 */
function partitionAroundPivot(items: Items, begin: number, end: number): number {
  items.swap(begin, choosePivot(items, begin, end));
  let low = begin + 1;
  let high = end - 1;
  for (;;) {
    while (low <= high && items.less(low, begin)) low++;
    while (low <= high && items.less(begin, high)) high--;
    if (low >= high) break;
    items.swap(low++, high--);
  }
  items.swap(begin, high);
  return high;
}

function heapsort(items: Items, begin: number, end: number): void {
  const length = end - begin;
  for (let root = (length >>> 1) - 1; root >= 0; root--) siftDown(items, begin, root, length);
  for (let last = length - 1; last > 0; last--) {
    items.swap(begin, begin + last);
    siftDown(items, begin, 0, last);
  }
}

/** Moves the item at `root` down a max-heap of `length` items. Position 0 of the heap is at index `offset`. */
function siftDown(items: Items, offset: number, root: number, length: number): void {
  for (let child = 2 * root + 1; child < length; root = child, child = 2 * root + 1) {
    if (child + 1 < length && items.less(offset + child, offset + child + 1)) child++;
    if (!items.less(offset + root, offset + child)) return;
    items.swap(offset + root, offset + child);
  }
}
