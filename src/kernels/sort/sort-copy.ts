import { checkedOrder } from '../../core/comparators.js';
import { descendingOrder, isBuiltInOrder } from '../../core/order.js';
import type { Items } from '../../core/protocol.js';
import type { TypedStorage } from '../../core/typed-array.js';
import type { Comparator } from '../../interfaces/comparator.js';
import { countStrings } from '../sorted-keys.js';
import { KEY_RADIX_CUTOFF, keySorter, orderBySorter, permuted } from './keyed/key-order.js';
import { areRepetitive } from './keyed/ranks.js';
import { mergeSort } from './merge-sort.js';
import { trySortNumbers } from './number-sort.js';
import { sortTyped } from './typed-sort.js';

/** Up to this length, moving strings one by one beats a merge sort's setting up. */
export const STRING_INSERTION_CUTOFF = 24;

/**
 * Sorts, stably, a native array that `compare` cannot reach, and returns it or another. If `compare` throws, the copy
 * is left damaged.
 */
export function sortCopy<T>(copy: T[], compare: Comparator<T>): T[] {
  if (trySortInPlace(copy, compare)) return copy;
  const first = copy.at(0);
  const hasKeyOrder = isBuiltInOrder(compare)
    ? !Array.isArray(first)
    : typeof first === 'string' && areRepetitive(copy);
  if (hasKeyOrder && copy.length >= KEY_RADIX_CUTOFF && !isNearlyOneRun(copy, compare)) {
    return permuted(copy, orderBySorter(copy.length, keySorter(copy, compare, false)));
  }
  mergeSort(copy, compare);
  return copy;
}

/**
 * Sorts typed arrays, numbers, and strings that are few or in order. Otherwise it changes nothing and returns false.
 */
export function trySortInPlace<T>(items: Items<T>, compare: Comparator<T>): boolean {
  if (!isBuiltInOrder(compare)) return false;
  if (Array.isArray(items)) {
    // Once a loop has seen an array of objects, V8 boxes the fractions of every array that it meets.
    const type = typeof items.at(0);
    if (!(type === 'number' ? trySortNumbers(items) : type === 'string' && trySortStrings(items))) return false;
  } else {
    sortTyped(items as TypedStorage<T>);
  }
  // Numbers or strings that tie are the same, so reversing them is stable.
  if (compare === descendingOrder) (items as T[]).reverse();
  return true;
}

function trySortStrings(items: unknown[]): boolean {
  const strings = items as string[];
  const { length } = strings;
  for (let i = 0; i < length; i++) if (typeof strings[i] !== 'string') return false;
  const isFalling = strings[length - 1] < strings[0];
  let run = 1;
  while (run < length && (isFalling ? strings[run] <= strings[run - 1] : strings[run] >= strings[run - 1])) run++;
  if (run >= length && isFalling) strings.reverse();
  if (run < length && length > STRING_INSERTION_CUTOFF) return false;
  for (let next = 1; run < length && next < length; next++) {
    const item = strings[next];
    const place = countStrings(strings, next, item, true);
    for (let at = next; at > place; at--) strings[at] = strings[at - 1];
    strings[place] = item;
  }
  return true;
}

/** Whether a sample of neighbours all rise, or all fall. A merge sort is close to linear on such items. */
function isNearlyOneRun<T>(items: readonly T[], compare: Comparator<T>): boolean {
  let falls = 0;
  for (let step = 1; step <= 12; step++) {
    const i = Math.floor((step * items.length) / 13);
    falls += +(checkedOrder(compare(items[i], items[i - 1])) < 0);
  }
  return falls % 12 === 0;
}
