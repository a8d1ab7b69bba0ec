import { checkedOrder } from '../../core/comparators.js';
import { descendingOrder, isBuiltInOrder } from '../../core/order.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { KEY_RADIX_CUTOFF, orderOfKeys, permuted } from './keyed/key-order.js';
import { areRepetitive } from './keyed/ranks.js';
import { mergeSort } from './merge-sort.js';
import { trySortNumbers } from './number-sort.js';

/** Up to this length, moving strings one by one beats a merge sort's setting up. */
export const STRING_INSERTION_CUTOFF = 24;

/**
 * Sorts, stably, a native array that `compare` cannot reach, and returns it or another. If `compare` throws, the copy is
 * left damaged.
 */
export function sortCopy<T>(copy: T[], compare: Comparator<T>): T[] {
  if (trySortInPlace(copy, compare)) return copy;
  const first = copy.at(0);
  const hasKeyOrder = isBuiltInOrder(compare)
    ? !Array.isArray(first)
    : typeof first === 'string' && areRepetitive(copy);
  if (hasKeyOrder && copy.length >= KEY_RADIX_CUTOFF && !isNearlyOneRun(copy, compare)) {
    return permuted(copy, orderOfKeys(copy, compare));
  }
  mergeSort(copy, compare);
  return copy;
}

/** Sorts numbers, and strings that are few or in order already. Otherwise it changes nothing and returns false. */
export function trySortInPlace<T>(items: T[], compare: Comparator<T>): boolean {
  if (!isBuiltInOrder(compare)) return false;
  // Once a loop has seen an array of objects, V8 boxes the fractions of every array that it meets.
  const type = typeof items.at(0);
  if (!(type === 'number' ? trySortNumbers(items) : type === 'string' && trySortStrings(items))) return false;
  // Numbers or strings that tie are the same, so reversing them is stable.
  if (compare === descendingOrder) items.reverse();
  return true;
}

function trySortStrings(items: unknown[]): boolean {
  const strings = items as string[];
  const { length } = strings;
  for (let i = 0; i < length; i++) if (typeof strings[i] !== 'string') return false;
  const isFalling = strings[length - 1] < strings[0];
  let run = 1;
  while (run < length && (isFalling ? strings[run] <= strings[run - 1] : strings[run] >= strings[run - 1])) run++;
  if (run < length && length > STRING_INSERTION_CUTOFF) return false;
  if (run === length && isFalling) strings.reverse();
  for (let next = isFalling && run < length ? 1 : run; next < length; next++) {
    const item = strings[next];
    let at = next;
    for (; at > 0 && strings[at - 1] > item; at--) strings[at] = strings[at - 1];
    strings[at] = item;
  }
  return true;
}

/** Whether a sample of neighbours all rise, or all fall. A merge sort is close to linear on such items. */
function isNearlyOneRun<T>(items: readonly T[], compare: Comparator<T>): boolean {
  let balance = 0;
  for (let step = 0; step < 12; step++) {
    const i = 1 + Math.floor(((step + 0.5) * (items.length - 1)) / 12);
    balance += checkedOrder(compare(items[i], items[i - 1])) < 0 ? -1 : 1;
  }
  return Math.abs(balance) === 12;
}
