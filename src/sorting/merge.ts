import { emptyArray, resized } from '../core/native-array.js';
import { checkedOrder } from '../core/order.js';
import type { Comparator } from '../interfaces/comparator.js';

/** Merges two sorted arrays into a fresh one. Among ties, the items of `first` come first. */
export function mergeSorted<T>(first: readonly T[], second: readonly T[], compare: Comparator<T>): T[] {
  const merged = resized(emptyArray<T>(), first.length + second.length);
  for (let i = 0, j = 0; i + j < merged.length;) {
    const isSecondNext = i === first.length || (j < second.length && checkedOrder(compare(second[j], first[i])) < 0);
    merged[i + j] = isSecondNext ? second[j++] : first[i++];
  }
  return merged;
}
