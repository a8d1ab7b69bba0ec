// Quicksort that turns to heapsort when its pivots prove bad. Every scan is bounded by index, never by a sentinel, so
// an inconsistent `less` cannot run off an end.
import type { Sortable } from '../../interfaces/sortable.js';

type Items = Pick<Sortable, 'less' | 'swap'>;

export const INTROSORT_CUTOFF = 12;

/** Above this length the pivot is a median of three medians, which copes with organ-pipe input. */
const NINTHER_CUTOFF = 40;

export function introsort(items: Items, length: number): void {
  sortRange(items, 0, length, 2 * Math.log2(length));
}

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

function medianOf(items: Items, a: number, b: number, c: number): number {
  const rises = items.less(a, b);
  if (rises === items.less(b, c)) return b;
  return rises === items.less(a, c) ? c : a;
}

function choosePivot(items: Items, begin: number, end: number): number {
  const middle = (begin + end) >>> 1;
  if (end - begin <= NINTHER_CUTOFF) return medianOf(items, begin, middle, end - 1);
  const reach = (end - begin) >>> 3;
  const medianAround = (index: number): number => medianOf(items, index - reach, index, index + reach);
  return medianOf(items, medianAround(begin + reach), medianAround(middle), medianAround(end - 1 - reach));
}

/** Returns the pivot's final index. Both scans stop at ties, which splits equal items evenly. */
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

function siftDown(items: Items, offset: number, root: number, length: number): void {
  for (let child = 2 * root + 1; child < length; root = child, child = 2 * root + 1) {
    if (child + 1 < length && items.less(offset + child, offset + child + 1)) child++;
    if (!items.less(offset + root, offset + child)) return;
    items.swap(offset + root, offset + child);
  }
}
